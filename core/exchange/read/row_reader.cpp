#include "core/exchange/read/row_reader.h"

#include "core/model/numbers.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

Cell cellAt(std::span<const Cell> cells, std::size_t column) {
    return column < cells.size() ? cells[column] : Cell();
}

} // namespace

RowReader::RowReader(Headings headings, int line, Description said, QString (*decode)(QString), Collector& collector)
    : m_headings(std::move(headings)), m_headingLine(line), m_above(std::move(said)), m_decode(decode),
      m_collector(&collector) {
    const auto& bands = m_headings.bands;
    for (const QString& stray : m_headings.strays) {
        collector.noteAt(line, tr("the column “%1” was not taken for part of the spectrum.").arg(stray));
    }
    for (std::size_t band = 1; band < bands.size(); ++band) {
        // One other column just where a band is missing is that band, under a heading that was mistyped.
        const std::size_t beside = band == 1 ? 2 : band - 1;
        const bool skips = bands[band].nm - bands[band - 1].nm == 2 * (bands[beside].nm - bands[beside - 1].nm);
        if (skips && std::max(bands[band].index, bands[band - 1].index) ==
                         std::min(bands[band].index, bands[band - 1].index) + 2) {
            collector.refuseAt(
                line,
                tr("the heading between %1 and %2 nm is not a wavelength.").arg(bands[band - 1].nm).arg(bands[band].nm),
                tr("Correct it."));
        }
    }
    const Description& own = m_headings.said;
    m_above.quantity = own.quantity == Quantity::Unstated ? m_above.quantity : own.quantity;
    m_above.scale = own.scale == Scale::Auto ? m_above.scale : own.scale;
    m_above.illuminant = own.illuminant ? own.illuminant : m_above.illuminant;
    m_above.otherIlluminant = own.otherIlluminant.isEmpty() ? m_above.otherIlluminant : own.otherIlluminant;
    m_above.observer = own.observer ? own.observer : m_above.observer;
}

std::size_t RowReader::firstValueColumn() const {
    if (!m_headings.bands.empty()) {
        return m_headings.bands[m_span.first].index;
    }
    return m_headings.lab.value_or(m_headings.xyz.value_or(Headings::Triple{})).front();
}

QString RowReader::nameIn(std::span<const Cell> cells) const {
    for (const std::size_t column : m_headings.names) {
        const Cell cell = cellAt(cells, column);
        if (m_headings.literal) {
            return m_decode(textOf(cell));
        }
        // Some tools wrap quotes in more quotes.
        const bool wrapped = cell.size() >= 2 && cell.starts_with('"') && cell.find('"', 1) == cell.size() - 1;
        if (const Cell name = wrapped ? cell.substr(1, cell.size() - 2) : cell; !name.empty() && !isDashes(name)) {
            return m_decode(textOf(name));
        }
    }
    return {};
}

void RowReader::read(std::span<const Cell> cells, int line) {
    if (m_rows == 0) {
        m_firstLine = line;
        // SpectraMagic tells a pair of rows apart under a heading that varies.
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (!m_headings.literal && (cells[column] == "SCI" || cells[column] == "SCE")) {
                m_headings.fields.emplace_back(fieldNamed("specular"), column);
            }
        }
    }
    m_values.clear();
    if (!m_headings.hasSpectra()) {
        readColour(cells, line);
    } else {
        m_headings.pairs.empty() ? readSpectrum(cells, line) : readPairs(cells, line);
        m_collector->add(nameIn(cells), line, m_values);
        addOwnColour(cells);
    }
    ++m_rows;
}

bool RowReader::readFields(std::span<const Cell> cells) {
    std::string texts;
    for (const auto& [field, column] : m_headings.fields) {
        texts.append(cellAt(cells, column)).push_back('\0');
    }
    if (m_rows > 0 && texts == m_fieldTexts) {
        return false;
    }
    m_fieldTexts = std::move(texts);
    m_said = m_headings.literal ? Description() : m_above;
    m_said.scale = m_percentSigns ? Scale::Percent : m_said.scale;
    for (const auto& [field, column] : m_headings.fields) {
        if (const Cell cell = cellAt(cells, column); !cell.empty() && (m_headings.literal || !isDashes(cell))) {
            field->read(m_decode(textOf(cell)), m_said);
        }
    }
    return true;
}

double RowReader::valueAt(Cell cell, double nm, int line) {
    const auto value = valueIn(cell);
    if (!value) {
        m_collector->refuseAt(line,
                              cell.empty() ? tr("there is no value at %1 nm.").arg(exactText(nm))
                                           : tr("“%1” at %2 nm is not a number.").arg(excerptOf(cell), exactText(nm)),
                              tr("Correct the value or remove the row."));
    }
    if (m_rows == 0 && m_values.empty()) {
        m_percentSigns = value->percentSign;
    } else if (value->percentSign != m_percentSigns) {
        m_collector->refuseAt(line,
                              tr("only some values have a percent sign, so the scale of “%1” at %2 nm is unclear.")
                                  .arg(excerptOf(cell), exactText(nm)),
                              tr("Give all the values the same number format."));
    }
    return value->number;
}

