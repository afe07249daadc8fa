#include "core/lab/files/file_import.h"

#include "core/exchange/layout/words.h"
#include "core/lab/evaluation/calculator.h"
#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/files/cross_check.h"
#include "core/model/presentation.h"

#include <algorithm>
#include <set>

namespace chromapad::lab {
namespace {

using exchange::Description;
using exchange::Sample;
using exchange::SampleFile;

struct FileImportText {
    Q_DECLARE_TR_FUNCTIONS(StatedFile)
};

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

/// What the whole file says of UV and sides.
struct Overview {
    std::set<QString> uvWords;
    std::set<UvMode> uvModes;
    bool hasSides = false;
};

Overview overviewOf(const SampleFile& file) {
    Overview overview;
    for (const exchange::Series& series : file.series) {
        const Description& said = series.description;
        overview.uvWords.insert(said.uvWord);
        overview.uvModes.insert(said.conditions.optics.uv);
        overview.hasSides = overview.hasSides || said.side;
    }
    overview.uvWords.erase(QString());
    return overview;
}

/// A stated UV content settles a word that suggests it, and a file's only word unless that suggests another.
bool settlesUv(const FileStatement& statement, const Description& said, const Overview& overview) {
    const auto likely = exchange::likelyUvOf(said.uvWord);
    const bool isStated = statement.uv != UvMode::Unknown;
    if (said.uvWord.isEmpty()) {
        return overview.uvWords.empty() || statement.isOfFeed || (isStated && overview.uvWords.size() == 1);
    }
    if (likely == statement.uv) {
        return true;
    }
    const bool isPartial = said.conditions.optics.uv == UvMode::Partial;
    // Each of a feed's files may have a word of its own.
    return overview.uvWords.size() == 1 && (isStated ? !likely && (isPartial || !statement.isOfFeed) : isPartial);
}

void applyUv(const FileStatement& statement, Description& said, const Overview& overview) {
    UvMode& uv = said.conditions.optics.uv;
    const auto isOfUv = [](const exchange::Unclear& unclear) { return unclear.isAbout<UvMode>(); };
    if (std::ranges::any_of(said.unclear, isOfUv)) {
        if (!settlesUv(statement, said, overview)) {
            return;
        }
        std::erase_if(said.unclear, isOfUv);
        uv = statement.uv == UvMode::Unknown || said.uvWord.isEmpty() ? uv : statement.uv;
    }
    // Where a piece is read under several UV contents, the stated one is only one of them.
    const bool isAmongOthers = uv != UvMode::Unknown && overview.uvModes.contains(statement.uv);
    if (!statement.isOfFeed && !isAmongOthers) {
        state(statement.uv, uv, refines(statement.uv, uv));
    }
}

void apply(const FileStatement& statement, exchange::Series& series, const Overview& overview) {
    Description& said = series.description;
    Conditions& conditions = said.conditions;
    state(statement.geometry, conditions.geometry);
    applyUv(statement, said, overview);
    std::erase_if(said.unclear, [&](const exchange::Unclear& unclear) {
        const bool hasNoSides = unclear.isAbout<Side>() && unclear.text.isEmpty() && !overview.hasSides;
        const bool needsNoReel = unclear.about == exchange::Unclear::About::Reel && statement.isOfFeed;
        return hasNoSides || needsNoReel ||
               (unclear.isOfDate() && (statement.testedAt.isValid() || statement.isOfFeed));
    });
    if (statement.bandpass != BandpassState::Unstated) {
        conditions.bandpass = statement.bandpass;
    }
    if (!statement.instrument.isEmpty()) {
        conditions.instrument.model = statement.instrument;
    }
    if (series.grid || !said.form) {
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
             .remedy = FileImportText::tr(
                 "State the illuminant and the observer (--illuminant, --observer), or export the spectra.")}};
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
            require(direct->hasFormula(), FileImportText::tr("Rx, Ry and Rz give a colour only for C/2° and D65/10°."),
                    FileImportText::tr("State one of the two, or export XYZ."));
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

/// Of a workbook with several, where the rows name their reels but no side.
QStringList sheetsTakenForTop(const SampleFile& file) {
    QStringList sheets;
    for (const exchange::Series& series : file.series) {
        const Description& said = series.description;
        if (!said.side && !said.details.sample.isEmpty() && !sheets.contains(series.sheet)) {
            sheets.append(series.sheet);
        }
    }
    return file.series.front().sheet == file.series.back().sheet ? QStringList() : sheets;
}

void addNotes(SampleFile& file) {
    if (const QStringList sheets = sheetsTakenForTop(file); !sheets.isEmpty()) {
        file.notes.append(
            FileImportText::tr("These sheets name no side, so their rows count as top unless you say otherwise: “%1”.")
                .arg(sheets.mid(0, 12).join("”, “")));
    }
    if (!file.layout.name.isEmpty()) {
        file.notes.prepend(FileImportText::tr("It was read by the layout “%1”.").arg(file.layout.name));
    }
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

/// The layout speaks only where neither the user nor the file does.
FileStatement withLayouts(FileStatement statement, const SampleFile& file) {
    const exchange::Circumstances& taught = file.layout.circumstances;
    const auto isSilent = [&file](auto of) {
        return std::ranges::all_of(file.series, [&of](const exchange::Series& series) {
            return of(series.description.conditions) == of(Conditions());
        });
    };
    const exchange::Circumstances usable{
        .bandpass =
            isSilent([](const Conditions& said) { return said.bandpass; }) ? taught.bandpass : BandpassState::Unstated,
        .geometry =
            isSilent([](const Conditions& said) { return said.geometry; }) ? taught.geometry : Geometry::Unknown,
        .uv = statement.isOfFeed ? UvMode::Unknown : taught.uv,
        .instrument =
            isSilent([](const Conditions& said) { return said.instrument.model; }) ? taught.instrument : QString()};
    const exchange::Circumstances both = statement.circumstances().over(usable);
    std::tie(statement.bandpass, statement.geometry, statement.uv, statement.instrument) =
        std::tie(both.bandpass, both.geometry, both.uv, both.instrument);
    if (taught.viewing && !statement.illuminant && !statement.observer) {
        const colorimetry::Viewing viewing = calculationOf(*taught.viewing).viewing;
        statement.illuminant = viewing.light.illuminant();
        statement.observer = viewing.observer.standard();
    }
    return statement;
}

Result<SampleFile> stated(SampleFile file, const FileStatement& statement) {
    return catchFailure([&] {
        const FileStatement whole = withLayouts(statement, file);
        const Overview overview = overviewOf(file);
        for (exchange::Series& series : file.series) {
            apply(whole, series, overview);
        }
        for (Sample& sample : statement.testedAt.isValid() ? std::span(file.samples) : std::span<Sample>()) {
            sample.takenAt = statement.testedAt;
        }
        file.layout.circumstances = statement.circumstances().over(file.layout.circumstances);
        requireColours(file);
        addNotes(file);
        return std::move(file);
    });
}

exchange::ReadOptions optionsOf(const FileStatement& statement, const std::shared_ptr<exchange::Survey>& survey) {
    return {.scale = statement.scale,
            .encoding = statement.encoding,
            .fingerprint = false,
            .teaching = statement.teaching,
            .onlyColours = statement.onlyColours,
            .survey = survey};
}

} // namespace

exchange::Circumstances FileStatement::circumstances() const {
    return {.scale = scale,
            .bandpass = bandpass,
            .geometry = geometry,
            .uv = uv,
            .instrument = instrument,
            .viewing = illuminant && observer ? methodFor({*illuminant, *observer}) : std::nullopt};
}

bool refines(UvMode stated, UvMode recorded) {
    const bool isCutOff = stated == UvMode::CutOff400 || stated == UvMode::CutOff420 || stated == UvMode::CutOff460;
    const bool isAdjusted = stated == UvMode::AdjustedToD65 || stated == UvMode::AdjustedToC;
    return (isCutOff && recorded == UvMode::Excluded) || (isAdjusted && recorded == UvMode::Partial);
}

Result<SampleFile> readStatedFile(const QString& path, const FileStatement& statement, Fingerprint fingerprint,
                                  const Progress& progress, const std::shared_ptr<exchange::Survey>& survey) {
    if (statement.testedAt > QDateTime::currentDateTimeUtc()) {
        return fail(Error::Code::Input,
                    FileImportText::tr("The date of testing, %1, is in the future.").arg(localText(statement.testedAt)),
                    FileImportText::tr("Give the date on which the file was measured."));
    }
    exchange::ReadOptions options = optionsOf(statement, survey);
    options.fingerprint = fingerprint == Fingerprint::Wanted;
    options.progress = progress;
    return exchange::readSampleFile(path, options).and_then([&](SampleFile&& file) {
        return exchange::namingFile(path, stated(std::move(file), statement));
    });
}

Result<SampleFile> readStatedTable(const QByteArray& table, const FileStatement& statement,
                                   const std::shared_ptr<exchange::Survey>& survey) {
    return exchange::readSamples(table, optionsOf(statement, survey)).and_then([&statement](SampleFile&& file) {
        return stated(std::move(file), statement);
    });
}

} // namespace chromapad::lab
