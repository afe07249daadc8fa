# What `./run package` installs, and the two Debian packages that CPack makes of it.
set(application_id org.example.chromapad)
set(CHROMAPAD_MAINTAINER "Chromapad maintainers <maintainers@chromapad.example>" CACHE STRING "Named in the packages")
set(linux ${CMAKE_CURRENT_LIST_DIR}/linux)
set(staged ${PROJECT_BINARY_DIR}/package)

install(TARGETS chromapad chromapad-cli COMPONENT program)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/postgresql_rights.sql ${PROJECT_SOURCE_DIR}/resources/examples/office_paper.csv
        DESTINATION ${CMAKE_INSTALL_DATADIR}/chromapad COMPONENT program)
if(WIN32)
    include(${CMAKE_CURRENT_LIST_DIR}/windows/installer.cmake)
    return()
endif()

string(TIMESTAMP release_day "%Y-%m-%d" UTC)
string(TIMESTAMP release_time "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(${linux}/metainfo.xml.in ${staged}/${application_id}.metainfo.xml)
configure_file(${linux}/changelog.in ${staged}/changelog)
configure_file(${linux}/chromapad.1.in ${staged}/chromapad.1)

# The command line describes itself, so its manual page and completion cannot fall behind.
add_custom_target(package_files ALL
    COMMAND chromapad-cli help man > chromapad-cli.1
    COMMAND chromapad-cli help bash > chromapad-cli.bash
    COMMAND gzip -9 --no-name --keep --force chromapad.1 chromapad-cli.1 changelog
    WORKING_DIRECTORY ${staged})

block()
    set(data ${CMAKE_INSTALL_DATADIR})
    install(FILES ${linux}/${application_id}.desktop DESTINATION ${data}/applications COMPONENT program)
    install(FILES ${staged}/${application_id}.metainfo.xml DESTINATION ${data}/metainfo COMPONENT program)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/chromapad.svg RENAME ${application_id}.svg
            DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT program)
    install(FILES ${staged}/chromapad.1.gz ${staged}/chromapad-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
            COMPONENT program)
    install(FILES ${staged}/chromapad-cli.bash RENAME chromapad-cli DESTINATION ${data}/bash-completion/completions
            COMPONENT program)
    install(FILES ${linux}/70-chromapad.rules DESTINATION lib/udev/rules.d COMPONENT program)
    install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${data}/doc/chromapad/manual COMPONENT program)
    set(components program library)
    set(packages chromapad libchromapad-dev)
    foreach(component package IN ZIP_LISTS components packages)
        install(FILES ${CMAKE_CURRENT_LIST_DIR}/notices.txt RENAME copyright DESTINATION ${data}/doc/${package}
                COMPONENT ${component})
        install(FILES ${staged}/changelog.gz DESTINATION ${data}/doc/${package} COMPONENT ${component})
    endforeach()
endblock()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT ${CHROMAPAD_MAINTAINER})
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "")

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME chromapad)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS fonts-droid-fallback)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SUGGESTS "argyll, postgresql")
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "colour workstation for a paper mill's quality laboratory
Chromapad drives a spectrophotometer, stores each pad of sheets, computes
CIELAB and the paper properties, judges them against a grade, and issues
ISO 5631 test reports. It has a window and a command line.")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libchromapad-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "colorimetry and paper optics for C++20
Static libraries, headers and CMake files for tristimulus values, CIELAB,
colour differences, brightness, whiteness, opacity and control charts.
They need only the standard library.")
include(CPack)
