chromapad_library(lab
    SOURCES calculator.cpp departures.cpp figures.cpp file_pad.cpp guidance.cpp laboratory.cpp methods.cpp
            pad_result.cpp
            report_content.cpp report_issue.cpp workstation.cpp
    PUBLIC chromapad_exchange chromapad_records)
