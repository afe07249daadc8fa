#include "core/exchange/read/compound_file.h"
#include "core/exchange/read/formats.h"
#include "core/exchange/read/number_formats.h"
#include "core/exchange/read/sheet_text.h"
#include "core/model/numbers.h"

#include <algorithm>
#include <bit>
#include <map>

/// Excel 97 to 2003, by [MS-XLS]. FreeXL would do, but a damaged file crashes it, and it drops the results of formulas.
namespace chromapad::exchange {
namespace {

enum class BiffType : quint16 {
    Formula = 0x0006,
    End = 0x000A,
    Date1904 = 0x0022,
    Password = 0x002F,
    Continue = 0x003C,
    Sheet = 0x0085,
    ShortNumbers = 0x00BD,
    RichLabel = 0x00D6,
    Style = 0x00E0,
    MergedCells = 0x00E5,
    SharedStrings = 0x00FC,
    SharedLabel = 0x00FD,
    Number = 0x0203,
    Label = 0x0204,
    FlagOrError = 0x0205,
    FormulaText = 0x0207,
    ShortNumber = 0x027E,
    Format = 0x041E,
    Begin = 0x0809,
};

/// One record with its continuations, read from front to back.
class BiffRecord {
public:
    /// Moves `position` past it.
    BiffRecord(QByteArrayView stream, qsizetype& position)
        : m_type(BiffType{littleEndianAt<quint16>(stream, position)}) {
        do {
            const qsizetype size = littleEndianAt<quint16>(stream, position + 2);
            requireSoundXls(position + 4 + size <= stream.size());
            m_parts.push_back(stream.sliced(position + 4, size));
            position += 4 + size;
        } while (position + 4 <= stream.size() &&
                 BiffType{littleEndianAt<quint16>(stream, position)} == BiffType::Continue);
    }

    [[nodiscard]] BiffType type() const { return m_type; }
    [[nodiscard]] qsizetype leftInPart() const { return m_parts[m_part].size() - m_offset; }
    [[nodiscard]] bool atEnd() const { return leftInPart() == 0 && m_part + 1 == m_parts.size(); }

    template <typename Number>
    Number take() {
        enterNextPartIfDue();
        return littleEndianAt<Number>(m_parts[m_part], std::exchange(m_offset, m_offset + qsizetype{sizeof(Number)}));
    }

    /// `Count` is the type of its length.
    template <typename Count>
    QString takeText() {
        const qsizetype length = take<Count>();
        auto flags = take<quint8>();
        const qsizetype runs = (flags & 8U) != 0 ? take<quint16>() : 0;
        const qsizetype phonetics = (flags & 4U) != 0 ? take<quint32>() : 0;
        QString text;
        while (text.size() < length) {
            // Each continuation says anew whether its characters take two bytes.
            flags = leftInPart() == 0 ? take<quint8>() : flags;
            text.append(QChar((flags & 1U) != 0 ? take<quint16>() : quint16{take<quint8>()}));
        }
        for (qsizetype left = 4 * runs + phonetics; left > 0; --left) {
            take<quint8>();
        }
        return text;
    }

private:
    void enterNextPartIfDue() {
        if (leftInPart() == 0 && !atEnd()) {
            ++m_part;
            m_offset = 0;
        }
    }

    BiffType m_type;
    std::vector<QByteArrayView> m_parts;
    std::size_t m_part = 0;
    qsizetype m_offset = 0;
};

/// 30 bits of a whole number or of a double, perhaps in hundredths.
double shortNumberOf(quint32 bits) {
    const double number =
        (bits & 2U) != 0 ? static_cast<qint32>(bits & ~3U) / 4.0 : std::bit_cast<double>(quint64{bits & ~3U} << 32U);
    return (bits & 1U) != 0 ? number / 100 : number;
}

QString flagOrErrorText(bool isError, bool flag) {
    const char* truth = flag ? "TRUE" : "FALSE";
    return isError ? "#VALUE!" : truth;
}

class OldWorkbook {
    Q_DECLARE_TR_FUNCTIONS(Workbook)

public:
    OldWorkbook(const QByteArray& content, Collector& collector)
        : m_stream(streamOfCompoundFile(content, "Workbook")), m_collector(collector) {
        require(!m_stream.isEmpty() || streamOfCompoundFile(content, "Book").isEmpty(),
                tr("this is a workbook of Excel 95 or older, which Chromapad does not read."),
                tr("Save it as XLSX without a password, or as CSV."));
    }

    void read() {
        readSubstream([this](BiffRecord& record) { takeGlobal(record); });
        std::ranges::stable_sort(m_sheets, {}, &Sheet::position);
        for (const Sheet& sheet : m_sheets) {
            if (sheet.isHidden) {
                SheetText::leaveOutHidden(sheet.name, m_collector);
                continue;
            }
            requireSoundXls(sheet.position >= std::exchange(m_position, sheet.position));
            readSubstream([this](BiffRecord& record) { takeOfSheet(record); });
            for (const auto& [place, text] : std::exchange(m_cells, {})) {
                m_text.put(place.first + 1, place.second + 1, text);
            }
            m_text.read(sheet.name, m_collector);
        }
    }

private:
    struct Sheet {
        qsizetype position = 0;
        bool isHidden = false;
        QString name;
    };

