#include "core/records/handoffs.h"

namespace chromapad::records {

Id queueHandoff(Sql& sql, const Handoff& handoff) {
    const Id id = sql.nextId("handoff");
    sql.insert("handoff", {{"id", id},
                           {"pad_id", handoff.padId},
                           {"file_name", handoff.fileName},
                           {"content", handoff.content},
                           {"queued_at", handoff.queuedAt},
                           {"workstation", handoff.workstation},
                           {"last_error", ""}});
    return id;
}

QStringList handoffNames(Sql& sql, Id padId) {
    QStringList names;
    sql.forEach("SELECT file_name FROM handoff WHERE pad_id = ?", {padId},
                [&names](const Row& row) { names.append(row.text("file_name")); });
    return names;
}

int countWaitingHandoffs(Sql& sql) {
    return sql.first("SELECT COUNT(*) AS n FROM handoff WHERE delivered_at IS NULL")->integer("n");
}

std::vector<Handoff> waitingHandoffs(Sql& sql, Id after, int limit) {
    std::vector<Handoff> waiting;
    sql.forEach("SELECT * FROM handoff WHERE delivered_at IS NULL AND id > ? ORDER BY id LIMIT ?", {after, limit},
                [&waiting](const Row& row) {
                    waiting.push_back({.id = row.id(),
                                       .padId = row.id("pad_id"),
                                       .fileName = row.text("file_name"),
                                       .content = row.bytes("content"),
                                       .queuedAt = row.time("queued_at"),
                                       .workstation = row.text("workstation"),
                                       .lastError = row.text("last_error")});
                });
    return waiting;
}

bool claimHandoff(Sql& sql, Id id, const QDateTime& now) {
    const bool free = sql.first("SELECT id FROM handoff WHERE id = ? AND delivered_at IS NULL AND (claimed_until IS "
                                "NULL OR claimed_until < ? OR claimed_until > ?)",
                                {id, now, now.addDays(1)})
                          .has_value();
    if (free) {
        sql.update("handoff", id, {{"claimed_until", now.addSecs(60)}});
    }
    return free;
}

void noteDelivery(Sql& sql, Id id, const QDateTime& at) {
    sql.update("handoff", id, {{"delivered_at", at}, {"content", std::nullopt}, {"last_error", ""}});
}

std::map<QString, bool> allHandoffs(Sql& sql) {
    std::map<QString, bool> files;
    sql.forEach("SELECT file_name, delivered_at FROM handoff", {},
                [&files](const Row& row) { files[row.text("file_name")] = !row.isNull("delivered_at"); });
    return files;
}

void noteFailedDelivery(Sql& sql, Id id, const QString& error) {
    sql.update("handoff", id, {{"last_error", error}, {"claimed_until", std::nullopt}});
}

} // namespace chromapad::records
