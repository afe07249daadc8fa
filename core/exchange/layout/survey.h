#pragma once

#include "core/exchange/layout/layout.h"

namespace chromapad::exchange {

/// A file as its user knows it, with what was made of it. It is filled in as far as the reading gets.
struct Survey {
    struct Column {
        /// What a layout calls it.
        QString heading;
        ColumnRole role;
    };

    struct Row {
        int line = 0;
        QStringList cells;
    };

    /// The beginning of a sheet, or of a file that has none.
    struct Sheet {
        QString name;
        std::vector<Row> rows;
        /// Empty where the headings stand down the side.
        std::vector<Column> columns;
        /// That of the last row of headings.
        int headingLine = 0;
    };

    struct Word {
        QString text;
        /// Any value of the kind that it must mean.
        Meaning kind;
        /// Absent if it is not understood.
        std::optional<Meaning> meaning;
        std::optional<Meaning> proposal;
    };

    std::vector<Sheet> sheets;
    /// The headings that are not those of columns: in a long table, or down the side.
    std::vector<Column> labels;
    std::vector<Word> words;
    /// That which was used, with the file's headings.
    Layout layout;
};

} // namespace chromapad::exchange
