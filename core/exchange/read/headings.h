#pragma once

#include "core/exchange/layout/proposals.h"
#include "core/exchange/read/cells.h"

namespace chromapad::exchange {

/// The columns that hold one reading. A row has several where its sides or pieces stand beside each other.
struct ValueColumns {
    using Triple = std::array<std::size_t, 3>;

    struct Band {
        double nm;
        std::size_t index;
    };

    /// Which side, backing and piece. Without a key.
    ColumnRole place;
    /// By rising wavelength. Empty unless there are three or more.
    std::vector<Band> bands;
    /// Of CGATS: the columns that hold a wavelength, each followed by its value.
    std::vector<std::size_t> pairs;
    /// By ColourForm.
    std::array<std::optional<Triple>, 3> colours;
    std::vector<std::pair<Property, std::size_t>> figures;

    [[nodiscard]] bool hasSpectra() const { return !bands.empty() || !pairs.empty(); }
    /// To two decimals CIELAB is the finest, and it has only one scale.
    [[nodiscard]] std::optional<ColourForm> bestForm() const;
    [[nodiscard]] const Triple& columnsOf(ColourForm form) const { return *colours.at(static_cast<std::size_t>(form)); }
};

struct HeadingRows {
    std::span<const Cell> lower;
    /// Words that each stand over one or more of those, such as "Top side".
    std::span<const Cell> upper;
    /// Of each column, the first cells beneath that are not empty.
    std::span<const QStringList> beneath;
};

/// Where a table with a sample in each row keeps what.
struct Headings {
    Headings(const HeadingRows& rows, const Layout& layout);

    struct Column {
        /// From both rows. "#5" for one that has none, or the same as an earlier one.
        QString heading;
        ColumnRole role;
        bool isTaught = false;
        /// It is unused, but its words may tell sides, reels or readings apart.
        bool isUnexplained = false;
    };

    std::vector<Column> columns;
    std::vector<ValueColumns> sets;
    /// Headings such as 2024 that look like a band, but stand apart from the spectrum.
    QStringList strays;
    /// In order of preference: a row takes the first that is filled in.
    std::vector<std::size_t> names;
    /// What the headings themselves say of quantity, scale, illuminant and observer, or leave unclear.
    Description said;
    /// A cell lost from a spectrum would put this text in its last band, so a row may end before it.
    bool textFollowsSpectrum = false;
    /// Chromapad wrote the table, so its names mean just what they say.
    bool literal = false;

    [[nodiscard]] std::size_t width() const { return columns.size(); }
    /// Those of the first reading that has any.
    [[nodiscard]] std::span<const ValueColumns::Band> bands() const;
    [[nodiscard]] bool hasSpectra() const;
    [[nodiscard]] bool hasColours() const;
    [[nodiscard]] bool hasValues() const { return !sets.empty(); }
    /// The first with this role.
    [[nodiscard]] std::optional<std::size_t> columnOf(QLatin1String key) const;
};

} // namespace chromapad::exchange
