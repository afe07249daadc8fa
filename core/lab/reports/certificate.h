#pragma once

#include "core/lab/laboratory.h"
#include "core/lab/output/text_table.h"
#include "core/lab/reports/report_content.h"

/// A certificate of analysis for a lot. It is issued in three steps, like a report.
namespace chromapad::lab {

struct CertificateContent : DocumentContent {
    QString lot;
    /// Every finished pad of the lot, retests too, in the order of sampling.
    std::vector<PadResult> pads;
    /// Reels, or positions across them, that have only an unfinished pad.
    QStringList untested;

    /// The worst of the pads'. Undecided if a reel is untested or a pad has no specification, and absent if none has.
    [[nodiscard]] std::optional<Verdict> verdict() const;
    [[nodiscard]] bool isSimulated() const;
    [[nodiscard]] QString fingerprint() const;
};

/// With its position, if it has one.
[[nodiscard]] QString reelName(const PadDetails& details);

struct CertificateRequest {
    QString lot;
    /// Overrides the place on the lot's earlier certificate, and the laboratory's setting.
    QString place;
};

struct PreparedCertificate {
    CertificateContent content;
    /// The one already issued for this very record and place.
    std::optional<IssuedCertificate> current;
};

/// The most recent first.
[[nodiscard]] Result<QStringList> recentLots(Laboratory& laboratory);

/// Every revision, oldest first.
[[nodiscard]] Result<std::vector<IssuedCertificate>> certificatesOf(Laboratory& laboratory, const QString& lot);

[[nodiscard]] Result<PreparedCertificate> prepareCertificate(Laboratory& laboratory, const CertificateRequest& request);

/// With sign-in, only for a supervisor, who approves it by issuing it. Gives nothing if meanwhile the number was taken
/// or the lot changed.
[[nodiscard]] Result<std::optional<IssuedCertificate>>
commitCertificate(Laboratory& laboratory, const CertificateContent& content, const QByteArray& pdf);

[[nodiscard]] Result<IssuedCertificate>
issueCertificate(Laboratory& laboratory, const CertificateRequest& request,
                 const std::function<QByteArray(const CertificateContent&)>& draw);

} // namespace chromapad::lab
