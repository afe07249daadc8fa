#include "core/records/reports.h"

#include "core/records/sql.h"

namespace chromapad::records {
namespace {

ReportNumber numberIn(const Row& row) {
    return {.year = row.integer("number_year"),
            .sequence = row.integer("number_sequence"),
            .revision = row.integer("revision")};
}

} // namespace

void addReport(Sql& sql, const IssuedReport& report) {
    sql.insert("report", {{"pad_id", report.padId},
                          {"method", report.method},
                          {"number_year", report.number.year},
                          {"number_sequence", report.number.sequence},
                          {"revision", report.number.revision},
                          {"issued_at", report.issuedAt},
                          {"issued_by", report.issuedBy},
                          {"place", report.place},
                          {"record_digest", report.recordDigest},
                          {"compressed_pdf", qCompress(report.pdf)}});
}

std::vector<IssuedReport> loadReports(Sql& sql, Id padId) {
    std::vector<IssuedReport> reports;
    for (const Row& row : sql.run("SELECT * FROM report WHERE pad_id = ? ORDER BY id", {padId})) {
        reports.push_back({.number = numberIn(row),
                           .padId = padId,
                           .method = row.term<Method>("method"),
                           .issuedAt = row.time("issued_at"),
                           .issuedBy = row.text("issued_by"),
                           .place = row.text("place"),
                           .recordDigest = row.text("record_digest"),
                           .pdf = qUncompress(row.bytes("compressed_pdf"))});
        if (reports.back().pdf.isEmpty()) {
            damagedValue("report", reports.back().number.text());
        }
    }
    return reports;
}

ReportNumber nextReportNumber(Sql& sql, Id padId, Method method, int year) {
    if (const auto latest = sql.first("SELECT number_year, number_sequence, revision FROM report WHERE pad_id = ? AND "
                                      "method = ? ORDER BY id DESC LIMIT 1",
                                      {padId, method})) {
        ReportNumber number = numberIn(*latest);
        ++number.revision;
        return number;
    }
    const auto last = sql.first("SELECT MAX(number_sequence) AS highest FROM report WHERE number_year = ?", {year});
    return {.year = year, .sequence = last->integer("highest") + 1};
}

} // namespace chromapad::records
