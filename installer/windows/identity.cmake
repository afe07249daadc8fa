# Gives a Windows program its icon, and the version that Explorer and the mill's IT see.
if(WIN32)
    enable_language(RC)
endif()

function(chromapad_windows_identity target description)
    if(WIN32)
        set(icon ${PROJECT_SOURCE_DIR}/resources/icons/chromapad.ico)
        configure_file(${PROJECT_SOURCE_DIR}/installer/windows/identity.rc.in ${target}.rc)
        target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}.rc)
    endif()
endfunction()
