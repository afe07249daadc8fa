#pragma once

#include "core/exchange/layout/layout.h"

/// Guesses at a column's role. They only fill in what the layout leaves open.
namespace chromapad::exchange {

struct Proposal {
    ColumnRole role;
    /// What else a colour's heading says, such as "Shade", "(D65)" or "RGB". The three of one colour share it.
    QString remainder;
    /// The heading calls it a target, a limit or a difference.
    bool isTarget = false;
};

/// The layout's words help with "L* ylä".
[[nodiscard]] Proposal proposeFromHeading(const QString& heading, const Layout& layout);

/// From the first cells of a column whose heading says nothing: dates, times, sides, UV contents and the like.
[[nodiscard]] ColumnRole proposeFromCells(const QStringList& cells, const Layout& layout);

/// For a heading such as "Name" or "ID": lower is better, and negative is none.
[[nodiscard]] qsizetype rankAsName(const QString& heading);

/// "Comment", "Operator", "Index": it says nothing about which piece a row is.
[[nodiscard]] bool isIncidental(const QString& heading);

} // namespace chromapad::exchange
