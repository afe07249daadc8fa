#include "core/records/standards.h"

#include "core/records/condition_columns.h"
#include "core/records/instruments.h"

namespace chromapad::records {
namespace {

Standard standardIn(const Row& row) {
    return {.id = row.id(),
            .kind = row.term<Standard::Kind>("kind"),
            .name = row.text("name"),
            .issuer = row.text("issuer"),
            .expiresOn = row.day("expires_on"),
            .spectrum = spectrumIn(row, "wavelengths", "assigned_values"),
            .whiteness = row.optional<double>("whiteness"),
            .brightness = row.optional<double>("brightness"),
            .nominal = row.optional<double>("nominal"),
            .limit = row.optional<double>("check_limit"),
            .simulated = row.flag("simulated")};
}

std::vector<StandardReading> readingsOf(Sql& sql, Id verificationId) {
    std::vector<StandardReading> readings;
    for (const Row& row : sql.run(
             "SELECT s.*, r.wavelengths AS read_at, r.raw_values, r.corrected_values, r.deviation, r.deviation_limit "
             "FROM standard_reading r JOIN standard s ON s.id = r.standard_id WHERE r.verification_id = ? ORDER BY "
             "r.id",
             {verificationId})) {
        readings.push_back({.standard = standardIn(row),
                            .raw = spectrumFromText(row.text("read_at"), row.text("raw_values")),
                            .corrected = spectrumFromText(row.text("read_at"), row.text("corrected_values")),
                            .deviation = row.optional<double>("deviation"),
                            .limit = row.optional<double>("deviation_limit")});
    }
    return readings;
}

} // namespace

Id addStandard(Sql& sql, const Standard& standard, const Stamp& stamp) {
    const Columns columns{{"kind", standard.kind},
                          {"name", standard.name},
                          {"issuer", standard.issuer},
                          {"expires_on", standard.expiresOn},
                          {"whiteness", standard.whiteness},
                          {"brightness", standard.brightness},
                          {"nominal", standard.nominal},
                          {"check_limit", standard.limit},
                          {"simulated", standard.simulated},
                          {"registered_at", stamp.at},
                          {"operator_name", stamp.operatorName}};
    return append(sql, "standard", withSpectrum(columns, "wavelengths", "assigned_values", standard.spectrum),
                  {.newValue = keyOf(standard.kind) + u' ' + standard.name}, stamp);
}

std::vector<Standard> currentStandards(Sql& sql) {
    std::vector<Standard> standards;
    for (const auto& kind : termsOf(Standard::Kind{})) {
        if (const auto row =
                sql.first("SELECT * FROM standard WHERE kind = ? ORDER BY simulated, id DESC LIMIT 1", {kind.value})) {
            standards.push_back(standardIn(*row));
        }
    }
    return standards;
}

Id addVerification(Sql& sql, const Verification& verification, const Stamp& stamp) {
    const Columns columns{{"kind", verification.kind},
                          {"instrument_id", instrumentId(sql, verification.instrument, stamp)},
                          {"passed", verification.passed},
                          {"performed_at", verification.performedAt},
                          {"operator_name", verification.operatorName},
                          {"workstation", stamp.workstation}};
    const QString summary = keyOf(verification.kind) + (verification.passed ? ", passed" : ", failed");
    const Id id = append(sql, "verification", withOptics(columns, verification.optics), {.newValue = summary}, stamp);
    for (const StandardReading& reading : verification.readings) {
        append(sql, "standard_reading",
               withSpectrum({{"verification_id", id},
                             {"standard_id", reading.standard.id},
                             {"corrected_values", valuesText(reading.corrected.fractions())},
                             {"deviation", reading.deviation},
                             {"uid", reading.uid.isNull() ? Value(std::nullopt)
                                                          : Value(reading.uid.toString(QUuid::WithoutBraces))},
                             {"deviation_limit", reading.limit}},
                            "wavelengths", "raw_values", reading.raw),
               {.newValue = keyOf(reading.standard.kind)}, stamp);
    }
    return id;
}

std::vector<Verification> verifications(Sql& sql, const VerificationQuery& query, const QString& workstation) {
    const InstrumentIdentity& instrument = query.instrument;
    QString statement = "SELECT v.*, i.driver, i.model, i.serial_number, i.firmware FROM verification v JOIN "
                        "instrument i ON i.id = v.instrument_id "
                        "WHERE v.kind = ? AND i.driver = ? AND i.model = ? AND i.serial_number = ? AND "
                        "(i.serial_number <> '' OR v.workstation = ?)";
    std::vector<Value> values{query.kind, instrument.driver, instrument.model, instrument.serialNumber, workstation};
    if (const auto& optics = query.passedWith) {
        statement += " AND v.passed = 1 AND v.specular = ? AND v.aperture = ?";
        values.insert(values.end(), {optics->specular, optics->aperture});
        if (optics->uv != UvMode::Unknown) {
            statement += " AND v.uv_mode = ?";
            values.emplace_back(optics->uv);
        }
    }
    values.emplace_back(query.limit);
    std::vector<Verification> found;
    for (const Row& row : sql.run(statement + " ORDER BY v.id DESC LIMIT ?", values)) {
        found.push_back({.id = row.id(),
                         .kind = query.kind,
                         .instrument = instrumentIn(row),
                         .optics = opticsIn(row),
                         .passed = row.flag("passed"),
                         .performedAt = row.time("performed_at"),
                         .operatorName = row.text("operator_name"),
                         .readings = readingsOf(sql, row.id())});
    }
    return found;
}

} // namespace chromapad::records
