#pragma once

#include "core/exchange/read/spectrum_cells.h"

namespace chromapad::exchange {

/// Takes the readings from each row beneath one set of headings: of a table, of CGATS, of printed lines or of a form.
class RowReader {
    Q_DECLARE_TR_FUNCTIONS(RowReader)

public:
    /// `said` is what the file says above the headings. `decode` undoes the format's way of writing text.
    RowReader(Headings headings, int line, Description said, QString (*decode)(QString), Collector& collector);

    /// Cells beyond the last count as empty. `kind` is what the row's words say that it is.
    /// `repeatsDate` is for a row whose own cell for the date was empty.
    void read(std::span<const Cell> cells, int line, RowKind kind = RowKind::Piece, bool repeatsDate = false);

    [[nodiscard]] const Headings& headings() const { return m_headings; }
    [[nodiscard]] QString nameIn(std::span<const Cell> cells) const;
    /// Whether any of its cells for values has a figure in it, be it a sound one or not.
    [[nodiscard]] bool hasAnyValue(std::span<const Cell> cells) const;
    /// The column of the first band, or else of the first value.
    [[nodiscard]] std::size_t firstValueColumn() const { return m_valueColumns.front(); }
    [[nodiscard]] std::size_t rowsRead() const { return m_rows; }

private:
    void findFields(std::span<const Cell> firstRow);
    /// True if the row says anything else than the one before.
    bool readFields(std::span<const Cell> cells);
    void passMidnight();
    void readSet(std::size_t index, std::span<const Cell> cells, int line, bool isNew);
    [[nodiscard]] Description describedSet(const ValueColumns& set, std::span<const Cell> cells) const;
    /// Leaves the description without a form if the row has no colour.
    void readColour(const ValueColumns& set, std::span<const Cell> cells, int line, Description& said);
    void addOwnColour(const ValueColumns& set, std::span<const Cell> cells);

    Headings m_headings;
    Description m_above;
    QString (*m_decode)(QString);
    Collector* m_collector;
    /// One for each set.
    std::vector<SpectrumCells> m_spectra;
    std::vector<std::size_t> m_valueColumns;
    /// Without a field for an unexplained column.
    std::vector<std::pair<const Field*, std::size_t>> m_fields;

    std::size_t m_rows = 0;
    std::string m_fieldTexts;
    QDateTime m_lastTime;
    Description m_said;
    std::vector<double> m_values;
};

} // namespace chromapad::exchange
