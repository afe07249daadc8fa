find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bin)
add_subdirectory(benchmarks)
if(NOT MSVC)
    # Optimising the tests' own code only slows the build.
    add_compile_options(-O0)
endif()

chromapad_library(test_support
    SOURCES support/fixtures.cpp support/programs.cpp support/scripted_device.cpp
    PUBLIC chromapad_instrument Qt6::Sql Qt6::Test)
target_compile_definitions(chromapad_test_support PRIVATE CHROMAPAD_CLI="$<TARGET_FILE:chromapad-cli>")
add_dependencies(chromapad_test_support chromapad-cli)

find_package(PkgConfig REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(little_cms REQUIRED IMPORTED_TARGET lcms2)
chromapad_library(sample_files SOURCES support/sample_files.cpp PUBLIC Qt6::Core PRIVATE ZLIB::ZLIB)

chromapad_library(window_support SOURCES support/window_driver.cpp PUBLIC chromapad_test_support chromapad_window)

# `path` is a test's source without its extension, and its name in ctest. Further arguments are libraries.
function(chromapad_test path)
    cmake_path(GET path FILENAME target)
    add_executable(${target} ${path}.cpp)
    target_link_libraries(${target} PRIVATE chromapad_test_support ${ARGN})
    target_compile_definitions(${target} PRIVATE CHROMAPAD_SOURCE="${PROJECT_SOURCE_DIR}")
    add_test(NAME ${path} COMMAND ${target})
    set_tests_properties(${path} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;TZ=UTC;LC_ALL=C.UTF-8")
endfunction()

chromapad_test(colorimetry/test_differences)
chromapad_test(colorimetry/test_e2022)
chromapad_test(colorimetry/test_e308)
chromapad_test(colorimetry/test_properties)
chromapad_test(colorimetry/test_weights)
chromapad_test(paper/test_paper_methods)
chromapad_test(paper/test_pad_statistics)
chromapad_test(exchange/test_formats chromapad_sample_files)
chromapad_test(exchange/test_tables chromapad_sample_files)
chromapad_test(records/test_database)
chromapad_test(lab/test_departures)
chromapad_test(lab/test_export PkgConfig::little_cms)
chromapad_test(lab/test_laboratory)
chromapad_test(instrument/test_datacolor_codec)
chromapad_test(instrument/test_datacolor_driver)
chromapad_test(instrument/test_paper_model)
chromapad_library(line_support SOURCES support/faulty_device.cpp support/rig.cpp PUBLIC chromapad_test_support)
chromapad_test(instrument/test_codecs)
chromapad_test(instrument/test_contract)
chromapad_test(instrument/test_dialogues)
chromapad_test(instrument/test_line_faults chromapad_line_support)
chromapad_test(instrument/test_long_run chromapad_line_support)
chromapad_test(instrument/test_ports)
chromapad_test(instrument/test_real_spotread)
set_tests_properties(instrument/test_real_spotread PROPERTIES SKIP_REGULAR_EXPRESSION "spotread cannot be run safely")
chromapad_test(instrument/test_spotread)
chromapad_test(instrument/test_traffic_log chromapad_line_support)
chromapad_test(fuzz/test_mutations chromapad_fuzz_targets)
chromapad_test(ui/test_plots chromapad_plots)
chromapad_test(ui/test_report chromapad_report Qt6::Widgets)
chromapad_test(ui/test_importing chromapad_window_support)
chromapad_test(ui/test_measuring chromapad_window_support)
chromapad_test(ui/test_reviewing chromapad_window_support Qt6::PrintSupport)
chromapad_test(cli/test_calculation_options)
chromapad_test(cli/test_exchange_commands)
chromapad_test(cli/test_file_commands)
chromapad_test(cli/test_measure_command)

# These need files that cannot be redistributed, and show as skipped without them.
foreach(path colorimetry/test_vendor_figures cli/test_corpus cli/test_reference_files)
    chromapad_test(${path})
    set_tests_properties(${path} PROPERTIES SKIP_REGULAR_EXPRESSION "CHROMAPAD_REFERENCE_DIR is not set")
endforeach()

add_test(NAME colorimetry/installed_library
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/installed_library
            -DCOMPILER=${CMAKE_CXX_COMPILER} -P ${CMAKE_CURRENT_SOURCE_DIR}/colorimetry/installed_library.cmake)
# Built here too, so that the compiler's warnings and the linters see it.
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/include)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/core ${CMAKE_CURRENT_BINARY_DIR}/include/chromapad SYMBOLIC RESULT linked)
if(linked STREQUAL "0")
    add_library(example OBJECT ${PROJECT_SOURCE_DIR}/docs/example/paper_colour.cpp)
    target_include_directories(example PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
endif()

add_subdirectory(fuzz)

# Built only by `./run lint`, which installs the headers.
add_library(own_code_scope MODULE EXCLUDE_FROM_ALL lint/own_code_scope.cpp)
target_include_directories(own_code_scope SYSTEM PRIVATE /usr/lib/llvm-16/include)
set_target_properties(own_code_scope PROPERTIES AUTOMOC OFF)
