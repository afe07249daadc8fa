#include "core/exchange/read/formats.h"
#include "core/exchange/read/prose.h"
#include "core/exchange/read/row_reader.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

constexpr std::string_view beginFormat = "BEGIN_DATA_FORMAT";

enum class Empties { Dropped, Kept };

/// Appends the words of a line. With a blank as `separator` any white space separates, and otherwise only that
/// character, so that an unquoted name may hold blanks. Outside quotes, a `#` that begins a word begins a comment.
void split(std::string_view line, char separator, Empties empties, std::vector<Cell>& words) {
    const char* at = line.data();
    const char* const end = at + line.size();
    const auto separates = [separator](char character) {
        return separator == ' ' ? isBlank(character) : character == separator;
    };
    while (at < end && *at != '#') {
        if (separates(*at) || *at == ' ') {
            if (*at == separator && empties == Empties::Kept) {
                words.emplace_back();
            }
            ++at;
            continue;
        }
        const char* const first = at;
        const bool quoted = *first == '"';
        for (bool inside = false; quoted && at < end && (inside || *at == '"'); ++at) {
            inside = inside != (*at == '"');
        }
        at = std::find_if(at, end, separates);
        Cell word = trimmed({first, at});
        while (quoted && word.size() >= 2 && word.starts_with('"') && word.ends_with('"')) {
            word = word.substr(1, word.size() - 2);
        }
        words.push_back(word);
        at += at < end ? 1 : 0;
    }
}

class CgatsReader {
    Q_DECLARE_TR_FUNCTIONS(CgatsReader)

public:
    explicit CgatsReader(Collector& collector) : m_collector(collector) {}

    void read(std::string_view text) {
        // A spreadsheet may have put its own separator throughout.
        const std::size_t after = text.find(beginFormat) + beginFormat.size();
        m_sheetSeparator = after < text.size() && (text[after] == ',' || text[after] == ';') ? text[after] : ' ';
        for (std::size_t start = 0; start < text.size();) {
            const std::size_t end = std::min(text.find('\n', start), text.size());
            m_collector.requireLineLength(end - start, ++m_line);
            m_collector.advance(start, text.size());
            readLine(text.substr(start, end - start));
            start = end + 1;
        }
        if (m_part != Part::Header || m_awaitingData) {
            m_collector.refuseAt(m_line, tr("the file ends before END_DATA, so it was cut short."),
                                 tr("Export or copy it again."));
        }
        if (m_tables == 1 && m_declaredSets && *m_declaredSets != static_cast<double>(m_collector.count()) &&
            m_collector.count() > 0) {
            m_collector.note(
                tr("NUMBER_OF_SETS says %1, but the file has %2 rows.").arg(*m_declaredSets).arg(m_collector.count()));
        }
    }

private:
    enum class Part { Header, Format, Data };

    void readLine(std::string_view line) {
        if (m_part == Part::Data && !trimmed(line).starts_with("END_DATA")) {
            return readData(line);
        }
        std::vector<Cell> words;
        split(line, m_sheetSeparator, Empties::Dropped, words);
        if (words.empty()) {
            return;
        }
        if (m_part == Part::Data) {
            requireWholeRow();
            m_part = Part::Header;
            m_inheritedUv = std::exchange(m_said.conditions.optics.uv, UvMode::Unknown);
        } else if (m_part == Part::Format || words.front() == beginFormat) {
            readFormat(words);
        } else if (words.front() == "BEGIN_DATA") {
            beginData();
        } else {
            readKeyword(words);
        }
    }

    void readFormat(const std::vector<Cell>& words) {
        for (const Cell word : words) {
            if (word == beginFormat) {
                m_names.clear();
                m_part = Part::Format;
                m_formatLine = m_line;
                m_awaitingData = true;
            } else if (word == "END_DATA_FORMAT") {
                m_part = Part::Header;
            } else {
                m_names.push_back(word);
            }
        }
    }

    void readKeyword(const std::vector<Cell>& words) {
        static const QRegularExpression condition = wordPattern(R"(Measurement.?Condition=M\d)");
        const QString keyword = textOf(words.front());
        QStringList parts;
        std::transform(words.begin() + 1, words.end(), std::back_inserter(parts), textOf);
        const QString value = unescaped(parts.join(u' '));
        const auto number = words.size() > 1 ? numberIn(words[1]) : std::nullopt;
        if (keyword == "SPECT" || keyword == "CCSS" ||
            (keyword == "DEVICE_CLASS" && (value == "DISPLAY" || value == "EMISINPUT"))) {
            m_said.quantity = Quantity::Power;
        } else if (keyword == "CTI3") {
            m_said.scale = Scale::Percent;
        } else if (keyword == "SPECTRAL_NORM" && (number == 1 || number == 100)) {
            m_said.scale = number == 1 ? Scale::Fraction : Scale::Percent;
        } else if (keyword == "SPECTRAL_START_NM" || keyword == "SPECTRAL_END_NM") {
            (keyword == "SPECTRAL_START_NM" ? m_startNm : m_endNm) = number;
        } else if (keyword == "NUMBER_OF_SETS" || keyword == "NUMBER_OF_FIELDS") {
            (keyword == "NUMBER_OF_SETS" ? m_declaredSets : m_declaredFields) = number;
        } else if (keyword == "IT8.7/1") {
            readQuantity(keyword, m_said);
        } else if (fieldNamed(keyword)) {
            readField(keyword, value, m_said);
        } else {
            readConditions(condition.match(value).captured(), m_said);
        }
    }

