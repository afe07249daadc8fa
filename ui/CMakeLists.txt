add_subdirectory(plots)
add_subdirectory(report)

chromapad_library(window
    SOURCES
        application.cpp main_window.cpp theme.cpp
        control/issuing.cpp control/pad_session.cpp control/records.cpp control/station.cpp control/upkeep.cpp
        dialogs/batch_dialog.cpp dialogs/calibration_dialog.cpp dialogs/clock_dialog.cpp dialogs/details_dialog.cpp
        dialogs/export_dialog.cpp dialogs/lot_dialog.cpp dialogs/prompts.cpp dialogs/report_dialog.cpp
        dialogs/report_issuer.cpp dialogs/tester_dialog.cpp dialogs/typed_dialog.cpp
        grades/grade_dialog.cpp grades/limit_form.cpp grades/target_form.cpp
        help/first_start.cpp help/help_menu.cpp help/manual_window.cpp
        import/import_dialog.cpp import/import_form.cpp import/sample_model.cpp
        instruments/calibration_tab.cpp instruments/profile_form.cpp instruments/standard_dialog.cpp
        instruments/traffic_tab.cpp
        pages/grades_page.cpp pages/instruments_page.cpp pages/measure_page.cpp pages/measure_prompt.cpp
        pages/review_page.cpp pages/settings_page.cpp pages/trends_page.cpp
        settings/backup_tab.cpp settings/general_tab.cpp settings/handoff_tab.cpp settings/restored_dialog.cpp
        settings/trail_tab.cpp settings/users_tab.cpp
        widgets/fields.cpp widgets/filter_bar.cpp widgets/history_list.cpp widgets/pad_header.cpp widgets/pad_tabs.cpp
        widgets/parts.cpp widgets/piece_table.cpp widgets/prompt_card.cpp widgets/result_panel.cpp
        widgets/results_view.cpp widgets/scan_listener.cpp widgets/side_bar.cpp widgets/table_copying.cpp
        widgets/table_view.cpp widgets/trail_view.cpp widgets/verdict_card.cpp widgets/viewing_bar.cpp
    PUBLIC chromapad_instrument chromapad_plots Qt6::Widgets
    PRIVATE chromapad_report Qt6::Pdf Qt6::PdfWidgets Qt6::PrintSupport)
set_target_properties(chromapad_window PROPERTIES AUTOMOC ON)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB icons CONFIGURE_DEPENDS ${resources}/icons/*.svg)
qt_add_resources(chromapad_window look PREFIX / BASE ${resources} FILES ${resources}/style.qss ${icons})

set(docs ${PROJECT_SOURCE_DIR}/docs)
file(GLOB manual CONFIGURE_DEPENDS ${docs}/*.md ${docs}/images/*.png ${docs}/example/*)
qt_add_resources(chromapad_window manual PREFIX /manual BASE ${docs} FILES ${manual})
