# What differs by system and needs no Qt, so that `./run windows` can try it under Wine.
if(WIN32)
    chromapad_library(system SOURCES windows/files.cpp windows/process.cpp windows/terminal.cpp)
else()
    chromapad_library(system SOURCES posix/files.cpp posix/process.cpp posix/terminal.cpp)
endif()
