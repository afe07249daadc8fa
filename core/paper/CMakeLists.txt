chromapad_library(paper SOURCES pad_statistics.cpp rounding.cpp PUBLIC chromapad_colorimetry)
