#include "core/records/instruments.h"

#include "core/records/condition_columns.h"

namespace chromapad::records {
namespace {

const QString selectCalibration = "SELECT c.*, i.driver, i.model, i.serial_number, i.firmware "
                                  "FROM calibration c JOIN instrument i ON i.id = c.instrument_id ";

Calibration calibrationIn(const Row& row) {
    return {.id = row.id(),
            .instrument = instrumentIn(row),
            .optics = opticsIn(row),
            .stage = row.term<Calibration::Stage>("stage"),
            .performedAt = row.time("performed_at"),
            .dueAt = row.time("due_at"),
            .operatorName = row.text("operator_name"),
            .basis = {.kind = row.term<Calibration::Kind>("kind"),
                      .scale = spectrumIn(row, "scale_wavelengths", "scale_factors"),
                      .transferId = row.optional<Id>("transfer_id"),
                      .uvAdjustmentId = row.optional<Id>("uv_adjustment_id"),
                      .referenceExpiresOn = row.day("reference_expires_on")},
            .checkFailed = row.integer("check_failed") != 0};
}

} // namespace

Id instrumentId(Sql& sql, const InstrumentIdentity& instrument) {
    const auto known =
        sql.first("SELECT id FROM instrument WHERE driver = ? AND model = ? AND serial_number = ? AND firmware = ?",
                  {instrument.driver, instrument.model, instrument.serialNumber, instrument.firmware});
    return known ? known->id()
                 : sql.insert("instrument", {{"driver", instrument.driver},
                                             {"model", instrument.model},
                                             {"serial_number", instrument.serialNumber},
                                             {"firmware", instrument.firmware}});
}

Id addCalibration(Sql& sql, const Calibration& calibration, const QString& workstation) {
    const Calibration::Basis& basis = calibration.basis;
    const Columns columns = withOptics({{"instrument_id", instrumentId(sql, calibration.instrument)},
                                        {"stage", keyOf(calibration.stage)},
                                        {"performed_at", calibration.performedAt},
                                        {"due_at", calibration.dueAt},
                                        {"operator_name", calibration.operatorName},
                                        {"workstation", workstation},
                                        {"kind", basis.kind},
                                        {"transfer_id", basis.transferId},
                                        {"uv_adjustment_id", basis.uvAdjustmentId},
                                        {"reference_expires_on", basis.referenceExpiresOn},
                                        {"check_failed", calibration.checkFailed}},
                                       calibration.optics);
    return sql.insert("calibration", withSpectrum(columns, "scale_wavelengths", "scale_factors", basis.scale));
}

Calibration loadCalibration(Sql& sql, Id id) {
    const auto row = sql.first(selectCalibration + "WHERE c.id = ?", {id});
    if (!row) {
        damagedValue("calibration", QString::number(id));
    }
    return calibrationIn(*row);
}

std::optional<Calibration> latestCalibration(Sql& sql, const InstrumentIdentity& instrument, const QString& workstation,
                                             const QDateTime& at) {
    const auto row = sql.first(
        selectCalibration +
            "WHERE i.driver = ? AND i.model = ? AND i.serial_number = ? AND i.firmware = ? "
            "AND (i.serial_number <> '' OR c.workstation = ?) AND c.performed_at <= ? ORDER BY c.id DESC LIMIT 1",
        {instrument.driver, instrument.model, instrument.serialNumber, instrument.firmware, workstation, at});
    return row ? std::optional(calibrationIn(*row)) : std::nullopt;
}

} // namespace chromapad::records
