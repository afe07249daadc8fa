#include "app/cli/command.h"
#include "app/cli/options.h"
#include "core/exchange/csv.h"
#include "core/lab/calculator.h"
#include "core/model/numbers.h"

#include <QDir>
#include <QJsonArray>

namespace chromapad::cli {
namespace {

struct Sample {
    QString name;
    colorimetry::Colour colour;
    QString weights;
    bool bandpassAssumed = false;
};

void computeFile(const QString& path, const lab::FileStatement& statement, lab::Calculator& calculator,
                 std::vector<Sample>& samples) {
    const exchange::SpectralFile file = orThrow(lab::readMeasurements(path, statement));
    QStringList notes = file.notes;
    const auto noteOnce = [&notes](const QString& note) {
        if (!notes.contains(note)) {
            notes.append(note);
        }
    };
    const QString assumed = Text::tr("The data were assumed to be bandpass-corrected; state it with --bandpass.");
    int row = 0;
    for (const Measurement& measurement : file.measurements) {
        const auto weights = calculator.weightsFor(measurement);
        if (!weights) {
            badUsage(QDir::toNativeSeparators(path) + ": " + weights.error().cause, weights.error().remedy);
        }
        ++row;
        samples.push_back({.name = measurement.name.isEmpty() ? QString::number(row) : measurement.name,
                           .colour = (*weights)->colourOf(measurement.spectrum),
                           .weights = QString::fromStdString((*weights)->name()),
                           .bandpassAssumed = lab::bandpassIsAssumed(measurement)});
        if (samples.back().bandpassAssumed) {
            noteOnce(assumed);
        }
        if (const colorimetry::Grid& grid = measurement.spectrum.grid(); !colorimetry::coversRecommendedRange(grid)) {
            noteOnce(lab::shortRangeWarning(grid));
        }
    }
    printNotes(path, notes);
}

void printAsJson(const std::vector<Sample>& samples, const colorimetry::Viewing& viewing) {
    QJsonArray array;
    for (const Sample& sample : samples) {
        QJsonObject object = colourJson(sample.colour);
        object["name"] = sample.name;
        object["weights"] = sample.weights;
        object["bandpassAssumed"] = sample.bandpassAssumed;
        array.append(object);
    }
    printJson({{"illuminant", QString::fromStdString(colorimetry::name(viewing.illuminant))},
               {"observer", colorimetry::fieldDegrees(viewing.observer)},
               {"samples", array}});
}

void printAsCsv(const std::vector<Sample>& samples) {
    QStringList lines{"name," + colourCsvHeadings + ",weights"};
    for (const Sample& sample : samples) {
        lines.append(exchange::csvText(sample.name) + u',' + colourCsv(sample.colour) + u',' + sample.weights);
    }
    printResult(lines.join(u'\n'));
}

void printAsTable(const std::vector<Sample>& samples, const colorimetry::Viewing& viewing) {
    QList<QStringList> rows{{Text::tr("Name"), "X", "Y", "Z", "x", "y", "L*", "a*", "b*",
                             Text::tr("Weights (%1)").arg(QString::fromStdString(colorimetry::name(viewing)))}};
    for (const Sample& sample : samples) {
        const auto& [xyz, xy, lab] = sample.colour;
        rows.append({sample.name, fixedText(xyz.X, 2), fixedText(xyz.Y, 2), fixedText(xyz.Z, 2), fixedText(xy.x, 4),
                     fixedText(xy.y, 4), fixedText(lab.L, 2), fixedText(lab.a, 2), fixedText(lab.b, 2),
                     sample.weights});
    }
    printTable(rows, QLatin1String("lrrrrrrrrl"));
}

void run(const Arguments& arguments) {
    const colorimetry::Viewing viewing = viewingOf(arguments);
    lab::Calculator calculator(viewing);
    std::vector<Sample> samples;
    for (const QString& path : arguments.operands()) {
        computeFile(path, statementOf(arguments), calculator, samples);
    }
    switch (formatOf(arguments)) {
    case Format::Json:
        return printAsJson(samples, viewing);
    case Format::Csv:
        return printAsCsv(samples);
    case Format::Table:
        return printAsTable(samples, viewing);
    }
}

} // namespace

Command computeCommand() {
    return {.name = "compute",
            .operands = "FILE...",
            .summary = Text::tr("Print the colour of every spectrum in the files."),
            .options = fileOptions() + calculationOptions(),
            .run = run};
}

} // namespace chromapad::cli
