chromapad_library(colorimetry SOURCES spaces.cpp spectrum.cpp srgb.cpp tables.cpp viewing.cpp weights.cpp)
chromapad_embed_tables(chromapad_colorimetry
    cie_1964_10deg_1nm cie_illuminants_5nm iso5631-2_A1 iso5631-2_A2 iso5631-2_A3 iso5631-2_A4)
