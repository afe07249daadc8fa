#include "core/exchange/csv.h"

#include "core/model/numbers.h"

#include <algorithm>

namespace chromapad::exchange {

std::optional<CsvRecord> CsvScanner::next() {
    if (m_position >= m_text.size()) {
        return std::nullopt;
    }
    CsvRecord record{.line = m_line};
    bool moreCells = true;
    while (moreCells) {
        record.cells.append(nextCell());
        moreCells = m_position < m_text.size() && m_text[m_position] == m_separator;
        ++m_position;
    }
    ++m_line;
    record.width = record.cells.size();
    while (!record.cells.isEmpty() && record.cells.last().isEmpty()) {
        record.cells.removeLast();
    }
    return record;
}

QString CsvScanner::nextCell() {
    while (m_position < m_text.size() && m_text[m_position] == u' ') {
        ++m_position;
    }
    QString cell = quotedText().value_or(QString());
    const qsizetype start = m_position;
    while (m_position < m_text.size() && m_text[m_position] != m_separator && m_text[m_position] != u'\n') {
        ++m_position;
    }
    return cell.append(m_text.sliced(start, m_position - start)).trimmed();
}

std::optional<QString> CsvScanner::quotedText() {
    if (!m_text.sliced(m_position).startsWith(u'"')) {
        return std::nullopt;
    }
    qsizetype end = m_text.indexOf(u'"', m_position + 1);
    while (end >= 0 && m_text.sliced(end).startsWith(u"\"\"")) {
        end = m_text.indexOf(u'"', end + 2);
    }
    // A stray quote is ordinary text. Pairing it with one in a later row would swallow the rows between.
    const QStringView after = end < 0 ? QStringView() : m_text.sliced(end + 1);
    const auto* follower = std::ranges::find_if(after, [](QChar character) { return character != u' '; });
    if (end < 0 || (follower != after.end() && *follower != m_separator && *follower != u'\n')) {
        return std::nullopt;
    }
    QString text = m_text.sliced(m_position + 1, end - m_position - 1).toString();
    m_position = end + 1;
    m_line += static_cast<int>(text.count(u'\n'));
    return text.replace("\"\"", "\"");
}

QString csvText(const QString& text) {
    QString cell = text;
    if (!cell.isEmpty() && QStringView(u"=+-@\t\r").contains(cell.front())) {
        cell.prepend(u'\'');
    }
    const auto needsQuotes = [](QChar character) { return QStringView(u",;\"\t\r\n").contains(character); };
    if (std::ranges::any_of(std::as_const(cell), needsQuotes)) {
        return u'"' + cell.replace("\"", "\"\"") + u'"';
    }
    return cell;
}

QStringList spectrumCsv(const QString& name, const Measurement& measurement) {
    const colorimetry::Spectrum& spectrum = measurement.spectrum;
    QString headings = "name";
    QString row = csvText(name);
    for (std::size_t band = 0; band < spectrum.grid().size(); ++band) {
        headings += u',' + exactText(spectrum.grid().wavelengths()[band]);
        row += u',' + exactText(spectrum.fractions()[band]);
    }
    return measurement.origin == Origin::Simulated ? QStringList{simulatedMark, headings, row}
                                                   : QStringList{headings, row};
}

} // namespace chromapad::exchange
