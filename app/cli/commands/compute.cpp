#include "app/cli/command.h"
#include "app/cli/support/calculation_options.h"
#include "app/cli/support/file_options.h"
#include "app/cli/support/layout_options.h"
#include "app/cli/support/sample_output.h"
#include "core/lab/evaluation/calculator.h"
#include "core/model/presentation.h"

namespace chromapad::cli {
namespace {

struct Wanted {
    bool coordinates = false;
    bool indices = false;
};

Sample compute(const exchange::SampleFile& file, const exchange::Sample& read, lab::Calculator& calculator,
               const Wanted& wanted) {
    const exchange::Description& said = file.seriesOf(read).description;
    const auto spectrum = file.spectrumOf(read);
    auto weighed =
        spectrum ? calculator.weigh(*spectrum, said.conditions.bandpass) : calculator.weigh(*file.directColourOf(read));
    if (!weighed) {
        refuse(file.placeOf(read) + weighed.error().cause, weighed.error().remedy);
    }
    Sample sample{.name = read.name.isEmpty() ? QString::number(&read - file.samples.data() + 1) : read.name,
                  .colour = weighed->colour,
                  .basis = weighed->basis,
                  .transmittance = said.quantity == exchange::Quantity::Transmittance,
                  .simulated = said.simulated || said.conditions.instrument.isSimulated()};
    if (wanted.coordinates) {
        sample.figures = lab::coordinatesOf(sample.colour, sample.basis->white);
    }
    if (wanted.indices) {
        std::ranges::copy(lab::indicesOf(spectrum, sample.colour, sample.basis->white),
                          std::back_inserter(sample.figures));
    }
    return sample;
}

void computeFile(const exchange::SampleFile& file, lab::Calculator& calculator, const Wanted& wanted,
                 std::vector<Sample>& samples, QStringList& notes) {
    require(std::ranges::any_of(file.series, &exchange::Series::hasColour),
            Text::tr("the file has no spectra and no colours, only other figures."),
            Text::tr("The commands “pad” and “import” take those."));
    const lab::Basis* noted = nullptr;
    if (samples.empty()) {
        samples.reserve(file.samples.size());
    }
    for (const exchange::Sample& read : file.samples) {
        if (!file.seriesOf(read).hasColour()) {
            notes << capitalised(file.placeOf(read) + Text::tr("“%1” has no colour and was left out.").arg(read.name));
            continue;
        }
        const lab::Basis* basis = samples.emplace_back(compute(file, read, calculator, wanted)).basis;
        if (std::exchange(noted, basis) != basis && basis->weights) {
            notes << lab::gridWarning(basis->weights->grid()) << basis->caveat;
            if (basis->bandpassAssumed) {
                notes << Text::tr("The data were assumed to be bandpass-corrected; state it with --bandpass.");
            }
        }
    }
}

void runCompute(const Arguments& arguments) {
    const CalculationChoice choice = calculationChoiceOf(arguments);
    lab::FileStatement statement = statementOf(arguments, choice);
    statement.teaching = teachingOf(arguments, false);
    statement.onlyColours = true;
    const Wanted wanted{.coordinates = arguments.has("coordinates"), .indices = arguments.has("indices")};
    lab::Calculator calculator(calculationOf(arguments, choice));
    std::vector<Sample> samples;
    for (const QString& path : arguments.operands()) {
        const exchange::SampleFile file = readAsTaught(path, statement, arguments, lab::Fingerprint::NotNeeded);
        QStringList notes = file.notes;
        orThrow(
            exchange::namingFile(path, catchFailure([&] { computeFile(file, calculator, wanted, samples, notes); })));
        notes.removeAll(QString());
        notes.removeDuplicates();
        printNotes(path, notes);
        keepIfAsked(arguments, file.layout);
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
            .run = runCompute};
}

} // namespace chromapad::cli
