chromapad_public_library(paper
    SOURCES brightness.cpp opacity.cpp pad_statistics.cpp rounding.cpp whiteness.cpp yellowness.cpp
    HEADERS brightness.h opacity.h pad_statistics.h rated.h rounding.h whiteness.h yellowness.h
    PUBLIC chromapad_colorimetry)
