chromapad_library(lab
    SOURCES
        calculator.cpp cross_check.cpp departures.cpp figures.cpp file_pads.cpp guidance.cpp laboratory.cpp methods.cpp
        pad_export.cpp pad_json.cpp pad_result.cpp report_content.cpp report_issue.cpp scale.cpp stated_file.cpp
        standing.cpp traceability.cpp workstation.cpp
    PUBLIC chromapad_exchange chromapad_records)
