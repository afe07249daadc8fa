#include "core/lab/reports/letterhead.h"

#include "core/model/entry_limits.h"
#include "core/records/settings.h"

namespace chromapad::lab {
namespace {

using records::Sql;

void checkLetterhead(const Letterhead& letterhead, const Letterhead& before) {
    if (letterhead.name != before.name) {
        requireWithin(TextLimit::Name, Laboratory::tr("Laboratory's name"), letterhead.name);
    }
    if (letterhead.address != before.address) {
        requireWithin(TextLimit::Line, Laboratory::tr("Address"), letterhead.address);
    }
    if (letterhead.place != before.place) {
        requirePlaceWithinLimit(letterhead.place);
    }
}

} // namespace

Result<Letterhead> letterhead(Laboratory& laboratory) {
    return laboratory.read(records::loadLetterhead);
}

Result<Letterhead> changeLetterhead(Laboratory& laboratory, const std::function<void(Letterhead&)>& change) {
    return laboratory.write(Role::Supervisor, [&](Sql& sql) {
        Letterhead letterhead = records::loadLetterhead(sql);
        const Letterhead before = letterhead;
        change(letterhead);
        checkLetterhead(letterhead, before);
        records::saveLetterhead(sql, letterhead, laboratory.stamp());
        return letterhead;
    });
}

} // namespace chromapad::lab
