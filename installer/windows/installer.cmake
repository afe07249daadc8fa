# `cmake --build build --target installer` on Windows. docs/installation.md says what has been tried.
find_program(WINDEPLOYQT windeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS})
find_program(MAKENSIS makensis HINTS "$ENV{ProgramFiles\(x86\)}/NSIS")
set(CHROMAPAD_DLLS "" CACHE STRING "The libraries that windeployqt does not know: libsodium, libzip, libpq and so on")

install(FILES ${CHROMAPAD_DLLS} TYPE BIN COMPONENT program)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/../notices.txt DESTINATION . COMPONENT program)

if(NOT WINDEPLOYQT OR NOT MAKENSIS)
    message(STATUS "There is no target \"installer\", which needs windeployqt and NSIS.")
    return()
endif()
cmake_path(NATIVE_PATH staged staged_native)
add_custom_target(installer
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${staged}
    COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --config $<CONFIG> --component program --prefix ${staged}
    COMMAND ${WINDEPLOYQT} --compiler-runtime --translations de ${staged}/bin/chromapad.exe ${staged}/bin/chromapad-cli.exe
    COMMAND ${MAKENSIS} -WX -DVERSION=${PROJECT_VERSION} -DSTAGED=${staged_native}
            -DOUTPUT=${PROJECT_BINARY_DIR}/chromapad-${PROJECT_VERSION}-setup.exe ${CMAKE_CURRENT_LIST_DIR}/chromapad.nsi
    DEPENDS chromapad chromapad-cli
    VERBATIM)
