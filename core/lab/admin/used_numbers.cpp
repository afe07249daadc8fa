#include "core/lab/admin/used_numbers.h"

#include "core/lab/handoff.h"
#include "core/records/lost_numbers.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace chromapad::lab {
namespace {

struct UsedNumbersText {
    Q_DECLARE_TR_FUNCTIONS(UsedNumbers)
};

/// `form` captures the letter C, the year, the sequence and the revision.
std::optional<ReportNumber> numberIn(const QString& text, const QRegularExpression& form) {
    const auto match = form.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return ReportNumber{.year = match.captured(2).toInt(),
                        .sequence = match.captured(3).toInt(),
                        .revision = std::max(1, match.captured(4).toInt()),
                        .ofCertificate = match.capturedLength(1) > 0};
}

} // namespace

void UsedNumbers::add(const UsedNumbers& other) {
    documents.insert(other.documents.begin(), other.documents.end());
    highestPad = std::max(highestPad, other.highestPad);
}

ReportNumber typedDocumentNumber(const QString& text, const QDateTime& now) {
    static const QRegularExpression form(R"(^(C?)(\d{4})-(\d{1,6})(?:[ -]*rev\.? *(\d{1,4}))?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto number = numberIn(text.trimmed(), form);
    require(number && number->sequence > 0,
            UsedNumbersText::tr("“%1” is not the number of a report or a certificate.").arg(text),
            UsedNumbersText::tr("Write it as 2026-00042, 2026-00042 rev. 2 or C2026-00007."));
    require(number->year <= now.toLocalTime().date().year(),
            UsedNumbersText::tr("“%1” is of a year that has not begun.").arg(text),
            UsedNumbersText::tr("Correct it, or this computer's clock."));
    return *number;
}

Id typedPadId(const QString& text) {
    constexpr Id highest = 99'999'999;
    const Id id = text.trimmed().toLongLong();
    require(id > 0 && id <= highest, UsedNumbersText::tr("“%1” is not a pad's id.").arg(text),
            UsedNumbersText::tr(
                "Give the number that stands before the hyphen in a hand-off file's name, as 57 in “_57-2_”."));
    return id;
}

FoundFiles findFilesIn(QStringList folders) {
    static const QRegularExpression copy(R"(^(C?)(\d{4})-(\d{5,6})(?:-rev(\d{1,4}))?_.*\.pdf$)");
    folders.removeAll(QString());
    folders.removeDuplicates();
    FoundFiles found;
    for (const QString& folder : folders) {
        for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString name = files.nextFileInfo().fileName();
            if (const auto number = numberIn(name, copy)) {
                found.numbers.documents.insert(*number);
            } else if (const auto handoff = HandoffName::parse(name)) {
                found.numbers.highestPad = std::max(found.numbers.highestPad, handoff->padId);
                found.handoffs.insert(name);
            }
        }
    }
    return found;
}

QString LastNumbers::description() const {
    return QStringList{report ? UsedNumbersText::tr("report %1").arg(report->text()) : UsedNumbersText::tr("no report"),
                       certificate ? UsedNumbersText::tr("certificate %1").arg(certificate->text())
                                   : UsedNumbersText::tr("no certificate"),
                       pad > 0 ? UsedNumbersText::tr("pad %1").arg(pad) : UsedNumbersText::tr("no pad")}
        .join(", ");
}

LastNumbers lastNumbersIn(records::Sql& sql, const QDateTime& now) {
    const int year = now.toLocalTime().date().year();
    return {records::highestNumber(sql, false, year), records::highestNumber(sql, true, year),
            records::highestPad(sql)};
}

Result<LastNumbers> lastNumbers(Laboratory& laboratory) {
    return laboratory.read([now = laboratory.stamp().at](records::Sql& sql) { return lastNumbersIn(sql, now); });
}

Result<LastNumbers> reserveNumbers(Laboratory& laboratory, const UsedNumbers& used) {
    return laboratory.write(Role::Supervisor, [&](records::Sql& sql) {
        records::reserveNumbers(sql, used.documents, used.highestPad, laboratory.stamp());
        return lastNumbersIn(sql, laboratory.stamp().at);
    });
}

} // namespace chromapad::lab
