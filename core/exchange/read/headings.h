#pragma once

#include "core/exchange/fields.h"
#include "core/exchange/read/cells.h"

namespace chromapad::exchange {

/// Where a table with a sample in each row keeps what, as its headings say.
struct Headings {
    explicit Headings(std::span<const Cell> cells);

    using Triple = std::array<std::size_t, 3>;

    struct Column {
        double nm;
        std::size_t index;
    };

    /// By rising wavelength. Empty unless there are three or more.
    std::vector<Column> bands;
    /// Headings such as R457 that look like a band, but stand apart from the spectrum.
    QStringList strays;
    /// Of CGATS: the columns that hold a wavelength, each followed by its value.
    std::vector<std::size_t> pairs;
    std::optional<Triple> xyz;
    std::optional<Triple> lab;
    /// In order of preference: a row takes the first that is filled in.
    std::vector<std::size_t> names;
    std::vector<std::pair<const Field*, std::size_t>> fields;
    /// What the headings themselves say of quantity, scale, illuminant and observer.
    Description said;
    std::size_t width = 0;
    /// A cell lost from a spectrum would put this text in its last band, so a row may end before it.
    bool textFollowsSpectrum = false;
    /// Chromapad wrote the table, so its names mean just what they say.
    bool literal = false;

    [[nodiscard]] bool hasSpectra() const { return !bands.empty() || !pairs.empty(); }
    [[nodiscard]] bool hasColours() const { return xyz || lab; }
};

} // namespace chromapad::exchange
