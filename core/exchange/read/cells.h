#pragma once

#include "core/exchange/samples.h"

#include <charconv>
#include <cmath>
#include <string_view>

/// What a single cell or word means. Cells are views of UTF-8, since most are numbers and never need to be more.
namespace chromapad::exchange {

using Cell = std::string_view;

[[nodiscard]] inline bool isBlank(char character) {
    return character == ' ' || character == '\t';
}

[[nodiscard]] inline Cell trimmed(Cell cell) {
    while (!cell.empty() && isBlank(cell.front())) {
        cell.remove_prefix(1);
    }
    while (!cell.empty() && isBlank(cell.back())) {
        cell.remove_suffix(1);
    }
    return cell;
}

/// Trimmed, and with its accents composed.
[[nodiscard]] QString textOf(Cell cell);
/// Shortened, for a message.
[[nodiscard]] QString excerptOf(Cell cell);

/// With a plus sign, a decimal comma, or another script's digits or minus.
[[nodiscard]] std::optional<double> typedNumberIn(Cell cell);

/// A finite number. No value here is in the thousands, so a comma can only be a decimal comma.
[[nodiscard]] inline std::optional<double> numberIn(Cell cell) {
    double value = 0;
    const char* const last = cell.data() + cell.size();
    const auto [end, error] = std::from_chars(cell.data(), last, value);
    return error == std::errc() && end == last && std::isfinite(value) ? value : typedNumberIn(cell);
}

/// Digits with at most one point, as nearly every value in a large file is. False for anything else.
/// Up to 15 digits and their power of ten are both exact in a double, so one division rounds as from_chars() does.
[[nodiscard]] inline bool readPlainDecimal(Cell cell, double& value) {
    static constexpr std::array powers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    if (cell.size() < 2 || cell.size() > powers.size()) {
        return false;
    }
    std::int64_t digits = 0;
    std::size_t point = cell.size();
    for (std::size_t at = 0; at < cell.size(); ++at) {
        if (cell[at] >= '0' && cell[at] <= '9') {
            digits = 10 * digits + (cell[at] - '0');
        } else if (cell[at] == '.' && point == cell.size()) {
            point = at;
        } else {
            return false;
        }
    }
    value = static_cast<double>(digits) / powers[point == cell.size() ? 0 : cell.size() - 1 - point];
    return true;
}

struct Value {
    double number = 0;
    bool percentSign = false;
};

[[nodiscard]] inline std::optional<Value> valueIn(Cell cell) {
    const bool percentSign = cell.ends_with('%');
    const auto number = numberIn(percentSign ? trimmed(cell.substr(0, cell.size() - 1)) : cell);
    return number ? std::optional(Value{*number, percentSign}) : std::nullopt;
}

/// "------", which some programs write for an empty cell.
[[nodiscard]] inline bool isDashes(Cell cell) {
    return !cell.empty() && cell.find_first_not_of('-') == Cell::npos;
}

struct Band {
    double nm = 0;
    /// What the heading has besides the wavelength and its unit, such as "%T".
    QString rest;
};

/// 400, 400 nm, nm400, R400, SPECTRAL_NM_400, 400[nm], %T 400 and the like.
[[nodiscard]] std::optional<Band> bandIn(Cell cell);

/// "nm", "Wavelength (nm)", "λ"
[[nodiscard]] bool namesWavelength(const QString& heading);

/// From a heading that is nothing but a quantity or a unit, such as "%R", "Abs." or "[counts]". False if it is more.
/// A single letter counts only if `lettersCount`, since samples are named A, B and C too.
bool readQuantityHeading(const QString& heading, bool lettersCount, Description& description);

/// The same for a title or a table's corner, which is not trusted with the scale. False if it names no quantity.
bool readCorner(const QString& text, Description& description);

} // namespace chromapad::exchange
