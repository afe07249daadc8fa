#pragma once

#include "core/exchange/read/headings.h"

namespace chromapad::exchange {

/// What a heading says besides its role.
struct HeadingText {
    /// Its own cell, and the word above it.
    QString own;
    QString above;
    /// As in Proposal, or in Band.
    QString remainder;
};

/// Sorts the columns whose role is a value into readings. Those that are left over lose their role: half a colour, a
/// second colour or figure of the same kind, and a number that only looks like a wavelength.
void findValueColumns(Headings& headings, std::span<const HeadingText> texts, const Layout& layout);

} // namespace chromapad::exchange
