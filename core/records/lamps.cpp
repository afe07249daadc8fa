#include "core/records/lamps.h"

#include "core/records/spectrum_text.h"
#include "core/records/sql.h"

namespace chromapad::records {

std::vector<Lamp> loadLamps(Sql& sql) {
    std::vector<Lamp> lamps;
    for (const Row& row : sql.run("SELECT * FROM lamp ORDER BY name")) {
        lamps.push_back(
            {.name = row.text("name"), .power = spectrumFromText(row.text("wavelengths"), row.text("power"))});
    }
    return lamps;
}

void addLamp(Sql& sql, const Lamp& lamp, const Stamp& stamp) {
    const Id id = sql.insert("lamp", {{"name", lamp.name},
                                      {"wavelengths", wavelengthsText(lamp.power.grid())},
                                      {"power", valuesText(lamp.power.fractions())}});
    recordChange(sql, {.subject = "lamp", .subjectId = id, .field = "name", .newValue = lamp.name}, stamp);
}

void removeLamp(Sql& sql, const QString& name, const Stamp& stamp) {
    if (const auto row = sql.first("SELECT id FROM lamp WHERE name = ?", {name})) {
        sql.run("DELETE FROM lamp WHERE id = ?", {row->id()});
        recordChange(sql, {.subject = "lamp", .subjectId = row->id(), .field = "name", .oldValue = name}, stamp);
    }
}

} // namespace chromapad::records
