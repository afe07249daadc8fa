pkg_check_modules(sodium REQUIRED IMPORTED_TARGET GLOBAL libsodium)

chromapad_library(lab
    SOURCES
        calculator.cpp carry_over.cpp certificate.cpp certificate_text.cpp clock.cpp cross_check.cpp departures.cpp
        doubts.cpp figures.cpp file_pads.cpp fingerprint.cpp grades.cpp guidance.cpp handoff.cpp import_attempts.cpp
        installation_check.cpp judgement.cpp laboratory.cpp laboratory_pads.cpp methods.cpp pad_export.cpp pad_json.cpp
        pad_result.cpp properties.cpp report_content.cpp report_issue.cpp restoration.cpp restoration_text.cpp
        result_table.cpp safekeeping.cpp scale.cpp server_move.cpp settings_file.cpp specification_rules.cpp
        standing.cpp stated_file.cpp targets.cpp test_methods.cpp traceability.cpp trail_text.cpp trends.cpp
        used_numbers.cpp users.cpp workstation.cpp
    PUBLIC chromapad_exchange chromapad_records chromapad_validation
    PRIVATE PkgConfig::sodium)
