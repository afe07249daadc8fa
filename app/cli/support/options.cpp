#include "app/cli/support/options.h"

namespace chromapad::cli {
namespace {

Conditioning conditioningOf(const Arguments& arguments) {
    Conditioning conditioning{.celsius = arguments.number("temperature"),
                              .relativeHumidity = arguments.number("humidity")};
    const bool hasAtmosphere = conditioning.celsius || conditioning.relativeHumidity;
    conditioning.conditioned =
        arguments.term<Answer>("conditioned").value_or(hasAtmosphere ? Answer::Yes : Answer::Unknown);
    if (hasAtmosphere && (!conditioning.hasPossibleAtmosphere() || conditioning.conditioned != Answer::Yes)) {
        refuse(Text::tr("The conditioning atmosphere is incomplete or impossible, or contradicts --conditioned."),
               Text::tr("Give both figures, as in --temperature 23 --humidity 50, or neither."));
    }
    return conditioning;
}

} // namespace

Options commonOptions() {
    return {
        {"db",
         Text::tr("A database file, created if absent, or a postgresql:// address. Default: the desktop program's."),
         "FILE"},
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

QCommandLineOption reasonOption() {
    return {"reason", Text::tr("Why, for the audit trail."), "TEXT"};
}

Options filterOptions() {
    return {{"grade", Text::tr("Only pads of this grade."), "TEXT"},
            {"machine", Text::tr("Only pads from this machine."), "TEXT"},
            {"lot", Text::tr("Only pads of this lot."), "TEXT"},
            termOption<Verdict>("verdict", Text::tr("Only pads with this verdict.")),
            {"from", Text::tr("Only pads sampled from this time on, as 2026-03-14."), "TIME"},
            {"until", Text::tr("Only pads sampled before this time."), "TIME"}};
}

PadFilter filterOf(const Arguments& arguments) {
    PadFilter filter{arguments.text("grade"), arguments.text("machine"),
                     arguments.text("lot"),   arguments.term<Verdict>("verdict"),
                     arguments.time("from"),  arguments.time("until")};
    require(!filter.from.isValid() || !filter.until.isValid() || filter.from < filter.until,
            Text::tr("--until is not after --from."), Text::tr("It names the first moment that is left out."));
    return filter;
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
            termOption<Programme>("programme", Text::tr("What is reported besides the colour.")),
            {"grammage", Text::tr("In g/m², for s and k."), "NUMBER"},
            {"remarks", Text::tr("Text to print beneath the departures."), "TEXT"}};
}

PadDetails detailsOf(const Arguments& arguments, PadDetails details) {
    for (const auto& [option, text] : {std::pair("sample", &details.sample),
                                       {"machine", &details.machine},
                                       {"grade", &details.grade},
                                       {"position", &details.position},
                                       {"lot", &details.lot},
                                       {"customer", &details.customer},
                                       {"remarks", &details.remarks}}) {
        *text = arguments.has(option) ? arguments.text(option) : *text;
    }
    if (arguments.has("turn-up")) {
        details.turnUpAt = arguments.time("turn-up");
    }
    if (const Conditioning stated = conditioningOf(arguments);
        stated != Conditioning() || arguments.has("conditioned")) {
        details.conditioning = stated;
    }
    if (const auto grammage = arguments.number("grammage")) {
        require(isPossibleGrammage(*grammage), Text::tr("No paper or board has that grammage."),
                Text::tr("Give it in g/m², from 5 to 2000."));
        details.grammage = grammage;
    }
    details.fwa = arguments.term<Answer>("fwa").value_or(details.fwa);
    details.fluorescentDye = arguments.term<Answer>("fluorescent-dye").value_or(details.fluorescentDye);
    details.method = arguments.term<Method>("method").value_or(details.method);
    details.programme = arguments.term<Programme>("programme").value_or(details.programme);
    return details;
}

std::vector<Id> padIdsOf(const Arguments& arguments) {
    std::vector<Id> padIds;
    QSet<Id> seen;
    for (const QString& text : arguments.operands()) {
        const Id id = text.toLongLong();
        if (id <= 0) {
            refuse(Text::tr("“%1” is not a pad's id.").arg(text),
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
