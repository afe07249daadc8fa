#pragma once

#include "core/exchange/fields.h"
#include "core/exchange/layout/dates.h"
#include "core/exchange/layout/proposals.h"
#include "core/exchange/layout/survey.h"

namespace chromapad::exchange {

/// Gives one file's headings their roles and its words their meanings: by the layout first, and then by the words that
/// need no teaching. What neither explains is put down in the description as unclear.
class Interpreter {
public:
    /// Both must outlive it. `order` is that which an earlier pass over the file has settled.
    Interpreter(const Teaching& teaching, Survey& survey, DateOrder order);

    [[nodiscard]] const Layout& layout() const { return m_survey.layout; }
    /// Not once a layout is in use, or a table has been read.
    [[nodiscard]] bool mayRecognise() const {
        return !m_teaching.kept.empty() && layout().name.isEmpty() && !m_hasHeadings;
    }
    /// Takes up the kept layout that fits one of these rows best.
    void recognise(const QList<QStringList>& rows);
    /// The first table's are the file's.
    void noteHeadings(const QStringList& headings);

    /// Of a title, or a heading down the side.
    [[nodiscard]] ColumnRole roleOfLabel(const QString& label) const;
    void noteLabel(const QString& label, const ColumnRole& role);

    /// An empty text is a cell that was left empty.
    void readCell(const Field& field, const QString& text, Description& said);
    /// Adds what a row's or a sheet's name says, where nothing else has said it.
    void readName(const QString& name, Description& said);
    /// The same, and a sheet may also be called "WS 2020" or "PM1".
    void readSheetName(const QString& name, Description& said);
    /// For the cell of a figure. An empty one adds nothing.
    static void readFigure(Property property, const QString& text, Scale scale, Description& said);

    [[nodiscard]] DateOrder settledOrder() const { return m_dates.settledOrder(); }

private:
    void readUv(const Field& field, const QString& text, Description& said);
    void readDate(const Field& field, const QString& text, Description& said);
    template <typename Kind>
    [[nodiscard]] std::optional<Kind> readWord(const QString& text, std::optional<Kind> known, Description& said);
    void noteWord(const Survey::Word& word);

    const Teaching& m_teaching;
    Survey& m_survey;
    DateOrder m_order;
    FileDates m_dates;
    bool m_hasHeadings = false;
    /// Most rows have the date of the one before.
    std::pair<QString, FileDates::Read> m_lastDate;
};

} // namespace chromapad::exchange
