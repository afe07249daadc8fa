# How the project's libraries and programs are compiled. docs/development.md gives the reasons.

# Most of a small source's time goes to the templates that its neighbours use too. So the sources of a folder are
# compiled together, but few enough of them that an edit stays quick.
function(chromapad_compile_together target)
    set(most 10)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "^[^/].*\\.cpp$")
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "in/${folder}" group)
        list(APPEND groups ${group})
        list(APPEND ${group} ${source})
    endforeach()
    list(REMOVE_DUPLICATES groups)
    foreach(group ${groups})
        list(LENGTH ${group} count)
        math(EXPR parts "(${count} + ${most} - 1) / ${most}")
        set(index 0)
        foreach(source ${${group}})
            math(EXPR part "${index} * ${parts} / ${count}")
            math(EXPR index "${index} + 1")
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group}_${part})
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${CHROMAPAD_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
endfunction()

# For code that spends its time in Qt, in the database, or waiting for people and instruments.
function(chromapad_optimise_lightly)
    foreach(target ${ARGN})
        target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-Og>)
    endforeach()
endfunction()

# One static library for each layer; `layer` names its target chromapad_<layer>.
function(chromapad_library layer)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
    add_library(chromapad_${layer} STATIC ${arg_SOURCES})
    target_include_directories(chromapad_${layer} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_link_libraries(chromapad_${layer} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    chromapad_compile_together(chromapad_${layer})
endfunction()
