add_subdirectory(plots)
add_subdirectory(report)

chromapad_library(window
    SOURCES
        main_window.cpp theme.cpp
        control/pad_session.cpp control/records.cpp control/station.cpp
        dialogs/calibration_dialog.cpp dialogs/details_dialog.cpp dialogs/export_dialog.cpp dialogs/prompts.cpp
        dialogs/report_dialog.cpp dialogs/report_issuer.cpp dialogs/typed_dialog.cpp
        import/import_dialog.cpp import/import_form.cpp import/sample_model.cpp
        instruments/calibration_tab.cpp instruments/profile_form.cpp instruments/standard_dialog.cpp
        instruments/traffic_tab.cpp
        pages/instruments_page.cpp pages/measure_page.cpp pages/review_page.cpp pages/settings_page.cpp
        widgets/history_list.cpp widgets/pad_tabs.cpp widgets/parts.cpp widgets/piece_table.cpp
        widgets/prompt_card.cpp widgets/result_panel.cpp widgets/side_bar.cpp widgets/table_copying.cpp
        widgets/viewing_bar.cpp
    PUBLIC chromapad_instrument chromapad_plots Qt6::Widgets
    PRIVATE chromapad_report Qt6::Pdf Qt6::PdfWidgets Qt6::PrintSupport)
set_target_properties(chromapad_window PROPERTIES AUTOMOC ON)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB icons CONFIGURE_DEPENDS ${resources}/icons/*.svg)
qt_add_resources(chromapad_window look PREFIX / BASE ${resources} FILES ${resources}/style.qss ${icons})