    void beginData() {
        UvMode& uv = m_said.conditions.optics.uv;
        uv = uv == UvMode::Unknown ? m_inheritedUv : uv;
        Headings headings({.lower = m_names}, m_collector.layout());
        if (m_declaredFields && *m_declaredFields != static_cast<double>(m_names.size())) {
            m_collector.note(
                tr("NUMBER_OF_FIELDS says %1, but the file names %2.").arg(*m_declaredFields).arg(m_names.size()));
        }
        for (ValueColumns& set : headings.sets) {
            useExactWavelengths(set.bands);
        }
        m_reader.reset();
        // Other tables, such as a printer's calibration curves, are passed over.
        if (headings.hasSpectra() || headings.hasColours()) {
            m_reader.emplace(std::move(headings), m_formatLine, m_said, unescaped, m_collector);
            ++m_tables;
        }
        m_part = Part::Data;
        m_awaitingData = false;
        m_rowsSpanLines = false;
    }

    /// ArgyllCMS rounds its column names, so that SPEC_383 stands for 383.33 nm.
    void useExactWavelengths(std::vector<ValueColumns::Band>& bands) const {
        if (!m_startNm || !m_endNm || bands.empty()) {
            return;
        }
        std::vector<ValueColumns::Band> exact = bands;
        for (std::size_t band = 0; band < bands.size(); ++band) {
            exact[band].nm = *m_startNm + (*m_endNm - *m_startNm) * static_cast<double>(band) /
                                              static_cast<double>(bands.size() - 1);
        }
        if (std::ranges::equal(exact, bands,
                               [](const auto& one, const auto& other) { return std::abs(one.nm - other.nm) < 1; })) {
            bands = std::move(exact);
        }
    }

    void readData(std::string_view line) {
        if (!m_reader) {
            return;
        }
        const std::size_t before = m_cells.size();
        m_rowLine = before == 0 ? m_line : m_rowLine;
        const bool hasTabs = m_sheetSeparator == ' ' && trimmed(line).find('\t') != Cell::npos;
        const char separator = hasTabs ? '\t' : m_sheetSeparator;
        split(line, separator, Empties::Dropped, m_cells);
        if (before == 0 && separator != ' ' && m_cells.size() < m_names.size()) {
            // A spreadsheet drops the quotes of an empty name.
            std::vector<Cell> withEmpties;
            split(trimmed(line), separator, Empties::Kept, withEmpties);
            m_cells = withEmpties.size() == m_names.size() ? withEmpties : m_cells;
        }
        if (m_cells.size() == m_names.size()) {
            m_reader->read(m_cells, m_rowLine);
            m_cells.clear();
        } else if (m_cells.size() > m_names.size() || (m_reader->rowsRead() > 0 && !m_rowsSpanLines)) {
            m_cells.resize(before > 0 ? before : m_cells.size());
            requireWholeRow();
        } else if (!m_cells.empty()) {
            m_rowsSpanLines = true;
        }
    }

    /// A missing value would shift the spectrum along the wavelengths.
    void requireWholeRow() const {
        if (!m_cells.empty()) {
            m_collector.refuseAt(m_rowLine,
                                 tr("the row has %1 values for %2 fields.").arg(m_cells.size()).arg(m_names.size()),
                                 tr("Correct the row or export the file again."));
        }
    }

    Collector& m_collector;
    char m_sheetSeparator = ' ';
    Part m_part = Part::Header;
    int m_line = 0;
    int m_tables = 0;
    bool m_awaitingData = false;

    Description m_said;
    /// Of the table before. It holds unless this table's header names its own.
    UvMode m_inheritedUv = UvMode::Unknown;
    std::optional<double> m_startNm, m_endNm, m_declaredSets, m_declaredFields;
    std::vector<Cell> m_names;
    int m_formatLine = 0;

    std::optional<RowReader> m_reader;
    std::vector<Cell> m_cells;
    int m_rowLine = 0;
    bool m_rowsSpanLines = false;
};

} // namespace

bool looksLikeCgats(std::string_view text) {
    const std::string_view head = text.substr(0, limits::mebibyte);
    const std::size_t at = head.find(beginFormat);
    // At the start of a line, since a sample may have any name.
    return at != Cell::npos && trimmed(head.substr(0, at).substr(head.rfind('\n', at) + 1)).empty();
}

void readCgats(std::string_view text, Collector& collector) {
    CgatsReader(collector).read(text);
}

} // namespace chromapad::exchange
