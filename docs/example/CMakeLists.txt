cmake_minimum_required(VERSION 3.20)
project(PaperColour LANGUAGES CXX)

find_package(Chromapad 0.1 REQUIRED)

add_executable(paper_colour paper_colour.cpp)
target_link_libraries(paper_colour PRIVATE Chromapad::colorimetry Chromapad::paper)
