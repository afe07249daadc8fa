#include "core/records/audit.h"

#include "core/records/copy.h"
#include "core/records/digests.h"
#include "core/records/schema.h"

#include <algorithm>

namespace chromapad::records {
namespace {

using Kind = Tampering::Kind;
constexpr std::size_t mostFindings = 20;

class Auditor {
public:
    explicit Auditor(Sql& sql) : m_sql(sql) {}

    Audit run(const QString& anchor, const Progress& progress) {
        const Row end = m_sql.first("SELECT id, hash FROM trail_end").value_or(Row(Columns()));
        bool anchored = anchor.isEmpty();
        for (auto page = nextPage(); !page.empty(); page = nextPage()) {
            progress.report(m_audit.entries, end.id());
            for (const Row& entry : page) {
                checkLink(entry, end.id());
                checkRecord(entry);
                anchored = anchored || m_audit.lastHash == anchor;
            }
        }
        if (m_lastId < end.id()) {
            note({Kind::Removed, "event", m_lastId + 1});
        } else if (end.isNull("id") || (m_lastId == end.id() && m_audit.lastHash != end.text("hash"))) {
            note({Kind::Altered, "event", m_lastId});
        }
        findStrangers();
        if (!anchored) {
            note({Kind::Removed, "anchor"});
        }
        return m_audit;
    }

private:
    std::vector<Row> nextPage() {
        return m_sql.run("SELECT * FROM event WHERE id > ? ORDER BY id LIMIT 1000",
                         {m_audit.entries == 0 ? -lastId : m_lastId});
    }

    void note(const Tampering& finding) {
        const bool known = std::ranges::any_of(m_audit.findings, [&finding](const Tampering& earlier) {
            return earlier.table == finding.table && earlier.id == finding.id;
        });
        if (!known && m_audit.findings.size() < mostFindings) {
            m_audit.findings.push_back(finding);
        }
    }

    void checkLink(const Row& entry, Id endId) {
        if (entry.id() < 1 || entry.id() > endId) {
            note({Kind::Inserted, "event", entry.id()});
        } else if (entry.id() != m_lastId + 1) {
            note({Kind::Removed, "event", m_lastId + 1});
        } else if (entry.text("hash") != chainHash(m_audit.lastHash, entry)) {
            note({Kind::Altered, "event", entry.id(), entry.optional<Id>("pad_id")});
        }
        ++m_audit.entries;
        m_lastId = entry.id();
        m_audit.lastHash = entry.text("hash");
    }

    /// What an entry left behind must be what the next one found, or else what is there now.
    void checkRecord(const Row& entry) {
        const QString table = entry.text("subject");
        const Id id = entry.id("subject_id");
        const bool changes = changingTables().contains(table);
        if (!changes && !appendOnlyTables().contains(table)) {
            return note({Kind::Altered, "event", entry.id()});
        }
        const auto next = changes ? m_sql.first("SELECT prior_digest FROM event WHERE subject = ? AND subject_id = ? "
                                                "AND id > ? ORDER BY id LIMIT 1",
                                                {table, id, entry.id()})
                                  : std::nullopt;
        const QString found = next ? next->text("prior_digest") : storedDigest(m_sql, table, id);
        const QString left = entry.text("digest");
        if (found != left) {
            const Kind ifPresent = left.isEmpty() ? Kind::Inserted : Kind::Altered;
            note({found.isEmpty() ? Kind::Removed : ifPresent, table, id, entry.optional<Id>("pad_id")});
        }
    }

    /// Records that no entry brought into being.
    void findStrangers() {
        for (const QString& table : changingTables() + appendOnlyTables()) {
            for (const Row& row : m_sql.run(
                     QString("SELECT id FROM %1 t WHERE NOT EXISTS (SELECT 1 FROM event e WHERE e.subject = '%1' AND "
                             "e.subject_id = t.id AND e.prior_digest = '') ORDER BY id LIMIT %2")
                         .arg(table)
                         .arg(mostFindings))) {
                note({Kind::Inserted, table, row.id()});
            }
        }
    }

    Sql& m_sql;
    Audit m_audit;
    Id m_lastId = 0;
};

} // namespace

std::span<const Term<Kind>> termsOf(Kind /*tag*/) {
    static constexpr Term<Kind> terms[] = {
        {Kind::Altered, "altered", QT_TRANSLATE_NOOP("Terms", "altered")},
        {Kind::Removed, "removed", QT_TRANSLATE_NOOP("Terms", "removed")},
        {Kind::Inserted, "inserted", QT_TRANSLATE_NOOP("Terms", "inserted")},
    };
    return terms;
}

Audit audit(Sql& sql, const QString& anchor, const Progress& progress) {
    const Sql::Patience patience(sql);
    checkStructure(sql);
    return Auditor(sql).run(anchor.trimmed().toLower(), progress);
}

} // namespace chromapad::records
