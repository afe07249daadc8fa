#pragma once

#include "core/exchange/read/collector.h"

namespace chromapad::exchange {

/// A sheet of any workbook as text with tabs, a line for each row, which is then read as every other table is.
class SheetText {
    Q_DECLARE_TR_FUNCTIONS(Workbook)

public:
    /// Excel's own limits.
    static constexpr int mostColumns = 16'384;
    static constexpr int mostRows = 1'048'576;

    /// Both from 1. Cells come row by row, and from left to right.
    void put(int row, int column, QString text);
    /// That cell reaches down to `lastRow`.
    void merge(int row, int column, int lastRow);
    /// Afterwards it is empty again.
    void read(const QString& name, Collector& collector);
    static void leaveOutHidden(const QString& name, Collector& collector);

private:
    std::string m_text;
    int m_row = 1;
    int m_column = 1;
    Collector::MergedCells m_merged;
};

} // namespace chromapad::exchange
