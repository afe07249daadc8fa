#pragma once

#include <QDate>
#include <QHash>
#include <QStringList>

namespace chromapad::exchange {

/// How an Excel workbook, old or new, shows its numbers.
class NumberFormats {
public:
    NumberFormats();

    void define(int id, const QString& code);
    /// The next style has this format.
    void addStyle(int formatId) { m_styles.append(m_codes.value(formatId)); }
    void countDaysFrom1904() { m_dayZero = QDate(1904, 1, 1); }

    /// As the user sees it, where that changes the meaning: a percentage, a date, a time, or a name such as 007.
    [[nodiscard]] QString shown(const QString& stored, int style) const;

private:
    QHash<int, QString> m_codes{{9, "0%"}, {10, "0%"}};
    QStringList m_styles;
    QDate m_dayZero{1899, 12, 30};
};

} // namespace chromapad::exchange
