#include "app/cli/calculation_options.h"
#include "app/cli/command.h"
#include "app/cli/sample_output.h"
#include "core/lab/calculator.h"

#include <QDir>

namespace chromapad::cli {
namespace {

void computeFile(const QString& path, const Arguments& arguments, lab::Calculator& calculator,
                 std::vector<Sample>& samples) {
    const exchange::SpectralFile file = orThrow(lab::readMeasurements(path, statementOf(arguments)));
    const colorimetry::Viewing& viewing = calculator.calculation().viewing;
    const bool coordinates = arguments.has("coordinates");
    const bool indices = arguments.has("indices");
    QStringList notes = file.notes;
    const colorimetry::Weights* noted = nullptr;
    int row = 0;
    for (const Measurement& measurement : file.measurements) {
        const auto found = calculator.weightsFor(measurement);
        if (!found) {
            badUsage(QDir::toNativeSeparators(path) + ": " + found.error().cause, found.error().remedy);
        }
        const colorimetry::Weights& weights = **found;
        ++row;
        Sample sample{.name = measurement.name.isEmpty() ? QString::number(row) : measurement.name,
                      .colour = weights.colourOf(measurement.spectrum),
                      .weights = &weights,
                      .bandpassAssumed = lab::bandpassIsAssumed(measurement)};
        if (coordinates) {
            sample.figures = lab::coordinatesOf(sample.colour, weights.white(), viewing);
        }
        if (indices) {
            std::ranges::copy(lab::indicesOf(measurement.spectrum, sample.colour, weights.white(), viewing),
                              std::back_inserter(sample.figures));
        }
        if (std::exchange(noted, &weights) != &weights) {
            notes << lab::gridWarning(weights.grid()) << lab::describe(weights.caveat());
            if (sample.bandpassAssumed) {
                notes << Text::tr("The data were assumed to be bandpass-corrected; state it with --bandpass.");
            }
        }
        samples.push_back(std::move(sample));
    }
    notes.removeAll(QString());
    notes.removeDuplicates();
    printNotes(path, notes);
}

void run(const Arguments& arguments) {
    lab::Calculator calculator(calculationOf(arguments));
    std::vector<Sample> samples;
    for (const QString& path : arguments.operands()) {
        computeFile(path, arguments, calculator, samples);
    }
    printSamples(samples, calculator.calculation(), formatOf(arguments));
}

} // namespace

Command computeCommand() {
    const Options own{
        {"indices", Text::tr("Add R457 brightness, CIE whiteness and tint, and E313 yellowness.")},
        {"coordinates", Text::tr("Add chroma and hue, u′ v′, CIELUV, Hunter L a b, dominant wavelength and purity.")}};
    return {.name = "compute",
            .operands = "FILE...",
            .summary = Text::tr("Print the colour of every spectrum in the files."),
            .options = own + fileOptions() + calculationOptions(),
            .run = run};
}

} // namespace chromapad::cli