    /// Without the charts that lie within it.
    void readSubstream(const std::function<void(BiffRecord&)>& take) {
        requireSoundXls(BiffRecord(m_stream, m_position).type() == BiffType::Begin);
        for (int depth = 1; depth > 0;) {
            m_collector.advance(static_cast<std::size_t>(m_position), static_cast<std::size_t>(m_stream.size()));
            BiffRecord record(m_stream, m_position);
            depth += (record.type() == BiffType::Begin ? 1 : 0) - (record.type() == BiffType::End ? 1 : 0);
            if (depth == 1) {
                take(record);
            }
        }
    }

    void takeGlobal(BiffRecord& record) {
        requireSoundXls(record.type() != BiffType::Password);
        if (record.type() == BiffType::Date1904 && record.take<quint16>() != 0) {
            m_formats.countDaysFrom1904();
        } else if (record.type() == BiffType::Format) {
            const int id = record.take<quint16>();
            m_formats.define(id, record.takeText<quint16>());
        } else if (record.type() == BiffType::Style) {
            record.take<quint16>(); // its font
            m_formats.addStyle(record.take<quint16>());
        } else if (record.type() == BiffType::Sheet) {
            const qsizetype position = record.take<quint32>();
            const bool isHidden = (record.take<quint8>() & 3U) != 0;
            if (const bool hasCells = record.take<quint8>() == 0; hasCells) {
                m_sheets.push_back({position, isHidden, record.takeText<quint8>()});
            }
        } else if (record.type() == BiffType::SharedStrings) {
            record.take<quint32>(); // how often they are used
            for (auto left = record.take<quint32>(); left > 0 && !record.atEnd(); --left) {
                m_strings.append(record.takeText<quint16>());
            }
        }
    }

    void takeOfSheet(BiffRecord& record) {
        static constexpr std::array ofCells{BiffType::Formula,     BiffType::ShortNumbers, BiffType::RichLabel,
                                            BiffType::SharedLabel, BiffType::Number,       BiffType::Label,
                                            BiffType::FlagOrError, BiffType::ShortNumber};
        if (record.type() == BiffType::FormulaText) {
            m_cells[m_place] = record.takeText<quint16>();
        } else if (record.type() == BiffType::MergedCells) {
            for (int left = record.take<quint16>(); left > 0; --left) {
                const std::array<int, 4> range{record.take<quint16>(), record.take<quint16>(), record.take<quint16>(),
                                               record.take<quint16>()};
                m_text.merge(range[0] + 1, range[2] + 1, range[1] + 1);
            }
        } else if (std::ranges::count(ofCells, record.type()) > 0) {
            m_place = {record.take<quint16>(), record.take<quint16>()};
            takeCell(record);
            // A row of short numbers ends with its last column.
            while (record.type() == BiffType::ShortNumbers && record.leftInPart() > 2) {
                ++m_place.second;
                takeCell(record);
            }
        }
    }

    void takeCell(BiffRecord& record) {
        const QString text = textOfCell(record);
        m_unpacked += static_cast<std::size_t>(text.size());
        requireSoundXls(m_unpacked <= limits::unpackedMiB * limits::mebibyte);
        m_cells[m_place] = text;
    }

    [[nodiscard]] QString textOfCell(BiffRecord& record) const {
        const int style = record.take<quint16>();
        if (record.type() == BiffType::SharedLabel) {
            return m_strings.value(record.take<quint32>(), "#REF!");
        }
        if (record.type() == BiffType::Label || record.type() == BiffType::RichLabel) {
            return record.takeText<quint16>();
        }
        if (record.type() == BiffType::FlagOrError) {
            const bool flag = record.take<quint8>() != 0;
            return flagOrErrorText(record.take<quint8>() != 0, flag);
        }
        if (record.type() == BiffType::ShortNumber || record.type() == BiffType::ShortNumbers) {
            return m_formats.shown(exactText(shortNumberOf(record.take<quint32>())), style);
        }
        const auto bits = record.take<quint64>();
        if (record.type() == BiffType::Number || bits >> 48U != 0xFFFF) {
            return m_formats.shown(exactText(std::bit_cast<double>(bits)), style);
        }
        // A formula's result that is no number. Text follows in a record of its own.
        const auto kind = bits & 0xFFU;
        return kind == 1 || kind == 2 ? flagOrErrorText(kind == 2, (bits >> 16U & 0xFFU) != 0) : QString();
    }

    QByteArray m_stream;
    Collector& m_collector;
    qsizetype m_position = 0;
    std::size_t m_unpacked = 0;
    std::vector<Sheet> m_sheets;
    QStringList m_strings;
    NumberFormats m_formats;
    /// By row and column from 0, since they may come in any order.
    std::map<std::pair<int, int>, QString> m_cells;
    std::pair<int, int> m_place;
    SheetText m_text;
};

} // namespace

void readXls(const QByteArray& content, Collector& collector) {
    OldWorkbook(content, collector).read();
}

} // namespace chromapad::exchange
