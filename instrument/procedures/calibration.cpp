#include "core/colorimetry/differences.h"
#include "core/lab/calibration/calibrations.h"
#include "core/lab/evaluation/scale_correction.h"
#include "instrument/procedures/procedures.h"
#include "instrument/procedures/uv_switching.h"

namespace chromapad::instrument {
namespace {

using colorimetry::Spectrum;
using Kind = Standard::Kind;

struct CalibrationText {
    Q_DECLARE_TR_FUNCTIONS(Calibration)
};

// Our own limits, which only tell a wrong or dirty standard from the right one.
constexpr double referenceTolerance = 0.05;
constexpr double plateTolerance = 0.03;

Calibration::Kind runOwnSteps(const Workbench& bench, const QString& progress) {
    const DriverInfo& info = bench.instrument.info();
    for (const CalibrationStep& step : info.calibrationSteps) {
        bench.request({.progress = progress, .instruction = step.instruction});
        if (&step == &info.calibrationSteps.front()) {
            orThrow(lab::beginCalibration(bench.laboratory, bench.instrument.conditions()));
        }
        orThrow(bench.instrument.calibrate(step.kind, bench.stop));
    }
    if (info.calibrationIsAttested) {
        return Calibration::Kind::Attested;
    }
    return info.calibrationSteps.front().kind == CalibrationStep::Kind::Black ? Calibration::Kind::BlackAndWhite
                                                                              : Calibration::Kind::White;
}

} // namespace

Calibration::Basis withReferences(const Workbench& bench, const Conditions& conditions, Calibration::Basis basis) {
    basis.transferId.reset();
    basis.uvAdjustmentId.reset();
    basis.referenceExpiresOn = {};
    const auto restOn = [&basis](const Verification& verification, Kind reference) {
        const QDate expiry = verification.readingOf(reference)->standard.expiresOn;
        if (expiry.isValid() && (!basis.referenceExpiresOn.isValid() || expiry < basis.referenceExpiresOn)) {
            basis.referenceExpiresOn = expiry;
        }
        return verification.id;
    };
    if (const auto transfer = orThrow(lab::transferInForce(bench.laboratory, conditions)); transfer && basis.scale) {
        basis.transferId = restOn(*transfer, Kind::Reference);
    }
    if (const auto adjustment = orThrow(lab::uvAdjustmentInForce(bench.laboratory, conditions, conditions.optics.uv));
        adjustment && adjustment->optics == conditions.optics) {
        basis.uvAdjustmentId = restOn(*adjustment, Kind::FluorescentReference);
    }
    return basis;
}

Calibration completeCalibration(const Workbench& bench, const Calibration::Basis& basis) {
    const Conditions& conditions = bench.instrument.conditions();
    return orThrow(lab::completeCalibration(bench.laboratory, conditions, bench.calibrationInterval,
                                            withReferences(bench, conditions, basis)));
}

Result<Calibration> calibrate(const Workbench& bench, const QString& progress) {
    return catchFailure([&] {
        const auto transfer = orThrow(lab::transferInForce(bench.laboratory, bench.instrument.conditions()));
        Calibration::Basis basis{.kind = runOwnSteps(bench, progress)};
        // An instrument without a driver has its scale from the maker's program.
        if (transfer && !bench.instrument.info().isFeed()) {
            const StandardReading& plate = *transfer->readingOf(Kind::PrimaryPlate);
            const Spectrum raw = bench.read(plate.standard, progress).raw;
            // Against its raw reading at the transfer, since the scale itself may be some way off.
            orThrow(lab::scaleFactors(raw, plate.raw, plateTolerance));
            basis.scale = orThrow(lab::scaleFactors(raw, plate.corrected, referenceTolerance + 2 * plateTolerance));
        }
        Calibration calibration = completeCalibration(bench, basis);
        // The rounds of a UV adjustment have no use for them.
        if (progress.isEmpty()) {
            calibrateOtherUv(bench, basis);
        }
        return calibration;
    });
}

Result<Verification> transferScale(const Workbench& bench) {
    return catchFailure([&] {
        const Standard reference = bench.require(Kind::Reference);
        const std::array plates{bench.require(Kind::PrimaryPlate), bench.require(Kind::ControlPlate)};
        const UvMode uv = bench.instrument.conditions().optics.uv;
        if (uv == UvMode::CutOff400 || uv == UvMode::CutOff420) {
            throw Failure{{.cause = CalibrationText::tr(
                               "Behind a cut-off filter, the plates would get no values for the violet."),
                           .remedy = CalibrationText::tr("Choose another UV content for the transfer.")}};
        }
        Calibration::Basis basis{.kind = runOwnSteps(bench, {})};
        StandardReading first = bench.read(reference);
        const Spectrum factors = orThrow(lab::scaleFactors(first.raw, *reference.spectrum, referenceTolerance));
        first.deviation = colorimetry::deltaEab(bench.labOf(first.raw), bench.labOf(lab::scaled(first.raw, factors)));
        // A feed's readings are never scaled, so its plates keep the values that they read.
        basis.scale = bench.instrument.info().isFeed() ? std::nullopt : std::optional(factors);
        first.corrected = lab::scaled(first.raw, basis.scale);
        std::vector readings{first};
        for (const Standard& plate : plates) {
            StandardReading reading = bench.read(plate);
            if (bench.labOf(reading.raw).L < 80) {
                throw Failure{
                    {.code = Error::Code::Instrument,
                     .cause = CalibrationText::tr("The %1 reads too dark for a white plate.").arg(labelOf(plate.kind)),
                     .remedy = CalibrationText::tr("Check that it covers the port, then begin again.")}};
            }
            reading.corrected = lab::scaled(reading.raw, basis.scale);
            readings.push_back(std::move(reading));
        }
        Verification transfer = orThrow(lab::recordVerification(bench.laboratory, Verification::Kind::Transfer,
                                                                bench.instrument.conditions(), std::move(readings)));
        completeCalibration(bench, basis);
        calibrateOtherUv(bench, basis);
        return transfer;
    });
}

} // namespace chromapad::instrument
