#pragma once

#include "core/records/sql.h"

/// The audit trail. Whatever is added to the record or changed in it goes through here, and leaves an entry that holds
/// the SHA-256 of the record and is chained to the entry before. docs/records.md gives the format.
namespace chromapad::records {

/// Who makes a change, where and when.
struct Stamp {
    QString operatorName;
    QString workstation;
    QDateTime at;
};

struct Change {
    /// Empty where a whole record is added or removed.
    QString field;
    QString oldValue;
    QString newValue;
    QString reason;
};

/// A record, by its table and id.
struct Subject {
    const char* table = "";
    Id id = 0;
    /// The pad that it belongs to.
    std::optional<Id> padId;
};

/// Adds a row, gives it an id of at least `lowestId` and returns that.
Id append(Sql& sql, const char* table, Columns columns, const Change& change, const Stamp& stamp,
          std::optional<Id> padId = std::nullopt, Id lowestId = 1);

/// Calls `alter`, which updates or deletes the record, and leaves an entry for each change. If the record has changed
/// though none is named, `otherwise` says how.
void amend(Sql& sql, const Subject& subject, std::vector<Change> changes, const Stamp& stamp,
           const std::function<void()>& alter, const Change& otherwise = {});

/// One for each column that differs. Both have the same columns in the same order.
[[nodiscard]] std::vector<Change> changesBetween(const Columns& before, const Columns& after, const QString& reason);

/// Its id is zero while the trail is empty.
[[nodiscard]] TrailMark endOfTrail(Sql& sql);
/// Copies of one record share it, however they have gone on.
[[nodiscard]] std::optional<TrailMark> startOfTrail(Sql& sql);
/// Whether it has that entry, and so every one before.
[[nodiscard]] bool trailHolds(Sql& sql, const TrailMark& entry);

/// That with the latest time among the last entries, leaving out those before this setting's last change. Not just the
/// last entry's, since a restore is let through whatever the clock says.
[[nodiscard]] std::optional<Stamp> latestStampSince(Sql& sql, const char* setting);

struct TrailEntry {
    Id id = 0;
    Stamp stamp;
    QString subject;
    Id subjectId = 0;
    std::optional<Id> padId;
    Change change;
    QString hash;
};

/// A page of the trail, newest first.
struct TrailQuery {
    std::optional<Id> padId;
    /// A table's name. Empty for all.
    QString subject;
    std::optional<Id> before;
    int limit = 200;
};

[[nodiscard]] std::vector<TrailEntry> trail(Sql& sql, const TrailQuery& query);

} // namespace chromapad::records