/// A program with fixed columns has nothing to put in those beyond an instrument's range: it writes dashes, or leaves
/// them empty in every row. A single row that stops early was cut short.
RowReader::Span RowReader::spanOf(std::span<const Cell> cells, int line) {
    const auto& bands = m_headings.bands;
    const auto unmeasured = [&](std::size_t band) {
        const Cell cell = cellAt(cells, bands[band].index);
        const bool emptyThroughout = m_rows == 0 || band < m_firstSpan.first || band >= m_firstSpan.end;
        return (bands[band].nm < 400 || bands[band].nm > 700) && (isDashes(cell) || (cell.empty() && emptyThroughout));
    };
    Span span{.first = 0, .end = bands.size()};
    while (span.first + 1 < span.end && unmeasured(span.first)) {
        ++span.first;
    }
    while (span.end > span.first + 1 && unmeasured(span.end - 1)) {
        --span.end;
    }
    if (m_rows == 0) {
        // Only empty cells bind the later rows.
        const auto isEmpty = [&](std::size_t band) { return cellAt(cells, bands[band].index).empty(); };
        m_firstSpan = {.first = isEmpty(0) ? span.first : 0,
                       .end = isEmpty(bands.size() - 1) ? span.end : bands.size()};
    } else if (span.first < m_firstSpan.first || span.end > m_firstSpan.end) {
        std::ignore = valueAt({}, bands[span.first < m_firstSpan.first ? span.first : m_firstSpan.end].nm, m_firstLine);
    }
    if (span != m_span && span.end - span.first < bands.size()) {
        m_collector->noteAt(
            line, tr("there are values only from %1 to %2 nm.").arg(bands[span.first].nm).arg(bands[span.end - 1].nm));
    }
    return span;
}

void RowReader::readSpectrum(std::span<const Cell> cells, int line) {
    const Span span = spanOf(cells, line);
    const auto bands = std::span(m_headings.bands).subspan(span.first, span.end - span.first);
    const bool newGrid = std::exchange(m_span, span) != span;
    if (newGrid) {
        std::vector<double> wavelengths(bands.size());
        std::ranges::transform(bands, wavelengths.begin(), &Headings::Column::nm);
        m_grid = m_collector->gridOf(std::move(wavelengths), m_headingLine);
    }
    for (const auto& [nm, column] : bands) {
        const Cell cell = cellAt(cells, column);
        double plain = 0;
        m_values.push_back(!m_percentSigns && readPlainDecimal(cell, plain) ? plain : valueAt(cell, nm, line));
    }
    if (readFields(cells) || newGrid) {
        m_collector->describe(m_grid, m_said);
    }
}

void RowReader::readPairs(std::span<const Cell> cells, int line) {
    std::vector<double> wavelengths;
    for (const std::size_t column : m_headings.pairs) {
        const auto nm = numberIn(cellAt(cells, column));
        if (!nm) {
            m_collector->refuseAt(line, tr("“%1” is not a wavelength.").arg(excerptOf(cellAt(cells, column))),
                                  tr("Export the file again."));
        }
        wavelengths.push_back(*nm);
        m_values.push_back(valueAt(cellAt(cells, column + 1), *nm, line));
    }
    if (wavelengths.front() > wavelengths.back()) {
        std::ranges::reverse(wavelengths);
        std::ranges::reverse(m_values);
    }
    readFields(cells);
    m_collector->describe(m_collector->gridOf(std::move(wavelengths), line), m_said);
}

void RowReader::readColour(std::span<const Cell> cells, int line) {
    readFields(cells);
    // To two decimals, CIELAB is the finer of the two, and it has only one scale.
    const bool useXyz = m_headings.xyz && (!m_headings.lab || m_said.form == ColourForm::Xyz);
    m_said.form = useXyz ? ColourForm::Xyz : ColourForm::Cielab;
    for (const std::size_t column : useXyz ? *m_headings.xyz : *m_headings.lab) {
        const auto value = numberIn(cellAt(cells, column));
        if (!value) {
            m_collector->refuseAt(
                line, tr("“%1” is not a number of %2.").arg(excerptOf(cellAt(cells, column)), labelOf(*m_said.form)),
                tr("Correct the value or remove the row."));
        }
        m_values.push_back(*value);
    }
    m_collector->describe(std::nullopt, m_said);
    m_collector->add(nameIn(cells), line, m_values);
}

void RowReader::addOwnColour(std::span<const Cell> cells) {
    if (!m_headings.hasColours() || !m_collector->wantsOwnColour()) {
        return;
    }
    const Headings::Triple& columns = m_headings.lab ? *m_headings.lab : *m_headings.xyz;
    const auto part = [&](std::size_t index) { return numberIn(cellAt(cells, columns.at(index))); };
    if (part(0) && part(1) && part(2)) {
        m_collector->addOwnColour(m_headings.lab ? ColourForm::Cielab : ColourForm::Xyz,
                                  {*part(0), *part(1), *part(2)});
    }
}

} // namespace chromapad::exchange
