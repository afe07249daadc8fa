#include "core/lab/pads/lookup.h"

#include "core/lab/pads/pad_transactions.h"
#include "core/records/history.h"
#include "core/records/pads.h"
#include "core/records/reports.h"

namespace chromapad::lab {

using records::Sql;

Result<PadResult> padResult(Laboratory& laboratory, Id padId) {
    return laboratory.read([padId](Sql& sql) { return resultOf(sql, padId); });
}

Result<std::vector<PadSummary>> history(Laboratory& laboratory, const HistoryQuery& query) {
    return laboratory.read([&query](Sql& sql) { return records::history(sql, query); });
}

Result<NamesInUse> namesInUse(Laboratory& laboratory) {
    return laboratory.read(records::namesInUse);
}

Result<std::optional<Id>> padImportedFrom(Laboratory& laboratory, const SourceFile& file) {
    return laboratory.read([&file](Sql& sql) { return records::padImportedFrom(sql, file); });
}

Result<std::vector<IssuedReport>> reportsOf(Laboratory& laboratory, Id padId) {
    return laboratory.read([padId](Sql& sql) { return records::loadReports(sql, padId); });
}

} // namespace chromapad::lab
