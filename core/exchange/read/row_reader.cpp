#include "core/exchange/read/row_reader.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

bool hasDigit(Cell cell) {
    return cell.find_first_of("0123456789") != Cell::npos || numberIn(cell);
}

} // namespace

RowReader::RowReader(Headings headings, int line, Description said, QString (*decode)(QString), Collector& collector)
    : m_headings(std::move(headings)), m_above(std::move(said)), m_decode(decode), m_collector(&collector) {
    for (const QString& stray : m_headings.hasSpectra() ? m_headings.strays : QStringList()) {
        collector.noteAt(line, tr("the column “%1” was not taken for part of the spectrum.").arg(stray));
    }
    for (const ValueColumns& set : m_headings.sets) {
        m_spectra.emplace_back(set, line, collector);
    }
    for (std::size_t column = 0; column < m_headings.width(); ++column) {
        if (const ColumnRole& role = m_headings.columns[column].role; role.isValue() || role.key == role::value) {
            m_valueColumns.push_back(column);
        }
    }
    if (const auto bands = m_headings.bands(); !bands.empty()) {
        // The outer bands may be empty.
        m_valueColumns.insert(m_valueColumns.begin(), bands[bands.size() / 2].index);
    }
    const Description& own = m_headings.said;
    m_above.quantity = own.quantity == Quantity::Unstated ? m_above.quantity : own.quantity;
    m_above.scale = own.scale == Scale::Auto ? m_above.scale : own.scale;
    m_above.illuminant = own.illuminant ? own.illuminant : m_above.illuminant;
    m_above.otherIlluminant = own.otherIlluminant.isEmpty() ? m_above.otherIlluminant : own.otherIlluminant;
    m_above.observer = own.observer ? own.observer : m_above.observer;
    std::ranges::copy_if(own.unclear, std::back_inserter(m_above.unclear), [this](const Unclear& unclear) {
        return unclear.about != Unclear::About::Reel || m_above.details.sample.isEmpty();
    });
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

bool RowReader::hasAnyValue(std::span<const Cell> cells) const {
    return std::ranges::any_of(m_valueColumns, [cells](std::size_t column) { return hasDigit(cellAt(cells, column)); });
}

void RowReader::findFields(std::span<const Cell> firstRow) {
    for (std::size_t index = 0; index < m_headings.width(); ++index) {
        const Headings::Column& column = m_headings.columns[index];
        const Cell cell = cellAt(firstRow, index);
        // SpectraMagic tells a pair of rows apart under a heading that varies.
        const bool isGloss = !m_headings.literal && !column.isTaught && (cell == "SCI" || cell == "SCE");
        const Field* field = isGloss ? fieldNamed("specular") : column.role.field();
        if (field != nullptr || column.isUnexplained) {
            m_fields.emplace_back(field, index);
        }
        const bool isInColour = std::ranges::any_of(m_headings.sets, [index](const ValueColumns& set) {
            return set.bestForm() && std::ranges::count(set.columnsOf(*set.bestForm()), index) > 0;
        });
        const bool isHalfColour = column.role.partOfColour() && !isInColour && !m_headings.literal;
        const bool isOfLongTable =
            (column.role.key == role::label || column.role.key == role::value) && m_headings.sets.front().pairs.empty();
        const bool isBlank = column.heading.startsWith(u'#') && cell.empty();
        if ((column.role.isUnused() && !isGloss && !isBlank) || isHalfColour || isOfLongTable) {
            m_collector->leaveOutColumn(column.heading);
        }
    }
    // The time needs its date, and a filter counts only where nothing better names the UV.
    std::ranges::stable_partition(m_fields, [](const auto& entry) {
        return entry.first != fieldNamed("time") && entry.first != fieldNamed("filter");
    });
}

/// A night shift writes its date once.
void RowReader::passMidnight() {
    constexpr qint64 halfDay = qint64{12} * 3600;
    while (m_said.takenAt.secsTo(m_lastTime) > halfDay) {
        m_said.takenAt = m_said.takenAt.addDays(1);
        m_collector->note(
            tr("Where the time passes midnight beneath a date that is written once, the next day was taken."));
    }
}

void RowReader::read(std::span<const Cell> cells, int line, RowKind kind, bool repeatsDate) {
    if (m_rows == 0) {
        findFields(cells);
    }
    bool isNew = readFields(cells);
    if (repeatsDate) {
        passMidnight();
    }
    m_lastTime = m_said.takenAt;
    if (kind != RowKind::Piece) {
        m_said.own.kind = kind;
        m_fieldTexts = "\n"; // unlike any row's
        isNew = true;
    }
    for (std::size_t set = 0; set < m_headings.sets.size(); ++set) {
        readSet(set, cells, line, isNew || m_headings.sets.size() > 1);
    }
    ++m_rows;
}

bool RowReader::readFields(std::span<const Cell> cells) {
    std::string texts;
    for (const auto& [field, column] : m_fields) {
        texts.append(cellAt(cells, column)).push_back('\0');
    }
    if (m_rows > 0 && texts == m_fieldTexts) {
        return false;
    }
    m_fieldTexts = std::move(texts);
    m_said = m_headings.literal ? Description() : m_above;
    for (const auto& [field, column] : m_fields) {
        const Cell cell = cellAt(cells, column);
        const QString text = !m_headings.literal && isDashes(cell) ? QString() : m_decode(textOf(cell));
        if (field == nullptr) {
            m_said.unexplained.insert(m_headings.columns[column].heading, text);
        } else if (!m_headings.literal) {
            m_collector->interpreter().readCell(*field, text, m_said);
        } else if (!text.isEmpty()) {
            field->read(text, m_said);
        }
    }
    m_said.literal = m_headings.literal;
    return true;
}

Description RowReader::describedSet(const ValueColumns& set, std::span<const Cell> cells) const {
    Description said = m_said;
    if (set.place.side) {
        said.side = set.place.side;
        std::erase_if(said.unclear, [](const Unclear& unclear) { return unclear.isAbout<Side>(); });
    }
    said.backing = set.place.backing ? set.place.backing : said.backing;
    said.own.piece = set.place.piece > 0 ? set.place.piece : said.own.piece;
    for (const auto& [property, column] : set.figures) {
        Interpreter::readFigure(property, textOf(cellAt(cells, column)), m_collector->statedScale(), said);
    }
    return said;
}

void RowReader::readSet(std::size_t index, std::span<const Cell> cells, int line, bool isNew) {
    const ValueColumns& set = m_headings.sets[index];
    m_values.clear();
    // A row with other readings or figures need not have this spectrum.
    const bool mayLackSpectrum = m_headings.sets.size() > 1 || !set.figures.empty();
    const auto isFilled = [cells](const ValueColumns::Band& band) { return hasDigit(cellAt(cells, band.index)); };
    if (set.hasSpectra() && (!mayLackSpectrum || !set.pairs.empty() || std::ranges::any_of(set.bands, isFilled))) {
        SpectrumCells& spectrum = m_spectra[index];
        if (spectrum.read(cells, line, m_values) || isNew || mayLackSpectrum) {
            Description said = describedSet(set, cells);
            said.scale = spectrum.hasPercentSigns() ? Scale::Percent : said.scale;
            said.form.reset();
            m_collector->describe(spectrum.grid(), std::move(said));
        }
        m_collector->add(nameIn(cells), line, m_values);
        return addOwnColour(set, cells);
    }
    Description said = describedSet(set, cells);
    readColour(set, cells, line, said);
    const auto isOfFigure = [](const Unclear& unclear) { return unclear.about == Unclear::About::Figure; };
    if (said.form || !said.own.figures.empty() || !said.own.companions.isEmpty() ||
        std::ranges::any_of(said.unclear, isOfFigure)) {
        m_collector->describe(std::nullopt, std::move(said));
        m_collector->add(nameIn(cells), line, m_values);
    }
}

void RowReader::readColour(const ValueColumns& set, std::span<const Cell> cells, int line, Description& said) {
    const bool hasStatedForm = said.form && set.colours.at(static_cast<std::size_t>(*said.form));
    said.form = hasStatedForm ? said.form : set.bestForm();
    const auto isFilled = [cells](std::size_t column) { return hasDigit(cellAt(cells, column)); };
    if (!said.form || std::ranges::none_of(set.columnsOf(*said.form), isFilled)) {
        return said.form.reset();
    }
    for (const std::size_t column : set.columnsOf(*said.form)) {
        const auto value = valueIn(cellAt(cells, column));
        if (!value) {
            m_collector->refuseAt(
                line, tr("“%1” is not a number of %2.").arg(excerptOf(cellAt(cells, column)), labelOf(*said.form)),
                tr("Correct the value or remove the row."));
        }
        m_values.push_back(value->number);
    }
}

void RowReader::addOwnColour(const ValueColumns& set, std::span<const Cell> cells) {
    const auto form = set.bestForm();
    if (!form || form == ColourForm::Filters || !m_collector->wantsOwnColour()) {
        return;
    }
    const auto part = [&](std::size_t index) { return numberIn(cellAt(cells, set.columnsOf(*form).at(index))); };
    if (part(0) && part(1) && part(2)) {
        m_collector->addOwnColour(*form, {*part(0), *part(1), *part(2)});
    }
}

} // namespace chromapad::exchange
