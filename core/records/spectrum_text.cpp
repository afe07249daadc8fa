#include "core/records/spectrum_text.h"

#include "core/model/numbers.h"
#include "core/records/sql.h"

namespace chromapad::records {
namespace {

using colorimetry::Grid;

QString join(std::span<const double> numbers, QChar separator) {
    QStringList texts;
    for (const double number : numbers) {
        texts.append(exactText(number));
    }
    return texts.join(separator);
}

std::vector<double> split(const QString& text, QChar separator) {
    std::vector<double> numbers;
    for (const QStringView word : QStringView(text).split(separator)) {
        const auto number = parseNumber(word);
        if (!number) {
            damagedValue("spectrum", word.toString());
        }
        numbers.push_back(*number);
    }
    return numbers;
}

Grid gridFromText(const QString& text, std::size_t bands) {
    if (!text.contains(u':')) {
        return Grid(split(text, u' '));
    }
    const std::vector<double> range = split(text, u':');
    if (range.size() != 3 || Grid::regular(range[0], range[1], bands).last() != range[2]) {
        damagedValue("spectrum", text);
    }
    return Grid::regular(range[0], range[1], bands);
}

} // namespace

QString wavelengthsText(const Grid& grid) {
    if (grid.step() && Grid::regular(grid.first(), *grid.step(), grid.size()) == grid) {
        return join(std::array{grid.first(), *grid.step(), grid.last()}, u':');
    }
    return join(grid.wavelengths(), u' ');
}

QString valuesText(std::span<const double> values) {
    return join(values, u' ');
}

std::vector<double> valuesFromText(const QString& text) {
    return split(text, u' ');
}

colorimetry::Spectrum spectrumFromText(const QString& wavelengths, const QString& values) {
    const std::vector<double> fractions = valuesFromText(values);
    try {
        return colorimetry::Spectrum::fromFractions(gridFromText(wavelengths, fractions.size()), fractions);
    } catch (const colorimetry::InvalidSpectrum&) {
        damagedValue("spectrum", wavelengths);
    }
}

} // namespace chromapad::records
