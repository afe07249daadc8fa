#pragma once

#include "core/exchange/samples.h"

namespace chromapad::lab {

/// The reel that a person would say a row is of.
struct ReelName {
    QString reel;
    /// A column, a title or a sheet names it, and not just the row's own name.
    bool isStated = false;
    /// So, and the row's own name is of no use for telling reels apart.
    bool replacesName = false;
    /// A number at the end of the row's name was taken for that of a piece.
    bool isGuessed = false;
    /// With that number.
    QString whole;
};

/// One for each sample. `base` is for rows that name none.
[[nodiscard]] std::vector<ReelName> reelNamesOf(const exchange::SampleFile& file, const QString& base);

} // namespace chromapad::lab
