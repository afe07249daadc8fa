#include "app/cli/options.h"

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
            .turnUpAt = arguments.time("turn-up"),
            .lot = arguments.text("lot"),
            .customer = arguments.text("customer"),
            .conditioning = conditioningOf(arguments),
            .fwa = arguments.term<Answer>("fwa").value_or(Answer::Unknown),
            .fluorescentDye = arguments.term<Answer>("fluorescent-dye").value_or(Answer::Unknown),
            .remarks = arguments.text("remarks"),
            .method = arguments.term<Method>("method").value_or(Method::Iso5631Part2)};
}

std::vector<Id> padIdsOf(const Arguments& arguments) {
    std::vector<Id> padIds;
    QSet<Id> seen;
    for (const QString& text : arguments.operands()) {
        const Id id = text.toLongLong();
        if (id <= 0) {
            badUsage(Text::tr("“%1” is not a pad's id.").arg(text),
                     Text::tr("Use the number that “chromapad-cli list” gives for the sample."));
        }
        if (!seen.contains(id)) {
            seen.insert(padIds.emplace_back(id));
        }
    }
    return padIds;
}

Id padIdOf(const Arguments& arguments) {
    return padIdsOf(arguments).front();
}

} // namespace chromapad::cli
