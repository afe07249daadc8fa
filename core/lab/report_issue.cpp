#include "core/lab/report_issue.h"

#include "core/model/files.h"
#include "core/model/numbers.h"
#include "core/records/pads.h"
#include "core/records/reports.h"
#include "core/records/settings.h"
#include <algorithm>

namespace chromapad::lab {
namespace {

using records::Sql;

struct Text {
    Q_DECLARE_TR_FUNCTIONS(ReportIssue)
};

QString placeOfTesting(const ReportRequest& request, const std::vector<IssuedReport>& earlier,
                       const Letterhead& letterhead) {
    for (const QString& place : {request.place, earlier.empty() ? QString() : earlier.back().place, letterhead.place}) {
        if (!place.trimmed().isEmpty()) {
            return place.trimmed();
        }
    }
    throw Failure{
        {.code = Error::Code::PlaceUnknown,
         .cause = Text::tr("The place of testing is not known, and the report must state it (ISO 5631-2, 12 b)."),
         .remedy = Text::tr("Give it with --place, or enter it once on the Settings page.")}};
}

ReportNumber nextNumber(Sql& sql, const ReportContent& content) {
    const Pad& pad = content.result.pad;
    return records::nextReportNumber(sql, pad.id, pad.details.method, content.issuedAt.toLocalTime().date().year());
}

PadResult resultUnder(Sql& sql, Id padId, std::optional<Method> method) {
    Pad pad = records::loadPad(sql, padId);
    pad.details.method = method.value_or(pad.details.method);
    return orThrow(evaluate(std::move(pad)));
}

} // namespace

Result<PreparedReport> prepareReport(Laboratory& laboratory, const ReportRequest& request) {
    return laboratory.database().read([&request, now = laboratory.stamp()](Sql& sql) {
        PreparedReport prepared{.content = {.result = resultUnder(sql, request.padId, request.method),
                                            .letterhead = records::loadLetterhead(sql),
                                            .issuedAt = now.at,
                                            .issuedBy = now.operatorName}};
        ReportContent& content = prepared.content;
        if (content.result.pad.counted().empty()) {
            throw Failure{{.code = Error::Code::Input,
                           .cause = Text::tr("No reading of this pad counts, so there is nothing to report."),
                           .remedy = Text::tr("Measure the pad again.")}};
        }
        std::vector<IssuedReport> earlier = records::loadReports(sql, request.padId);
        const auto otherMethod = [&content](const IssuedReport& report) {
            return report.method != content.result.pad.details.method;
        };
        // The place is that of this method's latest report, or else of any.
        std::ranges::stable_partition(earlier, otherMethod);
        content.letterhead.place = placeOfTesting(request, earlier, content.letterhead);
        content.letterhead.paperSize = request.paperSize.value_or(content.letterhead.paperSize);
        content.number = nextNumber(sql, content);
        std::erase_if(earlier, otherMethod);
        if (!earlier.empty()) {
            const IssuedReport& latest = earlier.back();
            content.replaces = Text::tr("This revision replaces report %1, issued %2.")
                                   .arg(latest.number.text(), zonedText(latest.issuedAt));
            if (latest.recordDigest == recordDigest(content.result) && latest.place == content.letterhead.place) {
                prepared.current = latest;
            }
        }
        return prepared;
    });
}

Result<std::optional<IssuedReport>> commitReport(Laboratory& laboratory, const ReportContent& content,
                                                 const QByteArray& pdf) {
    const IssuedReport report{.number = content.number,
                              .padId = content.result.pad.id,
                              .method = content.result.pad.details.method,
                              .issuedAt = content.issuedAt,
                              .issuedBy = content.issuedBy,
                              .place = content.letterhead.place,
                              .recordDigest = recordDigest(content.result),
                              .pdf = pdf};
    return laboratory.database().write([&](Sql& sql) -> std::optional<IssuedReport> {
        const PadResult now = resultUnder(sql, report.padId, report.method);
        if (nextNumber(sql, content) != report.number || recordDigest(now) != report.recordDigest) {
            return std::nullopt;
        }
        records::addReport(sql, report);
        return report;
    });
}

Result<IssuedReport> issueReport(Laboratory& laboratory, const ReportRequest& request,
                                 const std::function<QByteArray(const ReportContent&)>& draw) {
    return catchFailure([&] {
        // A round is repeated only because another program committed, so together they always make progress.
        for (;;) {
            const PreparedReport prepared = orThrow(prepareReport(laboratory, request));
            if (prepared.current) {
                return *prepared.current;
            }
            if (const auto issued = orThrow(commitReport(laboratory, prepared.content, draw(prepared.content)))) {
                return *issued;
            }
        }
    });
}

QString reportFileName(const ReportNumber& number, const QString& sample) {
    return fileNamePart(number.text().replace(" rev. ", "-rev")) + u'_' + fileNamePart(sample) + ".pdf";
}

} // namespace chromapad::lab
