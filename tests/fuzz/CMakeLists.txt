chromapad_library(fuzz_targets
    SOURCES codec_targets.cpp file_targets.cpp
    PUBLIC chromapad_instrument chromapad_sample_files)
target_compile_definitions(chromapad_fuzz_targets PRIVATE CHROMAPAD_SOURCE="${PROJECT_SOURCE_DIR}")

# Links only under the preset "fuzz"; see `./run fuzz`.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cpp)
target_link_libraries(fuzzer PRIVATE chromapad_fuzz_targets -fsanitize=fuzzer)
