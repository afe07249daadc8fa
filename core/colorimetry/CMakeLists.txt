chromapad_public_library(colorimetry
    SOURCES
        differences.cpp dominant_wavelength.cpp grids.cpp hunter.cpp spaces.cpp spectrum.cpp srgb.cpp viewing.cpp
        weights.cpp
        internal/illuminants.cpp internal/interpolation.cpp internal/practices.cpp internal/preparation.cpp
        internal/tables.cpp internal/weight_table.cpp
    HEADERS differences.h dominant_wavelength.h grids.h hunter.h spaces.h spectrum.h srgb.h viewing.h weights.h)
chromapad_embed_tables(chromapad_colorimetry
    cie_1931_2deg_1nm cie_1964_10deg_1nm cie_fluorescent_5nm cie_illuminants_5nm cie_led_5nm
    iso5631-2_A1 iso5631-2_A2 iso5631-2_A3 iso5631-2_A4)
