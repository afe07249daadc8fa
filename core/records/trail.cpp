#include "core/records/trail.h"

#include "core/records/digests.h"

namespace chromapad::records {
namespace {

Stamp stampIn(const Row& row) {
    return {row.text("operator_name"), row.text("workstation"), row.time("occurred_at")};
}

void addEntry(Sql& sql, const Subject& subject, const Change& change, const Stamp& stamp, const QString& before,
              const QString& after) {
    const TrailMark end = endOfTrail(sql);
    const Id id = end.id + 1;
    Columns columns{{"id", id},
                    {"occurred_at", stamp.at},
                    {"operator_name", stamp.operatorName},
                    {"workstation", stamp.workstation},
                    {"subject", subject.table},
                    {"subject_id", subject.id},
                    {"pad_id", subject.padId},
                    {"field", change.field},
                    {"old_value", change.oldValue},
                    {"new_value", change.newValue},
                    {"reason", change.reason},
                    {"prior_digest", before},
                    {"digest", after}};
    const QString hash = chainHash(end.hash, Row(columns));
    columns.emplace_back("hash", hash);
    sql.insert("event", columns);
    sql.run("UPDATE trail_end SET id = ?, hash = ?", {id, hash});
    sql.noteEntry({id, hash});
}

} // namespace

Id append(Sql& sql, const char* table, Columns columns, const Change& change, const Stamp& stamp,
          std::optional<Id> padId, Id lowestId) {
    const Id id = std::max(sql.nextId(table), lowestId);
    columns.emplace_back("id", id);
    sql.insert(table, columns);
    addEntry(sql, {table, id, qstrcmp(table, "pad") == 0 ? id : padId}, change, stamp, {}, digestOf(Row(columns)));
    return id;
}

void amend(Sql& sql, const Subject& subject, std::vector<Change> changes, const Stamp& stamp,
           const std::function<void()>& alter, const Change& otherwise) {
    // As it is found, not as it should be: a change of ours must not make good one made behind our back.
    QString before = storedDigest(sql, subject.table, subject.id);
    alter();
    const QString after = storedDigest(sql, subject.table, subject.id);
    if (changes.empty() && after != before) {
        changes.push_back(otherwise);
    }
    for (const Change& change : changes) {
        addEntry(sql, subject, change, stamp, std::exchange(before, after), after);
    }
}

std::vector<Change> changesBetween(const Columns& before, const Columns& after, const QString& reason) {
    std::vector<Change> changes;
    for (std::size_t column = 0; column < after.size(); ++column) {
        const Change change{.field = after[column].first,
                            .oldValue = before[column].second.variant().toString(),
                            .newValue = after[column].second.variant().toString(),
                            .reason = reason};
        if (change.oldValue != change.newValue) {
            changes.push_back(change);
        }
    }
    return changes;
}

TrailMark endOfTrail(Sql& sql) {
    const auto end = sql.first("SELECT id, hash FROM trail_end");
    if (!end) {
        damagedValue("trail_end", {});
    }
    return {end->id(), end->text("hash")};
}

std::optional<TrailMark> startOfTrail(Sql& sql) {
    const auto first = sql.first("SELECT id, hash FROM event WHERE id = 1");
    return first ? std::optional(TrailMark{first->id(), first->text("hash")}) : std::nullopt;
}

bool trailHolds(Sql& sql, const TrailMark& entry) {
    return entry.id == 0 || sql.first("SELECT id FROM event WHERE id = ? AND hash = ?", {entry.id, entry.hash});
}

std::optional<Stamp> latestStampSince(Sql& sql, const char* setting) {
    const auto row =
        sql.first("WITH recent AS (SELECT id, occurred_at, operator_name, workstation, field FROM event "
                  "ORDER BY id DESC LIMIT 50) "
                  "SELECT * FROM recent WHERE id >= (SELECT COALESCE(MAX(id), 0) FROM recent WHERE field = ?) "
                  "ORDER BY occurred_at DESC LIMIT 1",
                  {setting});
    return row ? std::optional(stampIn(*row)) : std::nullopt;
}

std::vector<TrailEntry> trail(Sql& sql, const TrailQuery& query) {
    QString statement = "SELECT * FROM event WHERE id < ?";
    std::vector<Value> values{query.before.value_or(lastId)};
    if (query.padId) {
        statement += " AND pad_id = ?";
        values.emplace_back(query.padId);
    }
    if (!query.subject.isEmpty()) {
        statement += " AND subject = ?";
        values.emplace_back(query.subject);
    }
    values.emplace_back(query.limit);
    std::vector<TrailEntry> entries;
    sql.forEach(statement + " ORDER BY id DESC LIMIT ?", values, [&entries](const Row& row) {
        entries.push_back(
            {.id = row.id(),
             .stamp = stampIn(row),
             .subject = row.text("subject"),
             .subjectId = row.id("subject_id"),
             .padId = row.optional<Id>("pad_id"),
             .change = {row.text("field"), row.text("old_value"), row.text("new_value"), row.text("reason")},
             .hash = row.text("hash")});
    });
    return entries;
}

} // namespace chromapad::records
