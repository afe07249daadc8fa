chromapad_library(model
    SOURCES calculation.cpp conditions.cpp direct_colour.cpp files.cpp numbers.cpp pad.cpp standard.cpp
    PUBLIC chromapad_paper Qt6::Core tl::expected)
