# Turns resources/tables/<name>.csv into <name>.inc, its rows as C++ initialisers, on the target's include path.
# An empty cell becomes `absent`.
function(chromapad_embed_tables target)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/tables)
    foreach(name IN LISTS ARGN)
        set(csv ${PROJECT_SOURCE_DIR}/resources/tables/${name}.csv)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${csv})
        file(STRINGS ${csv} rows REGEX "^[0-9]")
        list(TRANSFORM rows REPLACE ",," ",absent,")
        list(JOIN rows "},\n{" body)
        file(CONFIGURE OUTPUT ${folder}/${name}.inc CONTENT "{${body}},\n")
    endforeach()
    target_include_directories(${target} PRIVATE ${folder})
endfunction()
