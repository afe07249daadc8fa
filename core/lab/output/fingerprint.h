#pragma once

#include "core/model/pad.h"

namespace chromapad::lab {

/// The SHA-256 of a pad's details and readings, which its report prints. It changes with every correction, exclusion or
/// further reading. It is permanent: issued reports depend on it.
[[nodiscard]] QString fingerprintOf(const Pad& pad);

/// The SHA-256 of the texts, each behind its length, in hexadecimal.
[[nodiscard]] QString digestOfTexts(const QStringList& texts);

} // namespace chromapad::lab
