#include "core/records/settings.h"

#include "core/records/sql.h"

namespace chromapad::records {
namespace {

QString setting(Sql& sql, const char* name) {
    const auto row = sql.first("SELECT value FROM setting WHERE name = ?", {name});
    return row ? row->text("value") : QString();
}

void setSetting(Sql& sql, const char* name, const QString& value, const Stamp& stamp) {
    const QString old = setting(sql, name);
    if (value != old) {
        sql.run(
            "INSERT INTO setting (name, value) VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
            {name, value});
        recordChange(sql, {.subject = "setting", .field = name, .oldValue = old, .newValue = value}, stamp);
    }
}

} // namespace

Letterhead loadLetterhead(Sql& sql) {
    return {.name = setting(sql, "laboratory.name"),
            .address = setting(sql, "laboratory.address"),
            .place = setting(sql, "laboratory.place"),
            .logoPng = QByteArray::fromBase64(setting(sql, "laboratory.logo").toLatin1()),
            .paperSize = fromKey<PaperSize>(setting(sql, "report.paper")).value_or(PaperSize::A4)};
}

void saveLetterhead(Sql& sql, const Letterhead& letterhead, const Stamp& stamp) {
    setSetting(sql, "laboratory.name", letterhead.name, stamp);
    setSetting(sql, "laboratory.address", letterhead.address, stamp);
    setSetting(sql, "laboratory.place", letterhead.place, stamp);
    setSetting(sql, "laboratory.logo", QString::fromLatin1(letterhead.logoPng.toBase64()), stamp);
    setSetting(sql, "report.paper", keyOf(letterhead.paperSize), stamp);
}

} // namespace chromapad::records
