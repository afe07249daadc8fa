#pragma once

#include "core/model/pad.h"

namespace chromapad::records {

class Sql;

/// Who makes a change, where and when.
struct Stamp {
    QString operatorName;
    QString workstation;
    QDateTime at;
};

/// A change to one of the few things that can change: a pad's details and status, the settings and the lamps.
/// All else is only ever added, and carries its own operator and time.
struct Change {
    QString subject;
    std::optional<Id> subjectId;
    QString field;
    QString oldValue;
    QString newValue;
    QString reason;
};

void recordChange(Sql& sql, const Change& change, const Stamp& stamp);

} // namespace chromapad::records
