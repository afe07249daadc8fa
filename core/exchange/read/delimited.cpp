#include "core/exchange/read/delimited.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// Whether the text's first line goes on as a row of values does.
bool runsIntoRow(Cell text, char separator) {
    const std::size_t end = text.find('\n');
    if (end == Cell::npos) {
        return false;
    }
    std::size_t values = 0;
    for (std::size_t at = text.find(separator); at < end;) {
        const std::size_t next = std::min(text.find(separator, at + 1), end);
        values = valueIn(trimmed(text.substr(at + 1, next - at - 1))) ? values + 1 : 0;
        if (values >= 3 && separator != ' ') {
            return true;
        }
        at = next;
    }
    return false;
}

} // namespace

QString Record::text() const {
    QStringList words;
    for (const Cell cell : cells) {
        words.append(textOf(cell));
    }
    return words.join(u' ').simplified();
}

bool Scanner::next(Record& record) {
    while (m_position < m_text.size()) {
        m_collector->advance(m_position, m_text.size());
        readRecord(record);
        if (!record.cells.empty()) {
            return true;
        }
    }
    return false;
}

void Scanner::skipPadding(std::size_t& position) const {
    while (position < m_text.size() && (m_text[position] == ' ' || (m_separator == ' ' && m_text[position] == '\t'))) {
        ++position;
    }
}

void Scanner::readRecord(Record& record) {
    record.line = m_line;
    record.cells.clear();
    record.rewritten.clear();
    const std::size_t start = m_position;
    for (bool more = true; more;) {
        // Most cells are plain, and these calls would take a third of the time.
        const char lead = m_position < m_text.size() ? m_text[m_position] : '\n';
        const bool isPlain = lead != ' ' && lead != '\t' && lead != '"';
        if (!isPlain) {
            skipPadding(m_position);
        }
        std::optional<Cell> cell = isPlain ? std::nullopt : quotedCell(record);
        const Cell rest(m_text.data() + m_position, m_text.size() - m_position);
        std::size_t length = 0;
        while (length < rest.size() && !endsCell(rest[length])) {
            ++length;
        }
        m_position += length;
        cell = trimmed(cell.value_or(Cell(rest.data(), length)));
        // Between blanks, the unit in "400 nm" is not a cell of its own.
        if (m_separator != ' ' || record.cells.empty() || (cell != "nm" && cell != "(nm)" && cell != "[nm]")) {
            record.cells.push_back(*cell);
        }
        more = m_position < m_text.size() && m_text[m_position] != '\n';
        if (const std::size_t soFar = m_position++ - start; soFar > limits::lineMiB * limits::mebibyte) {
            m_collector->requireLineLength(soFar, record.line);
        }
    }
    ++m_line;
    record.width = record.cells.size();
    while (!record.cells.empty() && record.cells.back().empty()) {
        record.cells.pop_back();
    }
    record.width = m_separator == ' ' ? record.cells.size() : record.width;
}

std::optional<Cell> Scanner::quotedCell(Record& record) {
    if (m_position >= m_text.size() || m_text[m_position] != '"') {
        return std::nullopt;
    }
    std::size_t end = m_text.find('"', m_position + 1);
    while (end != Cell::npos && m_text.substr(end).starts_with("\"\"")) {
        end = m_text.find('"', end + 2);
    }
    // A stray quote is ordinary text. Pairing it with one in a later row would swallow the rows between.
    const std::size_t follower =
        end == Cell::npos ? end : m_text.find_first_not_of(m_separator == ' ' ? "" : " ", end + 1);
    if (end == Cell::npos || (follower != Cell::npos && !endsCell(m_text[follower]))) {
        return std::nullopt;
    }
    const Cell content = m_text.substr(m_position + 1, end - m_position - 1);
    if (!m_collector->inWorkbook() && runsIntoRow(content, m_separator)) {
        return std::nullopt;
    }
    m_position = end + 1;
    if (!m_collector->inWorkbook()) {
        m_line += static_cast<int>(std::ranges::count(content, '\n'));
    }
    if (content.find('"') == Cell::npos) {
        return content;
    }
    return record.rewritten.emplace_back(
        QByteArray(content.data(), std::ssize(content)).replace("\"\"", "\"").toStdString());
}

} // namespace chromapad::exchange
