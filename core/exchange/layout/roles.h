#pragma once

#include "core/model/figures.h"
#include "core/model/pad_terms.h"

/// What a column, or a label, can hold.
namespace chromapad::exchange {

struct Field;

/// The keys that are neither a field's nor a property's. Permanent.
namespace role {
inline constexpr QLatin1String ignore{"ignore"};
/// Of the row, where no column names the reel.
inline constexpr QLatin1String name{"name"};
/// Words that tell pieces from means, summaries and standards.
inline constexpr QLatin1String kind{"kind"};
/// The two columns of a long table: a wavelength or a property's name, and its value.
inline constexpr QLatin1String label{"label"};
inline constexpr QLatin1String value{"value"};
} // namespace role

struct ColumnRole {
    /// Empty for none. A wavelength is its own key.
    QString key;
    // For a row that holds several readings: which of them this value belongs to.
    std::optional<Side> side;
    std::optional<Backing> backing;
    int piece = 0;

    /// "date", "brightness", "wire.L", "top.2.opacity". Absent if there is no such role.
    [[nodiscard]] static std::optional<ColumnRole> parse(const QString& text);
    [[nodiscard]] QString text() const;
    [[nodiscard]] QString label() const;

    [[nodiscard]] bool isUnused() const { return key.isEmpty() || key == role::ignore; }
    /// Null unless it says something about the reading or its pad.
    [[nodiscard]] const Field* field() const;
    [[nodiscard]] std::optional<double> wavelength() const;
    [[nodiscard]] std::optional<Property> figure() const;
    /// L, a, b, X, Y, Z, Rx, Ry, Rz: from 0 to 8.
    [[nodiscard]] std::optional<int> partOfColour() const;
    [[nodiscard]] bool isValue() const { return partOfColour() || figure() || wavelength(); }

    [[nodiscard]] bool operator==(const ColumnRole&) const = default;
};

[[nodiscard]] QString roleKeyOf(const Field& field);
/// The usual ones first. Without wavelengths, pieces and backings.
[[nodiscard]] std::vector<ColumnRole> rolesToOffer();

} // namespace chromapad::exchange
