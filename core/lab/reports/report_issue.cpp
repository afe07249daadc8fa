#include "core/lab/reports/report_issue.h"

#include "core/lab/admin/trail_text.h"
#include "core/lab/output/fingerprint.h"
#include "core/lab/users.h"
#include "core/model/entry_limits.h"
#include "core/model/files.h"
#include "core/model/presentation.h"
#include "core/records/pads.h"
#include "core/records/reports.h"
#include "core/records/settings.h"

#include <algorithm>

namespace chromapad::lab {
namespace {

using records::Sql;

struct ReportIssueText {
    Q_DECLARE_TR_FUNCTIONS(ReportIssue)
};

QString sentenceOn(const records::Change& change) {
    const QString label = padFieldLabel(change.field);
    if (change.oldValue.isEmpty()) {
        return ReportIssueText::tr("Added: %1, “%2”.").arg(label, change.newValue);
    }
    return change.newValue.isEmpty()
               ? ReportIssueText::tr("Removed: %1, “%2”.").arg(label, change.oldValue)
               : ReportIssueText::tr("Changed: %1, from “%2” to “%3”.").arg(label, change.oldValue, change.newValue);
}

/// ISO/IEC 17025, 7.8.8: what changed, and why.
QString changesSince(Sql& sql, const IssuedReport& earlier, const ReportContent& content) {
    QStringList sentences;
    QStringList reasons;
    bool added = false;
    for (const records::TrailEntry& entry : records::trail(sql, {.padId = earlier.padId, .limit = 1000})) {
        const records::Change& change = entry.change;
        if (entry.subject == "report" && change.newValue == earlier.number.text()) {
            break;
        }
        added = added || entry.subject == "reading";
        if (entry.subject == "exclusion") {
            sentences.prepend(ReportIssueText::tr("A reading no longer counts."));
        } else if (entry.subject == "pad" && change.field != "results" && change.field != "specification_id") {
            sentences.prepend(sentenceOn(change));
        }
        if (entry.subject != "report" && !change.reason.isEmpty()) {
            reasons.prepend(ReportIssueText::tr("Reason: “%1”.").arg(change.reason));
        }
    }
    if (added) {
        sentences.append(ReportIssueText::tr("Readings were added."));
    }
    if (earlier.place != content.letterhead.place) {
        sentences.append(ReportIssueText::tr("The place of testing was corrected."));
    }
    if (content.approval == Approval::Given && !earlier.approved) {
        sentences.append(ReportIssueText::tr("It is now approved."));
    }
    sentences += reasons;
    sentences.removeDuplicates();
    return sentences.join(u' ');
}

ReportNumber nextNumber(Sql& sql, const ReportContent& content) {
    const Pad& pad = content.result.pad;
    return records::nextReportNumber(sql, pad.id, pad.details.method, content.issuedAt.toLocalTime().date().year());
}

PadResult resultUnder(Sql& sql, Id padId, std::optional<Method> method) {
    Pad pad = records::loadPad(sql, padId);
    pad.details.method = method.value_or(pad.details.method);
    PadResult result = orThrow(evaluate(std::move(pad)));
    // The window shows the verdict so far, but a report must not pass what is half measured.
    if (result.judgement && result.pad.status != PadStatus::Complete) {
        result.judgement->verdict = std::max(result.judgement->verdict, Verdict::Undecided);
        result.judgement->findings.append(ReportIssueText::tr("The pad is not finished."));
    }
    return result;
}

} // namespace

QString placeOfTesting(const QStringList& candidates) {
    for (const QString& place : candidates) {
        if (!place.trimmed().isEmpty()) {
            return place.trimmed();
        }
    }
    refuse(ReportIssueText::tr("The place of testing is not known, and the report must state it (ISO 5631-2, 12 b)."),
           ReportIssueText::tr("Give it with --place, or enter it once on the Settings page."),
           Error::Code::PlaceUnknown);
}

bool revisionsWereLost(const ReportNumber& earlier, const ReportNumber& next) {
    return next.revision > earlier.revision + 1;
}

QString lostRevisionsNote(const ReportNumber& earlier, const ReportNumber& next) {
    if (!revisionsWereLost(earlier, next)) {
        return {};
    }
    return u' ' + ReportIssueText::tr("It also replaces every revision in between.") + u' ' +
           ReportIssueText::tr("The laboratory's record was restored from a backup that is older than they are.");
}

Result<PreparedReport> prepareReport(Laboratory& laboratory, const ReportRequest& request) {
    return laboratory.read([&request, now = laboratory.stamp()](Sql& sql) {
        requirePlaceWithinLimit(request.place);
        PreparedReport prepared;
        ReportContent& content = prepared.content;
        content.letterhead = records::loadLetterhead(sql);
        content.issuedAt = now.at;
        content.issuedBy = now.operatorName;
        const Presentation language = Presentation::ofDocument(content.letterhead.language);
        {
            const PresentationScope scope(language);
            content.result = resultUnder(sql, request.padId, request.method);
        }
        require(!content.result.pad.counted().empty(),
                ReportIssueText::tr("No reading of this pad counts, so there is nothing to report."),
                ReportIssueText::tr("Measure the pad again."));
        if (signInIsRequired(sql)) {
            content.approval = request.approve ? Approval::Given : Approval::Pending;
        } else {
            require(!request.approve, ReportIssueText::tr("An approval needs a supervisor who has signed in."),
                    ReportIssueText::tr("Turn sign-in on, or issue the report without one."));
        }
        std::vector<IssuedReport> earlier = records::loadReports(sql, request.padId);
        const auto otherMethod = [&content](const IssuedReport& report) {
            return report.method != content.result.pad.details.method;
        };
        // The place is that of this method's latest report, or else of any.
        std::ranges::stable_partition(earlier, otherMethod);
        content.letterhead.place = placeOfTesting(
            {request.place, earlier.empty() ? QString() : earlier.back().place, content.letterhead.place});
        content.letterhead.paperSize = request.paperSize.value_or(content.letterhead.paperSize);
        content.number = nextNumber(sql, content);
        std::erase_if(earlier, otherMethod);
        if (!earlier.empty()) {
            const PresentationScope scope(language);
            const IssuedReport& latest = earlier.back();
            content.replaces = ReportIssueText::tr("This revision replaces report %1, issued %2.")
                                   .arg(latest.number.text(), zonedText(latest.issuedAt)) +
                               lostRevisionsNote(latest.number, content.number);
            content.changes = changesSince(sql, latest, content);
            if (latest.recordDigest == fingerprintOf(content.result.pad) && latest.place == content.letterhead.place &&
                (latest.approved || !request.approve) && !revisionsWereLost(latest.number, content.number)) {
                prepared.current = latest;
            }
        }
        return prepared;
    });
}

Result<std::optional<IssuedReport>> commitReport(Laboratory& laboratory, const ReportContent& content,
                                                 const QByteArray& pdf) {
    const Pad& pad = content.result.pad;
    const IssuedReport report{content.issued(fingerprintOf(pad), pdf), pad.id, pad.details.method};
    return laboratory.write(report.approved ? Role::Supervisor : Role::Tester,
                            [&](Sql& sql) -> std::optional<IssuedReport> {
                                const records::Stamp now = laboratory.stamp();
                                if (nextNumber(sql, content) != report.number ||
                                    fingerprintOf(resultUnder(sql, pad.id, report.method).pad) != report.recordDigest ||
                                    now.operatorName != report.issuedBy) {
                                    return std::nullopt;
                                }
                                records::addReport(sql, report, content.changes, now);
                                return report;
                            });
}

Result<IssuedReport> issueReport(Laboratory& laboratory, const ReportRequest& request,
                                 const std::function<QByteArray(const ReportContent&)>& draw) {
    return issueInSteps(laboratory, request, prepareReport, draw, commitReport);
}

QString reportFileName(const ReportNumber& number, const QString& sample) {
    return fileNamePart(number.text().replace(" rev. ", "-rev")) + u'_' + fileNamePart(sample) + ".pdf";
}

} // namespace chromapad::lab
