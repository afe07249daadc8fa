#include "app/cli/support/sample_output.h"

#include "app/cli/support/arguments.h"
#include "core/exchange/csv.h"
#include "core/lab/output/pad_json.h"
#include "core/model/numbers.h"

#include <QJsonArray>

namespace chromapad::cli {
namespace {

QStringList outsideLimits(const Sample& sample) {
    QStringList keys;
    for (const lab::Figure& figure : sample.figures) {
        if (!figure.withinLimits) {
            keys.append(figure.key);
        }
    }
    return keys;
}

void printAsJson(const std::vector<Sample>& samples, const Calculation& calculation) {
    QJsonArray array;
    for (const Sample& sample : samples) {
        QJsonObject object = lab::colourJson(sample.colour);
        object["name"] = sample.name;
        object["weights"] = sample.basis->name;
        object["caveat"] = sample.basis->caveat.isEmpty() ? QJsonValue() : sample.basis->caveat;
        object["bandpassAssumed"] = sample.basis->bandpassAssumed;
        object["quantity"] = sample.transmittance ? "transmittance" : "reflectance";
        object["simulated"] = sample.simulated;
        for (const lab::Figure& figure : sample.figures) {
            object[figure.key] = figure.value ? QJsonValue(*figure.value) : QJsonValue();
        }
        if (!sample.figures.empty()) {
            object["outsideLimits"] = QJsonArray::fromStringList(outsideLimits(sample));
        }
        array.append(object);
    }
    QJsonObject object = lab::calculationJson(calculation);
    object["samples"] = array;
    printJson(object);
}

void printAsCsv(const std::vector<Sample>& samples) {
    QStringList headings{"name", colourCsvHeadings, "weights"};
    for (const lab::Figure& figure : samples.front().figures) {
        headings.append(figure.key);
    }
    const bool hasFigures = !samples.front().figures.empty();
    printResult(headings.join(u',') + (hasFigures ? ",outsideLimits" : ""));
    // As bytes and in pieces, since there may be a million lines.
    constexpr std::size_t pieceSize = 1 << 16;
    std::string lines;
    const lab::Basis* named = nullptr;
    std::string weights;
    for (const Sample& sample : samples) {
        if (std::exchange(named, sample.basis) != sample.basis) {
            weights = ',' + sample.basis->name.toStdString();
        }
        lines.append(exchange::csvText(sample.name).toStdString()).push_back(',');
        appendColourCsv(lines, sample.colour);
        lines += weights;
        for (const lab::Figure& figure : sample.figures) {
            lines += ',';
            if (figure.value) {
                appendExact(lines, *figure.value);
            }
        }
        lines += hasFigures ? ',' + outsideLimits(sample).join(u' ').toStdString() + '\n' : "\n";
        if (lines.size() >= pieceSize || &sample == &samples.back()) {
            printLines(lines);
            lines.clear();
        }
    }
}

void printAsTable(const std::vector<Sample>& samples, const Calculation& calculation) {
    QStringList headings{Text::tr("Name"), "X", "Y", "Z", "x", "y", "L*", "a*", "b*"};
    for (const lab::Figure& figure : samples.front().figures) {
        headings.append(figure.symbol);
    }
    const QByteArray alignment = 'l' + QByteArray(headings.size() - 1, 'r') + 'l';
    QList<QStringList> rows{headings << Text::tr("Weights (%1)").arg(calculation.viewingName())};
    bool flagged = false;
    for (const Sample& sample : samples) {
        const auto& [xyz, xy, lab] = sample.colour;
        QStringList cells{sample.name,         fixedText(xyz.X, 2), fixedText(xyz.Y, 2),
                          fixedText(xyz.Z, 2), fixedText(xy.x, 4),  fixedText(xy.y, 4),
                          fixedText(lab.L, 2), fixedText(lab.a, 2), fixedText(lab.b, 2)};
        for (const lab::Figure& figure : sample.figures) {
            const QString text = figure.value ? fixedText(*figure.value, figure.decimals) : "–";
            cells.append(figure.withinLimits ? text : u'(' + text + u')');
            flagged = flagged || !figure.withinLimits;
        }
        rows.append(cells << sample.basis->name);
    }
    printTable(rows, QLatin1String(alignment));
    if (flagged) {
        printResult(u'\n' + Text::tr("A figure in brackets is outside the limits within which its method holds."));
    }
}

} // namespace

void printSamples(const std::vector<Sample>& samples, const Calculation& calculation, Format format) {
    switch (format) {
    case Format::Json:
        return printAsJson(samples, calculation);
    case Format::Csv:
        return printAsCsv(samples);
    case Format::Table:
        return printAsTable(samples, calculation);
    }
}

} // namespace chromapad::cli
