chromapad_library(records
    SOURCES database.cpp instruments.cpp lamps.cpp migration.cpp pads.cpp readings.cpp reports.cpp schema.cpp settings.cpp
            spectrum_text.cpp sql.cpp standards.cpp trail.cpp
    PUBLIC chromapad_model
    PRIVATE Qt6::Sql)
