#include "core/exchange/spectral_file.h"

#include "core/exchange/cgats_reader.h"
#include "core/exchange/file_content.h"
#include "core/exchange/table_reader.h"
#include "core/exchange/text_decoding.h"
#include "core/model/numbers.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <algorithm>

namespace chromapad::exchange {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(SpectralFile)
};

/// Instruments measure up to 200 %, so a larger number is not a fraction.
constexpr double largestFraction = 2;

/// Array spectrometers give wild values at both ends, so only this range is judged.
bool isVisible(double nm) {
    return nm >= 400 && nm <= 700;
}

Scale guessScale(const RawSpectra& raw) {
    for (const RawRow& row : raw.rows) {
        for (std::size_t band = 0; band < row.values.size(); ++band) {
            if (isVisible(raw.wavelengths[band]) && row.values[band] > largestFraction) {
                return Scale::Percent;
            }
        }
    }
    return Scale::Fraction;
}

Scale decideScale(const RawSpectra& raw, Scale stated, QStringList& notes) {
    if (stated != Scale::Auto) {
        return stated;
    }
    if (raw.hasPercentSigns) {
        return Scale::Percent;
    }
    const Scale guessed = guessScale(raw);
    notes.append(guessed == Scale::Percent
                     ? Text::tr("The values were read as percent, since some exceed 2.")
                     : Text::tr("The values were read as fractions (1 = 100 %), since none exceeds 2."));
    return guessed;
}

void refuseImpossibleValues(const RawSpectra& raw, Scale scale) {
    const double toPercent = scale == Scale::Percent ? 1 : 100;
    for (const RawRow& row : raw.rows) {
        for (std::size_t band = 0; band < row.values.size(); ++band) {
            const double percent = row.values[band] * toPercent;
            const bool possible =
                isVisible(raw.wavelengths[band]) ? percent >= -10 && percent <= 300 : std::abs(percent) <= 1e6;
            if (!possible) {
                refuseLine(
                    row.line,
                    Text::tr("%1 at %2 nm, read as %3, is not a possible reflectance.")
                        .arg(QString::number(row.values[band]), exactText(raw.wavelengths[band]), labelOf(scale)),
                    Text::tr("Correct the value, or state the right scale."));
            }
        }
    }
}

colorimetry::Grid gridOf(const RawSpectra& raw) {
    if (const auto repeated = std::ranges::adjacent_find(raw.wavelengths); repeated != raw.wavelengths.end()) {
        refuse(Text::tr("two columns are headed %1 nm.").arg(exactText(*repeated)),
               Text::tr("Keep one spectrum in each row."));
    }
    return colorimetry::Grid(raw.wavelengths);
}

SpectralFile read(const QString& path, Scale stated) {
    const QByteArray content = fileContent(path);
    const DecodedText decoded = decodeText(content);
    RawSpectra raw = looksLikeCgats(decoded.text) ? readCgats(decoded.text) : readTable(decoded.text);
    if (raw.rows.empty()) {
        refuse(Text::tr("there are headings but no spectra."), Text::tr("Export the measurements again."));
    }
    SpectralFile file{.source = {.name = QFileInfo(path).fileName(),
                                 .sha256 = QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex()},
                      .notes = raw.notes};
    if (decoded.codePageAssumed) {
        file.notes.append(Text::tr("The file is not Unicode, so names were read as Western European (Windows-1252)."));
    }
    file.scale = decideScale(raw, stated, file.notes);
    refuseImpossibleValues(raw, file.scale);

    const colorimetry::Grid grid = gridOf(raw);
    const auto toSpectrum =
        file.scale == Scale::Percent ? colorimetry::Spectrum::fromPercent : colorimetry::Spectrum::fromFractions;
    file.measurements.reserve(raw.rows.size());
    for (RawRow& row : raw.rows) {
        file.measurements.push_back(
            {.spectrum = toSpectrum(grid, std::move(row.values)),
             .conditions = raw.conditions,
             .origin = raw.conditions.instrument.isSimulated() ? Origin::Simulated : Origin::Imported,
             .takenAt = raw.takenAt,
             .name = row.name});
    }
    return file;
}

} // namespace

std::span<const Term<Scale>> termsOf(Scale /*tag*/) {
    static constexpr Term<Scale> terms[] = {
        {Scale::Auto, "auto", QT_TRANSLATE_NOOP("Terms", "decide from the values")},
        {Scale::Percent, "percent", QT_TRANSLATE_NOOP("Terms", "percent")},
        {Scale::Fraction, "fraction", QT_TRANSLATE_NOOP("Terms", "fractions of 1")},
    };
    return terms;
}

Result<SpectralFile> readSpectralFile(const QString& path, Scale scale) {
    return readNamingFile(path, [&] { return read(path, scale); });
}

} // namespace chromapad::exchange
