#include "core/records/pads.h"

#include "core/records/readings.h"
#include "core/records/sql.h"

namespace chromapad::records {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Pads)
};

Columns detailColumns(const PadDetails& details) {
    return {{"sample", details.sample},
            {"machine", details.machine},
            {"grade", details.grade},
            {"reel_position", details.position},
            {"turn_up_at", details.turnUpAt},
            {"lot", details.lot},
            {"customer", details.customer},
            {"conditioned", details.conditioning.conditioned},
            {"conditioning_celsius", details.conditioning.celsius},
            {"conditioning_humidity", details.conditioning.relativeHumidity},
            {"fwa", details.fwa},
            {"fluorescent_dye", details.fluorescentDye},
            {"remarks", details.remarks},
            {"method", details.method}};
}

PadDetails detailsIn(const Row& row) {
    return {.sample = row.text("sample"),
            .machine = row.text("machine"),
            .grade = row.text("grade"),
            .position = row.text("reel_position"),
            .turnUpAt = row.time("turn_up_at"),
            .lot = row.text("lot"),
            .customer = row.text("customer"),
            .conditioning = {.conditioned = row.term<Answer>("conditioned"),
                             .celsius = row.optional<double>("conditioning_celsius"),
                             .relativeHumidity = row.optional<double>("conditioning_humidity")},
            .fwa = row.term<Answer>("fwa"),
            .fluorescentDye = row.term<Answer>("fluorescent_dye"),
            .remarks = row.text("remarks"),
            .method = row.term<Method>("method")};
}

void changeColumns(Sql& sql, Id padId, const Columns& before, const Columns& after, const QString& reason,
                   const Stamp& stamp) {
    for (std::size_t i = 0; i < after.size(); ++i) {
        const Change change{.subject = "pad",
                            .subjectId = padId,
                            .field = after[i].first,
                            .oldValue = before[i].second.variant().toString(),
                            .newValue = after[i].second.variant().toString(),
                            .reason = reason};
        if (change.oldValue != change.newValue) {
            recordChange(sql, change, stamp);
        }
    }
    sql.update("pad", padId, after);
}

std::optional<Id> firstId(Sql& sql, const QString& statement, const Value& value) {
    const auto row = sql.first(statement, {value});
    return row ? std::optional(row->id()) : std::nullopt;
}

/// `%` and `_` in the user's text stand for themselves.
QString containing(QString text) {
    return u'%' + text.replace("!", "!!").replace("%", "!%").replace("_", "!_") + u'%';
}

} // namespace

Id addPad(Sql& sql, const Pad& pad) {
    Columns columns = detailColumns(pad.details);
    columns.insert(columns.end(), {{"status", pad.status}, {"created_at", pad.createdAt}});
    if (pad.source) {
        columns.insert(columns.end(), {{"source_name", pad.source->name}, {"source_sha256", pad.source->sha256}});
    }
    return sql.insert("pad", columns);
}

Pad loadPad(Sql& sql, Id id) {
    const auto row = sql.first("SELECT * FROM pad WHERE id = ?", {id});
    if (!row) {
        throw Failure{{.code = Error::Code::Input,
                       .cause = Text::tr("There is no pad %1 in the database %2.").arg(id).arg(sql.location()),
                       .remedy = Text::tr("Look up its id in the list of pads.")}};
    }
    Pad pad{.id = id,
            .details = detailsIn(*row),

            .status = row->term<PadStatus>("status"),
            .createdAt = row->time("created_at"),
            .readings = loadReadings(sql, id)};
    if (!row->isNull("source_name")) {
        pad.source = {.name = row->text("source_name"), .sha256 = row->text("source_sha256")};
    }
    return pad;
}

void changeDetails(Sql& sql, const Pad& pad, const PadDetails& details, const QString& reason, const Stamp& stamp) {
    changeColumns(sql, pad.id, detailColumns(pad.details), detailColumns(details), reason, stamp);
}

void changeStatus(Sql& sql, const Pad& pad, PadStatus status, const Stamp& stamp) {
    changeColumns(sql, pad.id, {{"status", pad.status}}, {{"status", status}}, {}, stamp);
}

void setOpenPad(Sql& sql, const QString& workstation, std::optional<Id> id) {
    sql.run("UPDATE pad SET open_on = NULL WHERE open_on = ?", {workstation});
    if (id) {
        sql.update("pad", *id, {{"open_on", workstation}});
    }
}

std::optional<Id> openPad(Sql& sql, const QString& workstation) {
    return firstId(sql, "SELECT id FROM pad WHERE open_on = ? AND status = 'incomplete'", workstation);
}

std::vector<PadSummary> history(Sql& sql, const HistoryQuery& query) {
    QString filter = "p.id < ?";
    std::vector<Value> values{query.before.value_or(std::numeric_limits<Id>::max())};
    if (!query.text.isEmpty()) {
        QStringList matches;
        for (const char* column : {"sample", "machine", "grade", "lot", "customer"}) {
            matches.append(QString("LOWER(p.%1) LIKE LOWER(?) ESCAPE '!'").arg(column));
            values.emplace_back(containing(query.text));
        }
        filter += " AND (" + matches.join(" OR ") + ")";
    }
    values.emplace_back(query.limit);
    const std::vector<Row> rows =
        sql.run("SELECT p.id, p.sample, p.machine, p.grade, p.status, p.created_at, "
                "(SELECT COUNT(*) FROM reading r WHERE r.pad_id = p.id "
                "AND NOT EXISTS (SELECT 1 FROM exclusion e WHERE e.reading_id = r.id)) AS counted, "
                "(SELECT COUNT(*) FROM reading r WHERE r.pad_id = p.id AND r.origin = 'simulated') AS simulated "
                "FROM pad p WHERE " +
                    filter + " ORDER BY p.id DESC LIMIT ?",
                values);
    std::vector<PadSummary> pads;
    pads.reserve(rows.size());
    for (const Row& row : rows) {
        pads.push_back({.id = row.id(),
                        .sample = row.text("sample"),
                        .machine = row.text("machine"),
                        .grade = row.text("grade"),
                        .status = row.term<PadStatus>("status"),
                        .createdAt = row.time("created_at"),
                        .countedReadings = row.integer("counted"),
                        .simulated = row.integer("simulated") > 0});
    }
    return pads;
}

std::optional<Id> padImportedFrom(Sql& sql, const SourceFile& file) {
    return firstId(sql, "SELECT id FROM pad WHERE source_sha256 = ? ORDER BY id LIMIT 1", file.sha256);
}

} // namespace chromapad::records
