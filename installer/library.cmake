# The libraries that other programs may use, as the install component "library".
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# As chromapad_library(), and installs it as Chromapad::<layer>. Only HEADERS are public.
function(chromapad_public_library layer)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;HEADERS;PUBLIC")
    chromapad_library(${layer} SOURCES ${arg_SOURCES} PUBLIC ${arg_PUBLIC})
    set_target_properties(chromapad_${layer} PROPERTIES EXPORT_NAME ${layer})
    target_compile_features(chromapad_${layer} PUBLIC cxx_std_20)
    install(TARGETS chromapad_${layer} EXPORT Chromapad COMPONENT library
            INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(FILES ${arg_HEADERS} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/chromapad/${layer} COMPONENT library)
endfunction()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Chromapad)
install(EXPORT Chromapad NAMESPACE Chromapad:: FILE ChromapadConfig.cmake DESTINATION ${package_folder}
        COMPONENT library)
# A program written against one release keeps working with every later one.
write_basic_package_version_file(${PROJECT_BINARY_DIR}/ChromapadConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/ChromapadConfigVersion.cmake DESTINATION ${package_folder} COMPONENT library)
