#include "core/lab/reports/certificate.h"

#include "core/lab/output/fingerprint.h"
#include "core/lab/reports/report_issue.h"
#include "core/lab/users.h"
#include "core/model/entry_limits.h"
#include "core/records/history.h"
#include "core/records/pads.h"
#include "core/records/reports.h"
#include "core/records/settings.h"

namespace chromapad::lab {
namespace {

using records::Sql;

struct CertificateText {
    Q_DECLARE_TR_FUNCTIONS(Certificate)
};

void loadLot(Sql& sql, CertificateContent& content) {
    const std::vector<Id> padIds =
        content.lot.isEmpty() ? std::vector<Id>() : records::padIdsAfter(sql, 0, {.lot = content.lot}, records::lastId);
    std::vector<PadDetails> unfinished;
    for (const Id padId : padIds) {
        if (Pad pad = records::loadPad(sql, padId); pad.status == PadStatus::Complete && !pad.counted().empty()) {
            content.pads.push_back(orThrow(evaluate(std::move(pad))));
        } else {
            unfinished.push_back(pad.details);
        }
    }
    for (const PadDetails& begun : unfinished) {
        const auto retests = [&begun](const PadResult& result) {
            const PadDetails& other = result.pad.details;
            return other.sample == begun.sample && other.machine == begun.machine && other.position == begun.position;
        };
        if (std::ranges::none_of(content.pads, retests)) {
            content.untested.append(reelName(begun));
        }
    }
    content.untested.removeDuplicates();
    std::ranges::stable_sort(content.pads, std::less<>(),
                             [](const PadResult& result) { return result.pad.sampledAt(); });
}

/// ISO/IEC 17025, 7.8.8: what changed.
QString replacementNote(Sql& sql, const IssuedCertificate& earlier, const CertificateContent& content) {
    QStringList sentences{CertificateText::tr("This revision replaces certificate %1, issued %2.")
                              .arg(earlier.number.text(), zonedText(earlier.issuedAt)) +
                          lostRevisionsNote(earlier.number, content.number)};
    if (const QStringList reels = records::samplesChangedSinceCertificate(sql, content.lot); !reels.isEmpty()) {
        sentences.append(
            CertificateText::tr("Added, changed or taken out of the lot since: %1.").arg(reels.join(", ")));
    }
    if (earlier.place != content.letterhead.place) {
        sentences.append(CertificateText::tr("The place of testing was corrected."));
    }
    return sentences.join(u' ');
}

ReportNumber nextNumber(Sql& sql, const CertificateContent& content) {
    return records::nextCertificateNumber(sql, content.lot, content.issuedAt.toLocalTime().date().year());
}

} // namespace

QString reelName(const PadDetails& details) {
    return details.position.isEmpty() ? details.sample : QString("%1 (%2)").arg(details.sample, details.position);
}

std::optional<Verdict> CertificateContent::verdict() const {
    if (std::ranges::none_of(pads, [](const PadResult& result) { return result.judgement.has_value(); })) {
        return std::nullopt;
    }
    Verdict worst = untested.isEmpty() ? Verdict::Pass : Verdict::Undecided;
    for (const PadResult& result : pads) {
        worst = std::max(worst, result.judgement ? result.judgement->verdict : Verdict::Undecided);
    }
    return worst;
}

bool CertificateContent::isSimulated() const {
    return std::ranges::any_of(pads, &Pad::isSimulated, &PadResult::pad);
}

QString CertificateContent::fingerprint() const {
    QStringList parts{lot};
    std::ranges::transform(pads, std::back_inserter(parts), fingerprintOf, &PadResult::pad);
    return digestOfTexts(parts + untested);
}

Result<QStringList> recentLots(Laboratory& laboratory) {
    return laboratory.read(records::recentLots);
}

Result<std::vector<IssuedCertificate>> certificatesOf(Laboratory& laboratory, const QString& lot) {
    return laboratory.read([&lot](Sql& sql) { return records::loadCertificates(sql, lot); });
}

Result<PreparedCertificate> prepareCertificate(Laboratory& laboratory, const CertificateRequest& request) {
    return laboratory.read([&request, now = laboratory.stamp()](Sql& sql) {
        requirePlaceWithinLimit(request.place);
        PreparedCertificate prepared;
        CertificateContent& content = prepared.content;
        content.lot = request.lot;
        content.letterhead = records::loadLetterhead(sql);
        content.issuedAt = now.at;
        content.issuedBy = now.operatorName;
        content.approval = signInIsRequired(sql) ? Approval::Given : Approval::NotInUse;
        content.number = nextNumber(sql, content);
        const std::vector<IssuedCertificate> earlier = records::loadCertificates(sql, request.lot);
        const Presentation language = Presentation::ofDocument(content.letterhead.language);
        {
            const PresentationScope scope(language);
            loadLot(sql, content);
        }
        require(!content.pads.empty(), CertificateText::tr("No finished pad has the lot “%1”.").arg(request.lot),
                CertificateText::tr("Enter the lot in its pads' details."));
        content.letterhead.place = placeOfTesting(
            {request.place, earlier.empty() ? QString() : earlier.back().place, content.letterhead.place});
        if (!earlier.empty()) {
            const PresentationScope scope(language);
            content.replaces = replacementNote(sql, earlier.back(), content);
        }
        if (!earlier.empty() && earlier.back().recordDigest == content.fingerprint() &&
            earlier.back().place == content.letterhead.place &&
            !revisionsWereLost(earlier.back().number, content.number)) {
            prepared.current = earlier.back();
        }
        return prepared;
    });
}

Result<std::optional<IssuedCertificate>> commitCertificate(Laboratory& laboratory, const CertificateContent& content,
                                                           const QByteArray& pdf) {
    return laboratory.write(Role::Supervisor, [&](Sql& sql) -> std::optional<IssuedCertificate> {
        const IssuedCertificate certificate{content.issued(content.fingerprint(), pdf), content.lot};
        CertificateContent now;
        now.lot = content.lot;
        loadLot(sql, now);
        if (nextNumber(sql, content) != content.number || now.fingerprint() != certificate.recordDigest ||
            content.issuedBy != laboratory.stamp().operatorName) {
            return std::nullopt;
        }
        records::addCertificate(sql, certificate, laboratory.stamp());
        return certificate;
    });
}

Result<IssuedCertificate> issueCertificate(Laboratory& laboratory, const CertificateRequest& request,
                                           const std::function<QByteArray(const CertificateContent&)>& draw) {
    return issueInSteps(laboratory, request, prepareCertificate, draw, commitCertificate);
}

} // namespace chromapad::lab
