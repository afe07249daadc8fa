cmake_minimum_required(VERSION 3.25)
project(Chromapad VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE)
    # The first spares a run of the preprocessor. Without the second, ccache refuses precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /permissive-)
    add_compile_definitions(NOMINMAX)
else()
    # Designated initialisers leave out members on purpose. No fused multiply-add, so that every processor
    # gives the same last digit.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
                        -Wno-missing-field-initializers -ffp-contract=off)
endif()

# Dozens of test programs are linked again after each edit.
find_program(MOLD mold)
if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_link_options(-fuse-ld=mold)
endif()

include(installer/targets.cmake)
include(installer/library.cmake)
include(installer/windows/identity.cmake)
include(resources/embed_tables.cmake)
add_subdirectory(core/system)
add_subdirectory(core/colorimetry)
add_subdirectory(core/paper)
add_subdirectory(core/validation)
add_subdirectory(tests/windows)

option(CHROMAPAD_LIBRARY_ONLY "Build only the colorimetry and paper libraries, which need no Qt" OFF)
if(CHROMAPAD_LIBRARY_ONLY)
    return()
endif()

find_package(PkgConfig REQUIRED)
find_package(tl-expected REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Core Pdf PdfWidgets PrintSupport SerialPort Sql Svg Widgets)
add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400)

include(installer/precompiled_headers.cmake)
chromapad_precompile(core_headers Qt6::Core)
chromapad_precompile(widget_headers Qt6::Widgets)

add_subdirectory(core/model)
add_subdirectory(core/exchange)
add_subdirectory(core/records)
add_subdirectory(core/lab)
add_subdirectory(instrument)
add_subdirectory(ui)
add_subdirectory(app)
chromapad_reuse(core_headers chromapad_model chromapad_exchange chromapad_records chromapad_evaluation chromapad_lab
                chromapad_instrument)
chromapad_reuse(widget_headers chromapad_plots chromapad_report chromapad_window chromapad-cli chromapad)
chromapad_optimise_lightly(chromapad_lab chromapad_instrument chromapad_plots chromapad_report chromapad_window
                           chromapad-cli chromapad)

include(installer/package.cmake)

option(BUILD_TESTING "Build the tests, which need the packages under [test] in installer/dependencies.txt" OFF)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
