#include "core/exchange/read/scaling.h"

#include "core/exchange/read/collector.h"
#include "core/model/numbers.h"
#include "core/model/presentation.h"

#include <QMap>

#include <algorithm>
#include <cmath>

namespace chromapad::exchange {
namespace {

struct ScalingText {
    Q_DECLARE_TR_FUNCTIONS(Scaling)
};

/// Instruments measure up to 200 %, so a larger number is not a fraction.
constexpr double largestFraction = 2;

/// Array spectrometers give wild values at both ends, so the scale is judged by this range alone.
bool isVisible(double nm) {
    return nm >= 400 && nm <= 700;
}

void refuseOtherQuantities(const SampleFile& file) {
    for (const Sample& sample : file.samples) {
        const Quantity quantity = file.seriesOf(sample).description.quantity;
        if (quantity == Quantity::Absorbance || quantity == Quantity::Power || quantity == Quantity::Counts) {
            refuse(
                file.placeOf(sample) +
                    ScalingText::tr("the file says that the values are %1, not reflectance.").arg(labelOf(quantity)),
                quantity == Quantity::Power
                    ? ScalingText::tr("To see paper under this light, load it as a lamp or give it as --source.")
                    : ScalingText::tr(
                          "Export reflectance from the instrument's program, or correct the heading if it is wrong."));
        }
    }
}

Scale declaredScale(const SampleFile& file) {
    Scale declared = Scale::Auto;
    for (const Series& series : file.series) {
        const Scale own = series.grid ? series.description.scale : Scale::Auto;
        if (own != Scale::Auto && declared != Scale::Auto && own != declared) {
            refuse(ScalingText::tr("some spectra are said to be in percent and others in fractions."),
                   ScalingText::tr("Save them as separate files."));
        }
        declared = own == Scale::Auto ? declared : own;
    }
    return declared;
}

/// Throws if only stray values are large: one typed 85 must not turn a file of fractions into percent.
bool valuesLookLikePercent(const SampleFile& file, bool mustBeSure) {
    QMap<QString, bool> sheetIsPercent;
    QString stray;
    for (const Sample& sample : file.samples) {
        const Series& series = file.seriesOf(sample);
        if (!series.grid || sheetIsPercent[series.sheet]) {
            continue;
        }
        std::size_t large = 0;
        for (std::size_t band = 0; band < series.width(); ++band) {
            const double nm = series.grid->wavelengths()[band];
            if (const double value = file.valuesOf(sample)[band];
                isVisible(nm) && value > largestFraction && ++large == 1 && stray.isEmpty()) {
                stray = file.placeOf(sample) +
                        ScalingText::tr("%1 at %2 nm looks like percent, but nearly all other values like fractions.")
                            .arg(value)
                            .arg(nm);
            }
        }
        sheetIsPercent[series.sheet] = large >= std::min<std::size_t>(3, series.width());
    }
    const auto percentSheets = std::ranges::count(std::as_const(sheetIsPercent), true);
    if (mustBeSure && percentSheets == 0 && !stray.isEmpty()) {
        refuse(stray, ScalingText::tr("Correct the value, or state the scale."));
    }
    if (mustBeSure && percentSheets > 0 && percentSheets < sheetIsPercent.size()) {
        refuse(ScalingText::tr("sheet “%1” looks like percent, but sheet “%2” like fractions.")
                   .arg(sheetIsPercent.key(true), sheetIsPercent.key(false)),
               ScalingText::tr("Save them as separate files, or state the scale."));
    }
    return percentSheets > 0;
}

bool isAllSmall(const SampleFile& file, const Sample& sample) {
    const auto& grid = file.seriesOf(sample).grid;
    const auto values = file.valuesOf(sample);
    for (std::size_t band = 0; grid && band < values.size(); ++band) {
        if (isVisible(grid->wavelengths()[band]) && values[band] > largestFraction) {
            return false;
        }
    }
    return grid.has_value();
}

/// In a file of percent, a row of fractions would pass for a black.
void checkForFractions(SampleFile& file, Scale declared) {
    const auto isSuspect = [&file](const Sample& sample) {
        return sample.kind <= RowKind::Mean && isAllSmall(file, sample);
    };
    const auto suspect = std::ranges::find_if(file.samples, isSuspect);
    if (suspect == file.samples.end()) {
        return;
    }
    require(declared == Scale::Auto || file.seriesOf(*suspect).description.scale != Scale::Auto,
            file.placeOf(*suspect) +
                ScalingText::tr("these values look like fractions, but others are said to be in percent."),
            ScalingText::tr("Save them as separate files, or state the scale."));
    file.notes.append(capitalised(file.placeOf(*suspect) +
                                  ScalingText::tr("all values are below 2, but were read as percent like the others. "
                                                  "Unless the sample is black, that is wrong.")));
}

Scale scaleOfSpectra(SampleFile& file, Scale stated) {
    if (stated != Scale::Auto) {
        return stated;
    }
    const Scale declared = declaredScale(file);
    const bool large = valuesLookLikePercent(file, declared == Scale::Auto);
    if (large && declared != Scale::Fraction) {
        checkForFractions(file, declared);
    }
    if (declared == Scale::Auto) {
        file.notes.append(
            large ? ScalingText::tr("The values were read as percent, since some exceed 2.")
                  : ScalingText::tr("The values were read as fractions (1 = 100 %), since none exceeds 2."));
        file.guessedScale = large ? Scale::Percent : Scale::Fraction;
        return file.guessedScale;
    }
    file.notes.append(
        ScalingText::tr("The values were read as %1, as the file or its format says.").arg(labelOf(declared)));
    if (declared == Scale::Percent && !large) {
        file.notes.append(
            ScalingText::tr("Hardly any exceeds 2 %. Unless the samples are black, state the scale as fractions."));
    }
    return declared;
}

/// Moves the decimal point. A plain division would turn 85.3 into 0.8529999999999999.
double fractionOf(double percent) {
    constexpr double places = 1e10;
    if (std::abs(percent) > 1e4) {
        return percent / 100;
    }
    const auto digits = static_cast<double>(static_cast<qint64>(percent * places + std::copysign(0.5, percent)));
    return digits / places == percent ? digits / (100 * places) : percent / 100;
}

bool isPossible(double fraction, double nm) {
    if (isVisible(nm)) {
        return fraction >= -0.1 && fraction <= 3;
    }
    const bool hasWeight = nm >= colorimetry::firstCieWavelength && nm <= colorimetry::lastCieWavelength;
    return std::abs(fraction) <= (hasWeight ? 10 : 1e12);
}

void scaleSpectra(SampleFile& file, Scale scale) {
    for (const Sample& sample : file.samples) {
        const auto& grid = file.seriesOf(sample).grid;
        const auto wavelengths = grid ? grid->wavelengths() : std::span<const double>();
        for (std::size_t band = 0; band < wavelengths.size(); ++band) {
            double& value = file.values[sample.offset + band];
            const double fraction = scale == Scale::Percent ? fractionOf(value) : value;
            if (!isPossible(fraction, wavelengths[band])) {
                refuse(file.placeOf(sample) +
                           ScalingText::tr("%1 at %2 nm, read as %3, is not a possible reflectance.")
                               .arg(QString::number(value), exactText(wavelengths[band]), labelOf(scale)),
                       ScalingText::tr("Correct the value, or state the right scale."));
            }
            value = fraction;
        }
    }
}

/// Some programs write XYZ with Y = 1 for white.
void scaleXyz(SampleFile& file, Scale stated) {
    std::vector<double*> values;
    for (const Sample& sample : file.samples) {
        const Series& series = file.seriesOf(sample);
        if (!series.grid && series.hasColour() && series.description.form != ColourForm::Cielab &&
            series.description.scale != Scale::Percent) {
            values.insert(values.end(), {&file.values[sample.offset], &file.values[sample.offset + 1],
                                         &file.values[sample.offset + 2]});
        }
    }
    const bool small = std::ranges::all_of(values, [](const double* value) { return *value <= largestFraction; });
    if (!values.empty() && (stated == Scale::Auto ? small : stated == Scale::Fraction)) {
        std::ranges::for_each(values, [](double* value) { *value *= 100; });
        file.notes.append(ScalingText::tr("XYZ was read with Y = 1 for white."));
    }
}

} // namespace

void applyScale(SampleFile& file, Scale stated) {
    refuseOtherQuantities(file);
    if (std::ranges::any_of(file.series, [](const Series& series) { return series.grid.has_value(); })) {
        scaleSpectra(file, scaleOfSpectra(file, stated));
    }
    scaleXyz(file, stated);
}

} // namespace chromapad::exchange
