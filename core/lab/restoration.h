#pragma once

#include "core/lab/laboratory.h"
#include "core/records/audit.h"

namespace chromapad::lab {

/// Putting a whole record in another's place.

struct Restoration {
    QString backup;
    /// A file, which need not exist or be sound, or an empty database on a server. No program may have it open.
    QString location;
    Operator by;
    /// Restore a copy even though it shows tampering. It still will afterwards.
    bool despiteFindings = false;
};

struct Restored {
    /// Where the file that it replaced was put. Empty if there was none.
    QString replaced;
    /// What carried over from the record that it replaced. Each is false if that could not tell.
    bool numbersKept = false;
    bool deliveriesKept = false;
    bool accountsKept = false;
};

/// The file that would be replaced, for signing in to. Nothing if there is none, or it cannot be opened.
[[nodiscard]] std::optional<Laboratory> openToReplace(const Restoration& restoration);

/// Verifies the copy first, and leaves it as it is. The accounts and the numbers given out carry over from the record
/// that it replaces.
[[nodiscard]] Result<Restored> restore(const Restoration& restoration);

/// Sentences for whoever restored it.
[[nodiscard]] QString describe(const Restored& restored);

/// Copies everything into an empty database on a server and verifies it there. The file can then only be read.
[[nodiscard]] Result<records::Audit> moveToServer(Laboratory& laboratory, const QString& address);

} // namespace chromapad::lab
