#include "app/cli/options.h"

#include "app/cli/calculation_options.h"
#include "core/lab/workstation.h"

namespace chromapad::cli {
namespace {

Conditioning conditioningOf(const Arguments& arguments) {
    Conditioning conditioning{.celsius = arguments.number("temperature"),
                              .relativeHumidity = arguments.number("humidity")};
    const bool hasAtmosphere = conditioning.celsius || conditioning.relativeHumidity;
    conditioning.conditioned =
        arguments.term<Answer>("conditioned").value_or(hasAtmosphere ? Answer::Yes : Answer::Unknown);
    if (hasAtmosphere && (!conditioning.hasPossibleAtmosphere() || conditioning.conditioned != Answer::Yes)) {
        badUsage(Text::tr("The conditioning atmosphere is incomplete or impossible, or contradicts --conditioned."),
                 Text::tr("Give both figures, as in --temperature 23 --humidity 50, or neither."));
    }
    return conditioning;
}

QDateTime timeOf(const Arguments& arguments, const QString& option) {
    QDateTime time = QDateTime::fromString(arguments.text(option), Qt::ISODate);
    if (arguments.has(option) && !time.isValid()) {
        badUsage(Text::tr("--%1 cannot be “%2”.").arg(option, arguments.text(option)),
                 Text::tr("Write it as 2026-03-14T06:30."));
    }
    return time;
}

} // namespace

Options commonOptions() {
    return {
        {"db", Text::tr("The database file, created if absent. Default: the desktop program's."), "FILE"},
        {"format", Text::tr("table (default), json or csv."), "FORMAT"},
        {"operator", Text::tr("Who is doing this. Default: the desktop program's tester, or the login name."), "NAME"}};
}

Format formatOf(const Arguments& arguments) {
    const QString name = arguments.choice("format", {"table", "json", "csv"});
    if (name == "json") {
        return Format::Json;
    }
    return name == "csv" ? Format::Csv : Format::Table;
}

lab::Laboratory openLaboratory(const Arguments& arguments) {
    const auto workstation = lab::Workstation::standard();
    if (!arguments.has("db")) {
        workstation.createDataFolder();
    }
    return orThrow(
        lab::Laboratory::open(arguments.has("db") ? arguments.required("db") : workstation.databasePath(),
                              arguments.has("operator") ? arguments.required("operator") : workstation.operatorName()));
}

Options conditionOptions() {
    return {termOption<BandpassState>(
                "bandpass", Text::tr("Whether the data are bandpass-corrected; if unknown, that is assumed.")),
            termOption<Geometry>("geometry", Text::tr("The instrument's geometry.")),
            termOption<UvMode>("uv", Text::tr("The UV content of the light."))};
}

Options fileOptions() {
    return conditionOptions() +
           Options{termOption<exchange::Scale>("scale", Text::tr("The scale of the file's values.")),
                   {"instrument", Text::tr("The type of instrument that the file came from."), "TEXT"},
                   {"tested-at", Text::tr("When the file was measured, as 2026-03-14 or 2026-03-14T06:30."), "TIME"}};
}

lab::FileStatement statementOf(const Arguments& arguments) {
    return {.scale = arguments.term<exchange::Scale>("scale").value_or(exchange::Scale::Auto),
            .bandpass = arguments.term<BandpassState>("bandpass").value_or(BandpassState::Unstated),
            .geometry = arguments.term<Geometry>("geometry").value_or(Geometry::Unknown),
            .uv = arguments.term<UvMode>("uv").value_or(UvMode::Unknown),
            .instrument = arguments.text("instrument"),
            .testedAt = timeOf(arguments, "tested-at")};
}

Options detailOptions() {
    return {{"sample", Text::tr("The sample or reel number."), "ID"},
            {"machine", Text::tr("The paper machine."), "TEXT"},
            {"grade", Text::tr("The grade."), "TEXT"},
            {"position", Text::tr("The position across the reel."), "TEXT"},
            {"turn-up", Text::tr("The turn-up time, as 2026-03-14T06:30."), "TIME"},
            {"lot", Text::tr("The lot."), "TEXT"},
            {"customer", Text::tr("The customer."), "TEXT"},
            termOption<Answer>("conditioned", Text::tr("Whether the pieces were conditioned.")),
            {"temperature", Text::tr("Of the conditioning atmosphere, in °C."), "NUMBER"},
            {"humidity", Text::tr("Of the conditioning atmosphere, in percent."), "NUMBER"},
            termOption<Answer>("fwa", Text::tr("Whether the paper has a fluorescent whitening agent.")),
            termOption<Answer>("fluorescent-dye", Text::tr("Whether the paper has a fluorescent dye.")),
            {"remarks", Text::tr("Text to print beneath the departures."), "TEXT"}};
}

PadDetails detailsOf(const Arguments& arguments) {
    return {.sample = arguments.text("sample"),
            .machine = arguments.text("machine"),
            .grade = arguments.text("grade"),
            .position = arguments.text("position"),
            .turnUpAt = timeOf(arguments, "turn-up"),
            .lot = arguments.text("lot"),
            .customer = arguments.text("customer"),
            .conditioning = conditioningOf(arguments),
            .fwa = arguments.term<Answer>("fwa").value_or(Answer::Unknown),
            .fluorescentDye = arguments.term<Answer>("fluorescent-dye").value_or(Answer::Unknown),
            .remarks = arguments.text("remarks"),
            .method = arguments.term<Method>("method").value_or(Method::Iso5631Part2)};
}

Options filePadOptions() {
    return detailOptions() + Options{termOption<Side>("side", Text::tr("The side that was measured."))} +
           fileOptions() + calculationOptions();
}

lab::PadResult filePadOf(const Arguments& arguments) {

    const QString path = arguments.operands().first();
    lab::FilePad opened = orThrow(lab::openAsPad(path, statementOf(arguments), detailsOf(arguments),
                                                 arguments.term<Side>("side").value_or(Side::Top)));
    printNotes(path, opened.notes);
    return std::move(opened.result);
}

Id padIdOf(const Arguments& arguments) {
    const QString text = arguments.operands().first();
    const Id id = text.toLongLong();
    if (id <= 0) {
        badUsage(Text::tr("“%1” is not a pad's id.").arg(text),
                 Text::tr("Use the number that “chromapad-cli list” gives for the sample."));
    }
    return id;
}

} // namespace chromapad::cli
