chromapad_library(model
    SOURCES conditions.cpp files.cpp numbers.cpp pad.cpp
    PUBLIC chromapad_paper Qt6::Core tl::expected)
