#include "core/records/reports.h"

#include "core/records/document_columns.h"
#include "core/records/lost_numbers.h"

namespace chromapad::records {
namespace {

Columns columnsOf(const IssuedDocument& document, Columns own) {
    own.insert(own.end(), {{"number_year", document.number.year},
                           {"number_sequence", document.number.sequence},
                           {"revision", document.number.revision},
                           {"issued_at", document.issuedAt},
                           {"issued_by", document.issuedBy},
                           {"approved", document.approved},
                           {"place", document.place},
                           {"record_digest", document.recordDigest},
                           {"compressed_pdf", qCompress(document.pdf)}});
    return own;
}

IssuedDocument documentIn(const Row& row, bool ofCertificate) {
    IssuedDocument document{.number = numberIn(row, ofCertificate),
                            .issuedAt = row.time("issued_at"),
                            .issuedBy = row.text("issued_by"),
                            .approved = row.flag("approved"),
                            .place = row.text("place"),
                            .recordDigest = row.text("record_digest"),
                            .pdf = qUncompress(row.bytes("compressed_pdf"))};
    if (document.pdf.isEmpty()) {
        damagedValue("report", document.number.text());
    }
    return document;
}

Change issueOf(ReportNumber number, const QString& reason) {
    const QString text = number.text();
    --number.revision;
    return {.oldValue = number.revision > 0 ? number.text() : QString(), .newValue = text, .reason = reason};
}

ReportNumber nextNumber(Sql& sql, bool ofCertificate, const char* same, const std::vector<Value>& values, int year) {
    const char* table = documentTable(ofCertificate);
    const std::set<ReportNumber> lost = lostNumbers(sql, ofCertificate);
    if (const auto latest =
            sql.first(QString("SELECT number_year, number_sequence, revision FROM %1 WHERE %2 ORDER BY id DESC LIMIT 1")
                          .arg(table, same),
                      values)) {
        ReportNumber number = numberIn(*latest, ofCertificate);
        for (const ReportNumber& other : lost) {
            if (other.year == number.year && other.sequence == number.sequence) {
                number.revision = std::max(number.revision, other.revision);
            }
        }
        ++number.revision;
        return number;
    }
    const auto last =
        sql.first(QString("SELECT MAX(number_sequence) AS highest FROM %1 WHERE number_year = ?").arg(table), {year});
    int highest = last->integer("highest");
    for (const ReportNumber& other : lost) {
        highest = other.year == year ? std::max(highest, other.sequence) : highest;
    }
    return {.year = year, .sequence = highest + 1, .ofCertificate = ofCertificate};
}

} // namespace

void addReport(Sql& sql, const IssuedReport& report, const QString& reason, const Stamp& stamp) {
    append(sql, "report", columnsOf(report, {{"pad_id", report.padId}, {"method", report.method}}),
           issueOf(report.number, reason), stamp, report.padId);
}

std::vector<IssuedReport> loadReports(Sql& sql, Id padId) {
    std::vector<IssuedReport> reports;
    sql.forEach("SELECT * FROM report WHERE pad_id = ? ORDER BY id", {padId}, [&](const Row& row) {
        reports.push_back({documentIn(row, false), padId, row.term<Method>("method")});
    });
    return reports;
}

ReportNumber nextReportNumber(Sql& sql, Id padId, Method method, int year) {
    return nextNumber(sql, false, "pad_id = ? AND method = ?", {padId, method}, year);
}

void addCertificate(Sql& sql, const IssuedCertificate& certificate, const Stamp& stamp) {
    append(sql, "certificate", columnsOf(certificate, {{"lot", certificate.lot}}), issueOf(certificate.number, {}),
           stamp);
}

std::vector<IssuedCertificate> loadCertificates(Sql& sql, const QString& lot) {
    std::vector<IssuedCertificate> certificates;
    sql.forEach("SELECT * FROM certificate WHERE lot = ? ORDER BY id", {lot}, [&](const Row& row) {
        certificates.push_back({documentIn(row, true), lot});
    });
    return certificates;
}

ReportNumber nextCertificateNumber(Sql& sql, const QString& lot, int year) {
    return nextNumber(sql, true, "lot = ?", {lot}, year);
}

} // namespace chromapad::records
