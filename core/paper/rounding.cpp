#include "rounding.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>

namespace chromapad::paper {
namespace {

/// The number 0.digits × 10^wholeDigits. Zero has no digits.
struct Decimal {
    bool negative = false;
    std::string digits;
    int wholeDigits = 1;

    [[nodiscard]] char digitAt(int index) const {
        return index >= 0 && index < std::ssize(digits) ? digits[static_cast<std::size_t>(index)] : '0';
    }
};

Decimal shortestDecimal(double value) {
    if (!std::isfinite(value)) {
        throw std::invalid_argument("only a finite number can be rounded");
    }
    if (value == 0) {
        return {};
    }
    std::array<char, 32> buffer{};
    char* const end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), std::abs(value), std::chars_format::scientific).ptr;
    const std::string text(buffer.data(), end);
    const std::size_t exponent = text.find('e');
    Decimal decimal{.negative = value < 0,
                    .digits = text.substr(0, exponent),
                    .wholeDigits = std::stoi(text.substr(exponent + 1)) + 1};
    std::erase(decimal.digits, '.');
    return decimal;
}

Decimal keepDigits(Decimal decimal, int count) {
    const bool up = decimal.digitAt(count) >= '5';
    decimal.digits.resize(static_cast<std::size_t>(std::clamp(count, 0, static_cast<int>(decimal.digits.size()))));
    if (!up) {
        return decimal;
    }
    while (decimal.digits.ends_with('9')) {
        decimal.digits.pop_back();
    }
    if (decimal.digits.empty()) {
        decimal.digits.push_back('1');
        ++decimal.wholeDigits;
    } else {
        ++decimal.digits.back();
    }
    return decimal;
}

std::string write(const Decimal& decimal, int decimals) {
    std::string text = decimal.negative && !decimal.digits.empty() ? "-" : "";
    for (int index = std::min(0, decimal.wholeDigits - 1); index < decimal.wholeDigits + decimals; ++index) {
        if (index == decimal.wholeDigits) {
            text += '.';
        }
        text += decimal.digitAt(index);
    }
    return text;
}

/// Identical pieces have an MCDM near 1e-15, whose figures would be those of the arithmetic, not of the paper.
double withoutArithmeticNoise(double value) {
    return std::abs(value) < 1e-9 ? 0 : value;
}

} // namespace

std::string toDecimals(double value, int decimals) {
    if (decimals < 0) {
        throw std::invalid_argument("the number of decimals cannot be negative");
    }
    const Decimal exact = shortestDecimal(value);
    return write(keepDigits(exact, exact.wholeDigits + decimals), decimals);
}

std::string toSignificantFigures(double value, int figures) {
    if (figures < 1) {
        throw std::invalid_argument("at least one significant figure is needed");
    }
    const Decimal rounded = keepDigits(shortestDecimal(value), figures);
    return write(rounded, std::max(0, figures - rounded.wholeDigits));
}

ReportedSide reported(const SideStatistics& side) {
    const auto round = [](double value, int figures) {
        return toSignificantFigures(withoutArithmeticNoise(value), figures);
    };
    return {.L = round(side.mean.L, 3),
            .a = round(side.mean.a, 3),
            .b = round(side.mean.b, 3),
            .mcdm = round(side.mcdm, 2)};
}

} // namespace chromapad::paper
