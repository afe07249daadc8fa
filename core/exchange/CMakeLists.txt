chromapad_library(exchange
    SOURCES cgats_reader.cpp csv.cpp curve_file.cpp file_content.cpp
            spectral_columns.cpp spectral_file.cpp table_reader.cpp text_decoding.cpp
    PUBLIC chromapad_model)
