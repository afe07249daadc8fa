#include "core/lab/files/file_import.h"

#include "core/lab/evaluation/calculator.h"
#include "core/lab/files/cross_check.h"
#include "core/model/presentation.h"

#include <algorithm>

namespace chromapad::lab {
namespace {

using exchange::Description;
using exchange::Sample;
using exchange::SampleFile;

struct FileImportText {
    Q_DECLARE_TR_FUNCTIONS(StatedFile)
};

/// A statement may name the filter behind a file's "UV excluded", or what a filter's position stands for.
bool refines(UvMode stated, UvMode recorded) {
    const bool isCutOff = stated == UvMode::CutOff400 || stated == UvMode::CutOff420 || stated == UvMode::CutOff460;
    const bool isAdjusted = stated == UvMode::AdjustedToD65 || stated == UvMode::AdjustedToC;
    return (isCutOff && recorded == UvMode::Excluded) || (isAdjusted && recorded == UvMode::Partial);
}

/// A report relies on these two, so a statement may add to the file but not overrule it.
template <typename Enum>
void state(Enum stated, Enum& recorded, bool refinement = false) {
    if (stated != Enum::Unknown && recorded != Enum::Unknown && stated != recorded && !refinement) {
        refuse(
            FileImportText::tr("the file says “%1”, which contradicts “%2”.").arg(labelOf(recorded), labelOf(stated)),
            FileImportText::tr("Leave that as the file states it."));
    }
    recorded = stated == Enum::Unknown ? recorded : stated;
}

void apply(const FileStatement& statement, exchange::Series& series) {
    Description& said = series.description;
    Conditions& conditions = said.conditions;
    state(statement.geometry, conditions.geometry);
    state(statement.uv, conditions.optics.uv, refines(statement.uv, conditions.optics.uv));
    if (statement.bandpass != BandpassState::Unstated) {
        conditions.bandpass = statement.bandpass;
    }
    if (!statement.instrument.isEmpty()) {
        conditions.instrument.model = statement.instrument;
    }
    if (series.grid) {
        return;
    }
    if (!said.otherIlluminant.isEmpty()) {
        refuse(FileImportText::tr("the file's %1 is for the illuminant %2, which Chromapad does not have.")
                   .arg(labelOf(*said.form), said.otherIlluminant),
               FileImportText::tr("Export the spectra, or the colours for another illuminant."));
    }
    said.illuminant = said.illuminant ? said.illuminant : statement.illuminant;
    said.observer = said.observer ? said.observer : statement.observer;
    if (!said.illuminant || !said.observer) {
        throw Failure{
            {.code = Error::Code::ViewingUnknown,
             .cause = FileImportText::tr(
                          "the file has no spectra, only %1, and does not say for which illuminant and observer.")
                          .arg(labelOf(*said.form)),
             .remedy = FileImportText::tr("State the illuminant and the observer, or export the spectra.")}};
    }
}

void requireColours(const SampleFile& file) {
    Calculator calculator({});
    const colorimetry::Grid* checked = nullptr;
    for (const Sample& sample : file.samples) {
        const auto& grid = file.seriesOf(sample).grid;
        if (grid && (checked == nullptr || *checked != *grid)) {
            checked = &*grid;
            if (const auto weights = calculator.basisFor(*grid, BandpassState::Corrected); !weights) {
                refuse(file.placeOf(sample) + weights.error().cause, weights.error().remedy);
            }
        } else if (const auto direct = file.directColourOf(sample); direct && !direct->isPossible()) {
            refuse(file.placeOf(sample) + FileImportText::tr("no sample can have this %1.").arg(labelOf(direct->form)),
                   FileImportText::tr("Correct the values."));
        }
    }
}

/// Behind a UV filter some instruments write exact zeros for the bands that they cannot measure.
bool beginsWithFiller(const SampleFile& file, const Sample& sample) {
    const auto& grid = file.seriesOf(sample).grid;
    const auto values = file.valuesOf(sample);
    if (!grid || values.front() != 0 || grid->first() < 360) {
        return false;
    }
    const auto band = static_cast<std::size_t>(std::ranges::find_if(values, [](double value) { return value != 0; }) -
                                               values.begin());
    return band < values.size() && grid->wavelengths()[band] <= 420 && values[band] > 0.1;
}

void addNotes(SampleFile& file) {
    const auto anySeries = [&file](auto holds) {
        return std::ranges::any_of(file.series, holds, &exchange::Series::description);
    };
    if (anySeries([](const Description& said) { return said.quantity == exchange::Quantity::Transmittance; })) {
        file.notes.append(
            FileImportText::tr("The values are transmittance, so the colour is that of the transmitted light."));
    }
    if (anySeries([](const Description& said) { return said.simulated || said.conditions.instrument.isSimulated(); })) {
        file.notes.append(FileImportText::tr("The file holds simulated data."));
    }
    if (anySeries([](const Description& said) { return said.form == ColourForm::Cielab; })) {
        file.notes.append(
            FileImportText::tr("There are no spectra, and L, a and b were read as CIELAB, not as Hunter's."));
    }
    if (std::ranges::any_of(file.samples, [&file](const Sample& sample) { return beginsWithFiller(file, sample); })) {
        file.notes.append(FileImportText::tr(
            "Some spectra begin with exact zeros, which may be filler behind a UV filter. They count as written."));
    }
    if (const QString comparison = crossCheck(file); !comparison.isEmpty()) {
        file.notes.append(comparison);
    }
}

} // namespace

Result<SampleFile> readStatedFile(const QString& path, const FileStatement& statement, Fingerprint fingerprint,
                                  const Progress& progress) {
    if (statement.testedAt > QDateTime::currentDateTimeUtc()) {
        return fail(Error::Code::Input,
                    FileImportText::tr("The date of testing, %1, is in the future.").arg(localText(statement.testedAt)),
                    FileImportText::tr("Give the date on which the file was measured."));
    }
    auto read = exchange::readSampleFile(path, {.scale = statement.scale,
                                                .encoding = statement.encoding,
                                                .fingerprint = fingerprint == Fingerprint::Wanted,
                                                .progress = progress});
    if (!read) {
        return read;
    }
    return exchange::namingFile(path, catchFailure([&statement, &file = *read] {
                                    for (exchange::Series& series : file.series) {
                                        apply(statement, series);
                                    }
                                    if (statement.testedAt.isValid()) {
                                        std::ranges::for_each(file.samples, [&statement](Sample& sample) {
                                            sample.takenAt = statement.testedAt;
                                        });
                                    }
                                    requireColours(file);
                                    addNotes(file);
                                    return std::move(file);
                                }));
}

} // namespace chromapad::lab
