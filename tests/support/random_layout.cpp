#include "tests/support/random_layout.h"

#include <QRandomGenerator>

#include <algorithm>

namespace chromapad::test {
namespace {

using exchange::DateOrder;

/// By role or meaning: English, German, and nonsense.
const QMap<QString, std::array<QStringList, 3>> vocabulary{
    {"sample", {{{"Reel", "Reel no.", "Jumbo"}, {"Tambour", "Rolle", "Tambour-Nr."}, {"Qolam", "Xirru"}}}},
    {"machine", {{{"Machine", "PM"}, {"Maschine", "PM"}, {"Vekto"}}}},
    {"date", {{{"Date", "Test date"}, {"Datum", "Prüfdatum"}, {"Päivo"}}}},
    {"time", {{{"Time"}, {"Uhrzeit", "Zeit"}, {"Kelmo"}}}},
    {"side", {{{"Side"}, {"Seite"}, {"Pulak"}}}},
    {"piece", {{{"Piece", "Sheet"}, {"Blatt"}, {"Arkku"}}}},
    {"brightness", {{{"Brightness", "ISO brightness (%)", "R457"}, {"R457", "Weißgrad R457"}, {"Valeos"}}}},
    {"opacity", {{{"Opacity", "Opacity %"}, {"Opazität"}, {"Opsitu"}}}},
    {"top", {{{"Top", "TS", "Felt"}, {"Oberseite", "OS"}, {"ylo"}}}},
    {"wire", {{{"Wire", "WS", "Bottom"}, {"Siebseite", "SS"}, {"alu"}}}},
    {"mean", {{{"Mean", "Average"}, {"Mittelwert"}, {"Keskio"}}}},
    {"standard", {{{"Target", "Standard"}, {"Soll"}, {"Tavoi"}}}}};

const std::vector<std::pair<const char*, DateOrder>> dateFormats{
    {"yyyy-MM-dd", DateOrder::YearFirst}, {"dd.MM.yyyy", DateOrder::DayFirst},  {"d/M/yyyy", DateOrder::DayFirst},
    {"M/d/yyyy", DateOrder::MonthFirst},  {"MM/dd/yy", DateOrder::MonthFirst},  {"d.M.yy", DateOrder::DayFirst},
    {"d-MMM-yy", DateOrder::DayFirst},    {"yyyy/MM/dd", DateOrder::YearFirst}, {"d MMMM yyyy", DateOrder::DayFirst}};

class Writer {
public:
    explicit Writer(QRandomGenerator& random) : m_random(random) {
        const auto language = static_cast<std::size_t>(random.bounded(3));
        m_written.isForeign = language == 2;
        for (auto entry = vocabulary.begin(); entry != vocabulary.end(); ++entry) {
            m_words[entry.key()] = anyOf(entry.value().at(language));
        }
        m_written.answers.dateOrder = m_dateFormat.second;
        for (const char* word : {"top", "wire", "mean", "standard"}) {
            if (m_written.isForeign) {
                m_written.answers.teach(m_words[word], *exchange::meaningOfKey(word));
            }
        }
    }

    WrittenPads write() {
        makePads();
        chooseColumns();
        if (oneIn(3)) {
            m_rows = {{"Laboratory 2"}, {}};
        }
        QStringList headings;
        std::ranges::for_each(m_columns, [&](const QString& column) { headings += headingsOf(column); });
        m_rows.append(headings);
        std::ranges::for_each(m_written.pads, [this](const KnownPad& pad) { addRows(pad); });
        const char* lineEnd = oneIn(2) ? "\r\n" : "\n";
        for (const QStringList& row : std::as_const(m_rows)) {
            m_written.text += row.join(m_separator).toUtf8() + lineEnd;
        }
        return m_written;
    }

private:
    bool oneIn(int chances) { return m_random.bounded(chances) == 0; }

    template <typename List>
    typename List::value_type anyOf(const List& list) {
        return list.at(m_random.bounded(static_cast<int>(list.size())));
    }

    double near(int hundredths) { return (hundredths + m_random.bounded(100)) / 100.0; }

    std::vector<double> makeValues() {
        std::vector<double> values{near(9300), near(100), near(-700)};
        if (m_hasSpectra) {
            values.resize(16);
            std::ranges::generate(values, [this] { return near(8400); });
        }
        if (m_hasFigures) {
            values.insert(values.end(), {near(9600), near(9100)});
        }
        return values;
    }

    void makePads() {
        QDateTime time(QDate(2019, 1, 1).addDays(m_random.bounded(2000)),
                       QTime(m_random.bounded(24), m_random.bounded(60)));
        const QString stem = anyOf(QStringList{"R-104", "2603-0", "40", "A"});
        const int pieces = m_random.bounded(1, 5);
        const bool hasWire = m_sidesAbove || oneIn(2);
        for (int reel = m_random.bounded(1, 6); reel > 0; --reel) {
            time = time.addSecs(qint64(60) * (oneIn(2) ? m_random.bounded(40, 200) : m_random.bounded(2000, 30000)));
            KnownPad pad{stem + QString::number(m_written.pads.size() + 1), oneIn(3) ? "PM2" : "PM1", time, {}};
            for (int piece = 0; piece < (hasWire ? 2 : 1) * pieces; ++piece) {
                pad.pieces.push_back({piece < pieces ? Side::Top : Side::Wire, makeValues()});
            }
            m_written.pads.push_back(pad);
        }
    }

