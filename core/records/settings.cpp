#include "core/records/settings.h"

namespace chromapad::records {

QString setting(Sql& sql, const char* name) {
    const auto row = sql.first("SELECT value FROM setting WHERE name = ?", {name});
    return row ? row->text("value") : QString();
}

QStringList settingsUnder(Sql& sql, const char* prefix) {
    QStringList values;
    sql.forEach("SELECT value FROM setting WHERE name LIKE ? AND value <> '' ORDER BY id", {QString(prefix) + u'%'},
                [&values](const Row& row) { values.append(row.text("value")); });
    return values;
}

void setSetting(Sql& sql, const char* name, const QString& value, const Stamp& stamp, const QString& reason) {
    const auto row = sql.first("SELECT id, value FROM setting WHERE name = ?", {name});
    const Change change{
        .field = name, .oldValue = row ? row->text("value") : QString(), .newValue = value, .reason = reason};
    if (value == change.oldValue) {
        return;
    }
    if (row) {
        amend(sql, {"setting", row->id()}, {change}, stamp, [&] {
            sql.update("setting", row->id(), {{"value", value}});
        });
    } else {
        append(sql, "setting", {{"name", name}, {"value", value}}, change, stamp);
    }
}

Letterhead loadLetterhead(Sql& sql) {
    return {.name = setting(sql, "laboratory.name"),
            .address = setting(sql, "laboratory.address"),
            .place = setting(sql, "laboratory.place"),
            .logoPng = QByteArray::fromBase64(setting(sql, "laboratory.logo").toLatin1()),
            .paperSize = fromKey<PaperSize>(setting(sql, "report.paper")).value_or(PaperSize::A4),
            .language = fromKey<Language>(setting(sql, "report.language")).value_or(Language::English)};
}

void saveLetterhead(Sql& sql, const Letterhead& letterhead, const Stamp& stamp) {
    const Letterhead before = loadLetterhead(sql);
    setSetting(sql, "laboratory.name", letterhead.name, stamp);
    setSetting(sql, "laboratory.address", letterhead.address, stamp);
    setSetting(sql, "laboratory.place", letterhead.place, stamp);
    setSetting(sql, "laboratory.logo", QString::fromLatin1(letterhead.logoPng.toBase64()), stamp);
    if (letterhead.paperSize != before.paperSize) {
        setSetting(sql, "report.paper", keyOf(letterhead.paperSize), stamp);
    }
    if (letterhead.language != before.language) {
        setSetting(sql, "report.language", keyOf(letterhead.language), stamp);
    }
}

} // namespace chromapad::records
