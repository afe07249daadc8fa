#include "app/cli/command.h"
#include "app/cli/support/options.h"
#include "core/exchange/csv.h"
#include "core/lab/calibration/traceability.h"
#include "core/model/json.h"

#include <QJsonArray>

namespace chromapad::cli {
namespace {

Options entryOptions() {
    return {{"name", Text::tr("The number or name on its label."), "TEXT"},
            {"issuer", Text::tr("The laboratory that assigned its values."), "TEXT"},
            {"expires", Text::tr("Its last valid day, as 2027-03-31."), "DATE"},
            {"spectrum", Text::tr("The non-fluorescent reference's assigned spectrum."), "FILE"},
            {"whiteness", Text::tr("The fluorescent reference's CIE whiteness (D65/10°)."), "N"},
            {"brightness", Text::tr("The fluorescent reference's ISO brightness."), "PERCENT"},
            {"nominal", Text::tr("The black cavity's reflectance factor. Default: 0."), "PERCENT"},
            {"limit", Text::tr("For the daily check, instead of the usual one."), "N"}};
}

Standard standardOf(const Arguments& arguments) {
    const QDate expiry = QDate::fromString(arguments.text("expires"), Qt::ISODate);
    if (arguments.has("expires") && !expiry.isValid()) {
        refuse(Text::tr("“%1” is not a date.").arg(arguments.text("expires")),
               Text::tr("Write --expires as 2027-03-31."));
    }
    return {.kind = *arguments.term<Standard::Kind>("add"),
            .name = arguments.text("name"),
            .issuer = arguments.text("issuer"),
            .expiresOn = expiry,
            .spectrum = arguments.has("spectrum")
                            ? std::optional(orThrow(lab::readAssignedSpectrum(arguments.required("spectrum"))))
                            : std::nullopt,
            .whiteness = arguments.number("whiteness"),
            .brightness = arguments.number("brightness"),
            .nominal = arguments.number("nominal"),
            .limit = arguments.number("limit")};
}

void print(const std::vector<Standard>& standards, Format format) {
    QList<QStringList> rows{{"kind", "name", "issuer", "expires", "values"}};
    QJsonArray objects;

    for (const Standard& standard : standards) {
        const QString expiry = standard.expiresOn.toString(Qt::ISODate);
        rows.append({keyOf(standard.kind), standard.name, standard.issuer, expiry, standard.valuesDescription()});
        objects.append(QJsonObject{{"kind", keyOf(standard.kind)},
                                   {"name", standard.name},
                                   {"issuer", standard.issuer},
                                   {"expires", expiry.isEmpty() ? QJsonValue() : expiry},
                                   {"whiteness", orNull(standard.whiteness)},
                                   {"brightness", orNull(standard.brightness)},
                                   {"nominal", orNull(standard.nominal)},
                                   {"limit", standard.isReference() ? QJsonValue() : standard.checkLimit()},
                                   {"simulated", standard.simulated}});
    }
    if (format == Format::Json) {
        return printJson({{"standards", objects}});
    }
    if (format == Format::Table) {
        return printTable(rows, QLatin1String("lllll"));
    }
    for (QStringList& row : rows) {
        std::ranges::transform(row, row.begin(), exchange::csvText);
        printResult(row.join(u','));
    }
}

void runStandards(const Arguments& arguments) {
    for (const QCommandLineOption& option : entryOptions()) {
        if (arguments.has(option.names().first()) && !arguments.has("add")) {
            refuse(Text::tr("--%1 describes a new standard.").arg(option.names().first()),
                   Text::tr("Say which kind it is with --add."));
        }
    }
    const auto added = arguments.has("add") ? std::optional(standardOf(arguments)) : std::nullopt;
    lab::Laboratory laboratory = added ? openToWrite(arguments, Role::Supervisor) : openLaboratory(arguments);
    if (added) {
        orThrow(lab::registerStandard(laboratory, *added));
    }
    print(orThrow(lab::currentStandards(laboratory)), formatOf(arguments));
}

} // namespace

Command standardsCommand() {
    return {.name = "standards",
            .summary = Text::tr("List the register of standards, or add to it."),
            .options = Options{termOption<Standard::Kind>(
                           "add", Text::tr("Register a standard, which supersedes the last of its kind."))} +
                       entryOptions(),
            .run = runStandards};
}

} // namespace chromapad::cli
