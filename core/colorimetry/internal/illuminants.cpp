#include "illuminants.h"

#include "interpolation.h"
#include "tables.h"

#include <algorithm>
#include <cmath>

namespace chromapad::colorimetry {
namespace {

/// In the order of the enumeration, which is also that of the tables' columns.
constexpr std::array<std::string_view, 18> names{"A",      "C",      "D50",     "D55",      "D65",    "D75",
                                                 "FL2",    "FL7",    "FL11",    "LED-B1",   "LED-B2", "LED-B3",
                                                 "LED-B4", "LED-B5", "LED-BH1", "LED-RGB1", "LED-V1", "LED-V2"};

constexpr std::size_t indexOf(Illuminant illuminant) {
    return static_cast<std::size_t>(illuminant);
}

struct Table {
    std::vector<double> bands;
    std::vector<double> power;
};

template <typename Rows>
Table column(const Rows& rows, Illuminant illuminant, Illuminant firstColumn) {
    Table table;
    for (const auto& row : rows) {
        if (const double power = row.at(1 + indexOf(illuminant) - indexOf(firstColumn)); !std::isnan(power)) {
            table.bands.push_back(row[0]);
            table.power.push_back(power);
        }
    }
    return table;
}

Table tableOf(Illuminant illuminant) {
    if (illuminant >= Illuminant::LedB1) {
        return column(tables::ledIlluminants(), illuminant, Illuminant::LedB1);
    }
    if (illuminant >= Illuminant::Fl2) {
        return column(tables::fluorescentIlluminants(), illuminant, Illuminant::Fl2);
    }
    return column(tables::classicIlluminants(), illuminant, Illuminant::A);
}

/// The CIE defines A by Planck's law with c₂ = 1.435·10⁷ nm·K and 2848 K, and as 100 at 560 nm.
double powerOfA(double nm) {
    const auto radiance = [](double at) { return std::pow(at, -5) / std::expm1(1.435e7 / (2848 * at)); };
    return 100 * radiance(nm) / radiance(560);
}

/// D65 is the one illuminant that is defined by linear interpolation of its 5 nm table.
double powerOfD65(const Table& table, int nm) {
    constexpr std::size_t step = 5;
    const auto offset = static_cast<std::size_t>(nm - firstCieWavelength);
    const std::size_t above = std::min(offset / step + 1, table.power.size() - 1);
    return std::lerp(table.power[offset / step], table.power[above], static_cast<double>(offset % step) / step);
}

internal::Curve<double> curveOf(Illuminant illuminant) {
    const Table table = tableOf(illuminant);
    internal::Curve<double> curve{.name = name(illuminant)};
    for (int nm = firstCieWavelength; nm <= lastCieWavelength; ++nm) {
        if (illuminant == Illuminant::A) {
            curve.values.push_back(powerOfA(nm));
        } else if (illuminant == Illuminant::D65) {
            curve.values.push_back(powerOfD65(table, nm));
        } else {
            curve.values.push_back(internal::stencilAt(table.bands, nm).appliedTo(table.power));
        }
    }
    return curve;
}

} // namespace

std::span<const Illuminant> allIlluminants() {
    static constexpr auto all = [] {
        std::array<Illuminant, names.size()> illuminants{};
        for (std::size_t i = 0; i < illuminants.size(); ++i) {
            illuminants.at(i) = static_cast<Illuminant>(i);
        }
        return illuminants;
    }();
    return all;
}

std::string name(Illuminant illuminant) {
    return std::string(names.at(indexOf(illuminant)));
}

std::optional<Illuminant> illuminantNamed(std::string_view text) {
    std::string wanted(text);
    // Not std::toupper, which follows the locale.
    for (char& letter : wanted) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    if (wanted.starts_with('F') && !wanted.starts_with("FL")) {
        wanted = "FL" + wanted.substr(1);
    }
    for (const Illuminant illuminant : allIlluminants()) {
        if (name(illuminant) == wanted) {
            return illuminant;
        }
    }
    return std::nullopt;
}

std::shared_ptr<const internal::Curve<double>> internal::powerOf(Illuminant illuminant) {
    static const auto curves = [] {
        std::vector<std::shared_ptr<const Curve<double>>> all;
        for (const Illuminant each : allIlluminants()) {
            all.push_back(std::make_shared<const Curve<double>>(curveOf(each)));
        }
        return all;
    }();
    return curves.at(indexOf(illuminant));
}

} // namespace chromapad::colorimetry
