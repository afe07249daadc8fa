# How the project's libraries and programs are compiled. docs/development.md gives the reasons.

# Most of a small source's time goes to the templates that its neighbours use too. So sources are compiled together, in
# equal batches that are small enough for an edit to stay quick.
set(CHROMAPAD_UNITY_SOURCES 15 CACHE STRING "The most sources that are compiled as one unit")
function(chromapad_compile_together target)
    get_target_property(sources ${target} SOURCES)
    list(LENGTH sources count)
    math(EXPR units "(${count} + ${CHROMAPAD_UNITY_SOURCES} - 1) / ${CHROMAPAD_UNITY_SOURCES}")
    math(EXPR size "(${count} + ${units} - 1) / ${units}")
    if(size GREATER 1)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${size})
    endif()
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
