#include "app/cli/command.h"
#include "app/cli/support/instrument_options.h"
#include "core/exchange/csv.h"
#include "core/model/json.h"
#include "core/model/numbers.h"
#include "core/model/presentation.h"

#include <QJsonArray>

namespace chromapad::cli {
namespace {

QJsonObject jsonOf(const Verification& verification) {
    QJsonArray readings;
    for (const StandardReading& reading : verification.readings) {
        readings.append(QJsonObject{{"standard", keyOf(reading.standard.kind)},
                                    {"name", reading.standard.name},
                                    {"deviation", orNull(reading.deviation)},
                                    {"limit", orNull(reading.limit)},
                                    {"passed", reading.isWithinLimit()}});
    }
    return {{"kind", keyOf(verification.kind)},
            {"passed", verification.passed},
            {"simulated", verification.instrument.isSimulated()},
            {"performedAt", utcText(verification.performedAt)},
            {"uv", keyOf(verification.optics.uv)},
            {"uvPosition", orNull(verification.optics.uvPosition)},
            {"readings", readings}};
}

void print(const Verification& verification, Format format) {
    if (format == Format::Json) {
        return printJson(jsonOf(verification));
    }
    if (format == Format::Table) {
        std::ranges::for_each(verification.summary(), printResult, printable);
        return;
    }
    QJsonArray readings;
    for (const QJsonValue reading : jsonOf(verification)["readings"].toArray()) {
        QJsonObject row = reading.toObject();
        row["simulated"] = verification.instrument.isSimulated();
        readings.append(row);
    }
    printList({}, readings, {"standard", "name", "deviation", "limit", "passed", "simulated"}, format);
}

/// The procedure gives no verification for a plain calibration.
void carryOut(const Arguments& arguments,
              const std::function<std::optional<Verification>(const instrument::Workbench&)>& procedure) {
    const InstrumentChoice choice = instrumentChoiceOf(arguments);
    lab::Laboratory laboratory = openToWrite(arguments);
    TerminalInstrument terminal(choice, laboratory);
    if (const auto verification = procedure(terminal.workbench())) {
        print(*verification, formatOf(arguments));
        if (!verification->passed) {
            throw FailedCheck{};
        }
    }
}

void runCalibrate(const Arguments& arguments) {
    carryOut(arguments, [&arguments](const instrument::Workbench& bench) -> std::optional<Verification> {
        if (arguments.has("transfer")) {
            return orThrow(instrument::transferScale(bench));
        }
        const Calibration calibration = orThrow(instrument::calibrate(bench));
        if (formatOf(arguments) == Format::Json) {
            printJson({{"kind", "calibration"},
                       {"performedAt", utcText(calibration.performedAt)},
                       {"dueAt", utcText(calibration.dueAt)},
                       {"simulated", calibration.instrument.isSimulated()}});
        }
        printMessage(Text::tr("Calibrated; next due %1.").arg(localText(calibration.dueAt)));
        return std::nullopt;
    });
}

void runCheck(const Arguments& arguments) {
    carryOut(arguments, [](const instrument::Workbench& bench) { return orThrow(instrument::runDailyCheck(bench)); });
}

void runAdjustUv(const Arguments& arguments) {
    const UvMode mode =
        *fromKey<UvMode>(arguments.choice("to", {keyOf(UvMode::AdjustedToD65), keyOf(UvMode::AdjustedToC)}));
    carryOut(arguments,
             [mode](const instrument::Workbench& bench) { return orThrow(instrument::adjustUv(bench, mode)); });
}

} // namespace

Command calibrateCommand() {
    return {.name = "calibrate",
            .summary = Text::tr("Calibrate an instrument."),
            .options =
                Options{{"transfer",
                         Text::tr("Do it on the reference standard, and give the working plates their values.")}} +
                instrumentOptions(),
            .run = runCalibrate};
}

Command checkCommand() {
    return {.name = "check",
            .summary = Text::tr("Run the daily check. Exit status 1 if it fails."),
            .options = instrumentOptions(),
            .run = runCheck};
}

Command adjustUvCommand() {
    return {.name = "adjust-uv",
            .summary = Text::tr("Move the UV filter until the fluorescent reference reads its value."),
            .options = Options{{"to", Text::tr("d65 (default), by whiteness, or c, by brightness."), "LIGHT"}} +
                       instrumentOptions(),
            .run = runAdjustUv};
}

} // namespace chromapad::cli
