add_compile_definitions(CHROMAPAD_VERSION="${PROJECT_VERSION}")

add_executable(chromapad WIN32 desktop/main.cpp)
target_link_libraries(chromapad PRIVATE chromapad_window)

add_executable(chromapad-cli
    cli/amend.cpp cli/arguments.cpp cli/audit.cpp cli/backup.cpp cli/bench.cpp cli/calculation_options.cpp
    cli/certificate.cpp cli/clock.cpp cli/compute.cpp cli/console.cpp cli/demo.cpp cli/documents.cpp cli/export.cpp
    cli/file_options.cpp cli/grades.cpp cli/handoff.cpp cli/help.cpp cli/import.cpp cli/instrument_options.cpp
    cli/letterhead.cpp cli/link.cpp cli/list.cpp cli/main.cpp cli/measure.cpp cli/options.cpp cli/pad.cpp
    cli/pad_output.cpp cli/procedures.cpp cli/report.cpp cli/restore.cpp cli/sample_output.cpp cli/selftest.cpp
    cli/session.cpp cli/show.cpp cli/simulate.cpp cli/standards.cpp cli/trend.cpp cli/users.cpp cli/weights.cpp)
target_link_libraries(chromapad-cli PRIVATE chromapad_instrument chromapad_report Qt6::Widgets)
