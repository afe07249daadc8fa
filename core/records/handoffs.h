#pragma once

#include "core/records/trail.h"

#include <map>

/// The queue of files for the mill's systems.
namespace chromapad::records {

struct Handoff {
    Id id = 0;
    Id padId = 0;
    QString fileName;
    QByteArray content;
    QDateTime queuedAt;
    QString workstation;
    /// Why the last try failed. Empty if there has been none.
    QString lastError;
};

/// Returns its id.
Id queueHandoff(Sql& sql, const Handoff& handoff);
/// Of the pad's files, delivered or not.
[[nodiscard]] QStringList handoffNames(Sql& sql, Id padId);
[[nodiscard]] int countWaitingHandoffs(Sql& sql);
/// Oldest first.
[[nodiscard]] std::vector<Handoff> waitingHandoffs(Sql& sql, Id after, int limit);
/// False if it is delivered, or another program is at it. A claim lapses after a minute, or at once if its clock was
/// far ahead.
[[nodiscard]] bool claimHandoff(Sql& sql, Id id, const QDateTime& now);

/// Drops its content, which can be derived again.
void noteDelivery(Sql& sql, Id id, const QDateTime& at);
void noteFailedDelivery(Sql& sql, Id id, const QString& error);

/// Every file that was ever queued, by its name, with whether it was delivered.
[[nodiscard]] std::map<QString, bool> allHandoffs(Sql& sql);

} // namespace chromapad::records
