#pragma once

#include "core/lab/admin/carry_over.h"

/// Putting a backup in the record's place.
namespace chromapad::lab {

struct Restoration {
    QString backup;
    /// A file, which need not exist or be sound, or an empty database on a server. No program may have it open.
    QString location;
    Operator by;
    /// Restore a copy even though it shows tampering. It still will afterwards.
    bool despiteFindings = false;
    Evidence evidence;
};

struct Restored : CarriedOver {
    /// Where the file that it replaced was put. Empty if there was none.
    QString replaced;
};

/// The file that would be replaced, for signing in to. Nothing if there is none, or it cannot be opened.
[[nodiscard]] std::optional<Laboratory> openToReplace(const Restoration& restoration);

/// What to know of a backup before choosing it.
struct BackupFacts {
    QString laboratory;
    QDateTime lastEntryAt;
    /// The present record has entries, and the two did not begin alike.
    bool isOfAnotherRecord = false;
};

/// Absent for a file that cannot be read, of which restore() gives the cause.
[[nodiscard]] std::optional<BackupFacts> factsOf(const QString& backup, const QString& location);

/// Verifies the copy first, and leaves it as it is.
[[nodiscard]] Result<Restored> restore(const Restoration& restoration);

/// Paragraphs for whoever restored it: what is at risk, and what is to be done.
[[nodiscard]] QStringList describe(const Restored& restored);

} // namespace chromapad::lab