    void chooseColumns() {
        m_columns = {"sample", "machine", "date", "piece", "values"};
        for (const auto& [column, isThere] : {std::pair("side", !m_sidesAbove),
                                              {"time", m_hasTimeColumn},
                                              {"rgb", oneIn(4)},
                                              {"target", oneIn(4)},
                                              {"operator", oneIn(4)}}) {
            m_columns += isThere ? QStringList{column} : QStringList();
        }
        // Not std::shuffle, which differs from one library to the next.
        for (qsizetype at = oneIn(2) ? m_columns.size() - 1 : 0; at > 0; --at) {
            m_columns.swapItemsAt(at, m_random.bounded(at + 1));
        }
    }

    QString taught(const QString& key, std::optional<Side> side = {}) {
        QString heading = m_words.value(key, key) + (side ? u' ' + m_words[keyOf(*side)] : QString());
        if (m_written.isForeign) {
            m_written.answers.roles.insert(heading, {.key = QString(key).remove(u'*'), .side = side});
        }
        return heading;
    }

    QStringList valueHeadings(std::optional<Side> side) {
        QStringList headings;
        for (int nm = 400; m_hasSpectra && nm <= 700; nm += 20) {
            headings.append(m_bandHeading.arg(nm));
        }
        const QStringList keys = (m_hasSpectra ? QStringList() : QStringList{"L*", "a*", "b*"}) +
                                 (m_hasFigures ? QStringList{"brightness", "opacity"} : QStringList());
        std::ranges::transform(keys, std::back_inserter(headings),
                               [&](const QString& key) { return taught(key, side); });
        return headings;
    }

    QStringList headingsOf(const QString& column) {
        static const QMap<QString, QStringList> others{
            {"rgb", {"R", "G", "B"}}, {"target", {"Target L*", "Target a*", "Target b*"}}, {"operator", {"Operator"}}};
        if (column == "values") {
            return m_sidesAbove ? valueHeadings(Side::Top) + valueHeadings(Side::Wire) : valueHeadings({});
        }
        return others.contains(column) ? others[column] : QStringList{taught(column)};
    }

    [[nodiscard]] QStringList cellsOf(const std::vector<double>& values) const {
        QStringList cells;
        for (const double value : values) {
            cells.append(QString::number(value, 'f', 2).replace(u'.', m_separator == u';' ? u',' : u'.'));
        }
        return cells;
    }

    void addRow(const QMap<QString, QStringList>& cells) {
        QStringList row;
        std::ranges::for_each(m_columns, [&](const QString& column) { row += cells.value(column, {""}); });
        m_rows.append(row);
    }

    void addRows(const KnownPad& pad) {
        const QString day = QLocale::c().toString(pad.time.date(), m_dateFormat.first);
        const QString clock = QLocale::c().toString(pad.time.time(), m_timeFormat);
        QMap<QString, QStringList> cells{{"sample", {pad.reel}},
                                         {"machine", {pad.machine}},
                                         {"date", {m_hasTimeColumn ? day : day + u' ' + clock}},
                                         {"time", {clock}},
                                         {"rgb", {"238", "237", "250"}},
                                         {"target", cellsOf({94.5, 2, -7})},
                                         {"operator", {"JK"}}};
        const auto perSide = static_cast<std::size_t>(std::ranges::count(pad.pieces, Side::Top, &KnownPiece::side));
        for (std::size_t at = 0; at < (m_sidesAbove ? perSide : pad.pieces.size()); ++at) {
            const bool isBlank = m_writesOnce && at % perSide > 0;
            cells["side"] = QStringList{isBlank ? QString() : m_words[keyOf(pad.pieces[at].side)]};
            cells["piece"] = QStringList{QString::number(at % perSide + 1)};
            cells["values"] = cellsOf(pad.pieces[at].values) +
                              (m_sidesAbove ? cellsOf(pad.pieces[at + perSide].values) : QStringList());
            addRow(cells);
            for (const char* column : {"sample", "machine", "date", "time"}) {
                cells[column] = m_writesOnce ? QStringList{""} : cells[column];
            }
            if (!m_extraRow.isEmpty() && (at + 1) % perSide == 0) {
                cells["piece"] = QStringList{m_words[m_extraRow]};
                cells["values"] = cellsOf(makeValues()) + (m_sidesAbove ? cellsOf(makeValues()) : QStringList());
                addRow(cells);
            }
        }
    }

    QRandomGenerator& m_random;
    bool m_hasSpectra = oneIn(2);
    bool m_hasFigures = oneIn(2);
    bool m_sidesAbove = !m_hasSpectra && oneIn(3);
    bool m_hasTimeColumn = oneIn(2);
    bool m_writesOnce = oneIn(3);
    QChar m_separator = anyOf(QString(",;\t"));
    QString m_bandHeading = anyOf(QStringList{"%1", "%1 nm", "R%1"});
    QString m_timeFormat = anyOf(QStringList{"HH:mm", "H:mm:ss", "h:mm AP"});
    QString m_extraRow = anyOf(QStringList{"", "", "mean", "standard"});
    std::pair<const char*, DateOrder> m_dateFormat = anyOf(dateFormats);
    QMap<QString, QString> m_words;
    QStringList m_columns;
    QList<QStringList> m_rows;
    WrittenPads m_written;
};

} // namespace

WrittenPads writeRandomPads(QRandomGenerator& random) {
    return Writer(random).write();
}

} // namespace chromapad::test
