#include "core/records/trail.h"

#include "core/records/sql.h"

namespace chromapad::records {

void recordChange(Sql& sql, const Change& change, const Stamp& stamp) {
    sql.insert("event", {{"occurred_at", stamp.at},
                         {"operator_name", stamp.operatorName},
                         {"workstation", stamp.workstation},
                         {"subject", change.subject},
                         {"subject_id", change.subjectId},
                         {"field", change.field},
                         {"old_value", change.oldValue},
                         {"new_value", change.newValue},
                         {"reason", change.reason}});
}

} // namespace chromapad::records
