#pragma once

#include "core/exchange/layout/layout.h"

/// The English and German words that need no teaching.
namespace chromapad::exchange {

/// In a column that is known to hold sides.
[[nodiscard]] std::optional<Side> sideNamed(const QString& word);
[[nodiscard]] std::optional<Backing> backingNamed(const QString& word);
/// "Mean", "SD (n=10)", "Target", "Batch"
[[nodiscard]] std::optional<RowKind> kindNamed(const QString& word);
/// What another program's word for a UV content probably means. Only a laboratory can say that it is adjusted, so
/// this is proposed and never assumed.
[[nodiscard]] std::optional<UvMode> likelyUvOf(const QString& word);
/// "n/a", "-", "k. A."
[[nodiscard]] bool meansNothing(const QString& text);

/// What a free text says, such as the name "R-1042 wire 3", a sheet's name, or the label "MEAN n=10".
struct NameParts {
    /// Without the words that were understood.
    QString rest;
    /// The same without a small number at its end, which is `piece`.
    QString stem;
    int piece = 0;
    std::optional<Side> side;
    std::optional<Backing> backing;
    /// As it is written, taught or not.
    QString uvWord;
    std::optional<RowKind> kind;
    std::optional<int> count;

    /// "Piece", "Sheet", "Blatt", or nothing: the text names no reel.
    [[nodiscard]] bool namesOnlyPiece() const;
};

[[nodiscard]] NameParts partsOfName(const QString& name, const Layout& layout);

} // namespace chromapad::exchange
