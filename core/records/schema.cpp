#include "core/records/schema.h"

// Never edit a released step; add one. docs/database.md describes the tables.
// The columns holding keys have no CHECK: the lists of keys will grow, and SQLite cannot alter a constraint.
namespace chromapad::records {
namespace {

QStringList appendOnly(const QStringList& tables) {
    QStringList triggers;
    for (const QString& table : tables) {
        for (const QString action : {"update", "delete"}) {
            triggers.append(QString("CREATE TRIGGER %1_refuses_%2 BEFORE %2 ON %1 "
                                    "BEGIN SELECT RAISE(ABORT, 'a stored %1 is never changed or removed'); END")
                                .arg(table, action));
        }
    }
    return triggers;
}

QStringList version1() {
    const QStringList tables{
        R"(CREATE TABLE setting (
    name TEXT NOT NULL PRIMARY KEY,
    value TEXT NOT NULL))",

        R"(CREATE TABLE instrument (
    id INTEGER PRIMARY KEY,
    driver TEXT NOT NULL,
    model TEXT NOT NULL,
    serial_number TEXT NOT NULL,
    firmware TEXT NOT NULL,
    UNIQUE (driver, model, serial_number, firmware)))",

        R"(CREATE TABLE standard (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    issuer TEXT NOT NULL,
    expires_on TEXT,
    wavelengths TEXT,
    assigned_values TEXT,
    whiteness DOUBLE PRECISION,
    brightness DOUBLE PRECISION,
    nominal DOUBLE PRECISION,
    check_limit DOUBLE PRECISION,
    simulated INTEGER NOT NULL,
    registered_at TEXT NOT NULL,
    operator_name TEXT NOT NULL))",

        R"(CREATE TABLE verification (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    instrument_id BIGINT NOT NULL REFERENCES instrument (id),
    specular TEXT NOT NULL,
    aperture TEXT NOT NULL,
    uv_mode TEXT NOT NULL,
    uv_position INTEGER,
    passed INTEGER NOT NULL,
    performed_at TEXT NOT NULL,
    operator_name TEXT NOT NULL,
    workstation TEXT NOT NULL))",
        "CREATE INDEX verification_by_instrument ON verification (instrument_id, kind, id)",

        R"(CREATE TABLE standard_reading (
    id INTEGER PRIMARY KEY,
    verification_id BIGINT NOT NULL REFERENCES verification (id),
    standard_id BIGINT NOT NULL REFERENCES standard (id),
    wavelengths TEXT NOT NULL,
    raw_values TEXT NOT NULL,
    corrected_values TEXT NOT NULL,
    deviation DOUBLE PRECISION,
    deviation_limit DOUBLE PRECISION))",
        "CREATE INDEX standard_reading_by_verification ON standard_reading (verification_id, id)",

        R"(CREATE TABLE calibration (
    id INTEGER PRIMARY KEY,
    instrument_id BIGINT NOT NULL REFERENCES instrument (id),
    specular TEXT NOT NULL,
    aperture TEXT NOT NULL,
    uv_mode TEXT NOT NULL,
    uv_position INTEGER,
    stage TEXT NOT NULL,
    performed_at TEXT NOT NULL,
        due_at TEXT NOT NULL,
    kind TEXT NOT NULL,
    scale_wavelengths TEXT,
    scale_factors TEXT,
    transfer_id BIGINT REFERENCES verification (id),
    uv_adjustment_id BIGINT REFERENCES verification (id),
    reference_expires_on TEXT,
    check_failed INTEGER NOT NULL,
    operator_name TEXT NOT NULL,
    workstation TEXT NOT NULL))",
        "CREATE INDEX calibration_by_instrument ON calibration (instrument_id, id)",

        R"(CREATE TABLE pad (
    id INTEGER PRIMARY KEY,
    sample TEXT NOT NULL,
    machine TEXT NOT NULL,
    grade TEXT NOT NULL,
    reel_position TEXT NOT NULL,
    turn_up_at TEXT,
    lot TEXT NOT NULL,
    customer TEXT NOT NULL,
    conditioned TEXT NOT NULL,
    conditioning_celsius DOUBLE PRECISION,
    conditioning_humidity DOUBLE PRECISION,
    fwa TEXT NOT NULL,
    fluorescent_dye TEXT NOT NULL,
    remarks TEXT NOT NULL,
    method TEXT NOT NULL,
    status TEXT NOT NULL,
    created_at TEXT NOT NULL,
    source_name TEXT,
    source_sha256 TEXT,
    open_on TEXT))",
        "CREATE INDEX pad_by_sample ON pad (sample)",
        "CREATE INDEX pad_by_source ON pad (source_sha256) WHERE source_sha256 IS NOT NULL",
        "CREATE INDEX pad_by_workstation ON pad (open_on) WHERE open_on IS NOT NULL",

        R"(CREATE TABLE reading (
    id INTEGER PRIMARY KEY,
    uid TEXT NOT NULL UNIQUE,
    pad_id BIGINT NOT NULL REFERENCES pad (id),
    side TEXT NOT NULL,
    piece INTEGER NOT NULL CHECK (piece >= 1),
    name TEXT NOT NULL,
    origin TEXT NOT NULL,
    instrument_id BIGINT NOT NULL REFERENCES instrument (id),
    calibration_id BIGINT REFERENCES calibration (id),
    geometry TEXT NOT NULL,
    specular TEXT NOT NULL,
    aperture TEXT NOT NULL,
    uv_mode TEXT NOT NULL,
    uv_position INTEGER,
    bandpass TEXT NOT NULL,
    operator_name TEXT NOT NULL,
    taken_at TEXT,
    stored_at TEXT NOT NULL,
    backing TEXT NOT NULL DEFAULT 'pad',
    quantity TEXT NOT NULL DEFAULT 'radiance-factor',
    illuminant TEXT,
    observer INTEGER,
        wavelengths TEXT NOT NULL,
    raw_values TEXT NOT NULL,
    corrected_values TEXT))",
        "CREATE INDEX reading_by_pad ON reading (pad_id, id)",

        R"(CREATE TABLE exclusion (
    id INTEGER PRIMARY KEY,
    reading_id BIGINT NOT NULL UNIQUE REFERENCES reading (id),
    kind TEXT NOT NULL,
    reason TEXT NOT NULL CHECK (reason <> ''),
    operator_name TEXT NOT NULL,
    excluded_at TEXT NOT NULL))",

        R"(CREATE TABLE report (
    id INTEGER PRIMARY KEY,
    pad_id BIGINT NOT NULL REFERENCES pad (id),
    method TEXT NOT NULL,
    number_year INTEGER NOT NULL,
    number_sequence INTEGER NOT NULL,
    revision INTEGER NOT NULL CHECK (revision >= 1),
    issued_at TEXT NOT NULL,
    issued_by TEXT NOT NULL,
    place TEXT NOT NULL,
    record_digest TEXT NOT NULL,
    compressed_pdf BLOB NOT NULL,
    UNIQUE (number_year, number_sequence, revision)))",
        "CREATE INDEX report_by_pad ON report (pad_id, id)",

        R"(CREATE TABLE lamp (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    wavelengths TEXT NOT NULL,
    power TEXT NOT NULL))",

        R"(CREATE TABLE event (
    id INTEGER PRIMARY KEY,
    occurred_at TEXT NOT NULL,
    operator_name TEXT NOT NULL,
    workstation TEXT NOT NULL,
    subject TEXT NOT NULL,
    subject_id BIGINT,
    field TEXT NOT NULL,
    old_value TEXT NOT NULL,
    new_value TEXT NOT NULL,
    reason TEXT NOT NULL))",
        "CREATE INDEX event_by_subject ON event (subject, subject_id)",
    };
    return tables + appendOnly({"instrument", "standard", "verification", "standard_reading", "calibration", "reading",
                                "exclusion", "report", "event"});
}

} // namespace

const SchemaSteps& schemaSteps() {
    static const SchemaSteps steps{version1()};
    return steps;
}

} // namespace chromapad::records
