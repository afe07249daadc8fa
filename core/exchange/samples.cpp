#include "core/exchange/samples.h"

namespace chromapad::exchange {

std::span<const Term<Quantity>> termsOf(Quantity /*tag*/) {
    static constexpr Term<Quantity> terms[] = {
        {Quantity::Unstated, "unknown", QT_TRANSLATE_NOOP("Terms", "not stated")},
        {Quantity::Reflectance, "reflectance", QT_TRANSLATE_NOOP("Terms", "reflectance")},
        {Quantity::Transmittance, "transmittance", QT_TRANSLATE_NOOP("Terms", "transmittance")},
        {Quantity::Absorbance, "absorbance", QT_TRANSLATE_NOOP("Terms", "absorbance")},
        {Quantity::Power, "power", QT_TRANSLATE_NOOP("Terms", "the power of a lamp or light source")},
        {Quantity::Counts, "counts", QT_TRANSLATE_NOOP("Terms", "raw detector counts")},
    };
    return terms;
}

std::optional<colorimetry::Spectrum> SampleFile::spectrumOf(const Sample& sample) const {
    const auto& grid = seriesOf(sample).grid;
    if (!grid) {
        return std::nullopt;
    }
    const auto fractions = valuesOf(sample);
    return colorimetry::Spectrum::fromFractions(*grid, {fractions.begin(), fractions.end()});
}

std::optional<DirectColour> SampleFile::directColourOf(const Sample& sample) const {
    const Description& description = seriesOf(sample).description;
    if (seriesOf(sample).grid || !description.form || !description.illuminant || !description.observer) {
        return std::nullopt;
    }
    const auto figures = valuesOf(sample);
    return DirectColour{.form = *description.form,
                        .values = {figures[0], figures[1], figures[2]},
                        .illuminant = *description.illuminant,
                        .observer = *description.observer};
}

Measurement SampleFile::measurementOf(const Sample& sample) const {
    const Description& description = seriesOf(sample).description;
    const bool simulated = description.simulated || description.conditions.instrument.isSimulated();
    std::optional<int> meanOf = particularsOf(sample).count;
    if (meanOf == 1 || (!meanOf && sample.kind == RowKind::Mean)) {
        meanOf = meanOf ? std::nullopt : std::optional(0);
    }
    return {.spectrum = spectrumOf(sample),
            .directColour = directColourOf(sample),
            .figures = particularsOf(sample).figures,
            .meanOf = meanOf,
            .conditions = description.conditions,
            .origin = simulated ? Origin::Simulated : Origin::Imported,
            .takenAt = sample.takenAt,
            .name = sample.name,
            .layout = layout.name};
}

QString SampleFile::placeOf(const Sample& sample) const {
    return placeText(seriesOf(sample).sheet, sample.line);
}

QString placeText(const QString& sheet, int line) {
    if (line == 0) {
        return {};
    }
    if (line < 0) {
        return QCoreApplication::translate("Exchange", "column %1").arg(-line) + ": ";
    }
    return (sheet.isEmpty()
                ? QCoreApplication::translate("Exchange", "line %1").arg(line)
                : QCoreApplication::translate("Exchange", "sheet “%1”, row %2").arg(sheet, QString::number(line))) +
           ": ";
}

} // namespace chromapad::exchange
