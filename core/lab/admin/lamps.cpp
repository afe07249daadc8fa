#include "core/lab/admin/lamps.h"

#include "core/model/entry_limits.h"
#include "core/records/lamps.h"

namespace chromapad::lab {

using records::Sql;

Result<std::vector<Lamp>> lamps(Laboratory& laboratory) {
    return laboratory.read(records::loadLamps);
}

Result<void> keepLamp(Laboratory& laboratory, const Lamp& lamp) {
    return laboratory.write(Role::Supervisor, [&lamp, now = laboratory.stamp()](Sql& sql) {
        orThrow(lamp.light());
        requireWithin(TextLimit::Name, Laboratory::tr("Lamp's name"), lamp.name);
        records::removeLamp(sql, lamp.name, now);
        records::addLamp(sql, lamp, now);
    });
}

Result<void> removeLamp(Laboratory& laboratory, const QString& name) {
    return laboratory.write(Role::Supervisor, [&](Sql& sql) { records::removeLamp(sql, name, laboratory.stamp()); });
}

} // namespace chromapad::lab
