#include "core/records/lost_numbers.h"

#include "core/records/document_columns.h"
#include "core/records/settings.h"
#include "core/records/sql.h"

#include <algorithm>

namespace chromapad::records {
namespace {

constexpr const char* padKey = "lost.pad";

const char* keyFor(bool ofCertificates) {
    return ofCertificates ? "lost.certificate" : "lost.report";
}

/// A first revision matters only as its year's highest, and a folder of copies can name thousands.
QString textOf(const std::set<ReportNumber>& lost) {
    QStringList texts;
    for (auto number = lost.begin(); number != lost.end(); ++number) {
        const bool endsYear = std::next(number) == lost.end() || std::next(number)->year != number->year;
        if (endsYear || number->revision > 1) {
            texts.append(QString("%1-%2-%3").arg(number->year).arg(number->sequence).arg(number->revision));
        }
    }
    return texts.join(u' ');
}

} // namespace

std::set<ReportNumber> lostNumbers(Sql& sql, bool ofCertificates) {
    std::set<ReportNumber> numbers;
    for (const QString& text : setting(sql, keyFor(ofCertificates)).split(u' ', Qt::SkipEmptyParts)) {
        const QStringList parts = text.split(u'-');
        numbers.insert({parts.value(0).toInt(), parts.value(1).toInt(), parts.value(2).toInt(), ofCertificates});
    }
    return numbers;
}

Id highestLostPad(Sql& sql) {
    return setting(sql, padKey).toLongLong();
}

std::map<ReportNumber, QString> issuedNumbers(Sql& sql, bool ofCertificates) {
    std::map<ReportNumber, QString> numbers;
    sql.forEach(
        QString("SELECT number_year, number_sequence, revision, issued_at FROM %1").arg(documentTable(ofCertificates)),
        {}, [&](const Row& row) { numbers.emplace(numberIn(row, ofCertificates), row.text("issued_at")); });
    return numbers;
}

std::optional<ReportNumber> highestNumber(Sql& sql, bool ofCertificates, int lastYear) {
    std::set<ReportNumber> numbers = lostNumbers(sql, ofCertificates);
    std::erase_if(numbers, [lastYear](const ReportNumber& number) { return number.year > lastYear; });
    if (const auto row =
            sql.first(QString("SELECT number_year, number_sequence, revision FROM %1 WHERE number_year <= ? "
                              "ORDER BY 1 DESC, 2 DESC, 3 DESC LIMIT 1")
                          .arg(documentTable(ofCertificates)),
                      {lastYear})) {
        numbers.insert(numberIn(*row, ofCertificates));
    }
    return numbers.empty() ? std::nullopt : std::optional(*numbers.rbegin());
}

Id highestPad(Sql& sql) {
    return std::max(sql.nextId("pad") - 1, highestLostPad(sql));
}

void reserveNumbers(Sql& sql, const std::set<ReportNumber>& numbers, Id pad, const Stamp& stamp) {
    if (pad > highestPad(sql)) {
        setSetting(sql, padKey, QString::number(pad), stamp);
    }
    for (const bool ofCertificates : {false, true}) {
        const auto held = issuedNumbers(sql, ofCertificates);
        std::set<ReportNumber> lost = lostNumbers(sql, ofCertificates);
        std::ranges::copy_if(numbers, std::inserter(lost, lost.end()), [&](const ReportNumber& number) {
            return number.ofCertificate == ofCertificates && !held.contains(number);
        });
        setSetting(sql, keyFor(ofCertificates), textOf(lost), stamp);
    }
}

} // namespace chromapad::records
