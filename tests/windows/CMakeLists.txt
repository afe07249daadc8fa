# For under_wine.sh. They need no Qt, so that they can be cross-compiled.
add_executable(print_figures EXCLUDE_FROM_ALL print_figures.cpp)
target_link_libraries(print_figures PRIVATE chromapad_validation)

add_executable(try_system EXCLUDE_FROM_ALL try_system.cpp)
target_link_libraries(try_system PRIVATE chromapad_system)
chromapad_windows_identity(try_system "Stand-in for Chromapad")
