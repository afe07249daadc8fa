#pragma once

#include "core/model/pad.h"
#include "core/model/presentation.h"

#include <QByteArray>

namespace chromapad {

enum class PaperSize { A4, Letter };

[[nodiscard]] inline std::span<const Term<PaperSize>> termsOf(PaperSize /*tag*/) {
    static constexpr Term<PaperSize> terms[] = {
        {PaperSize::A4, "a4", QT_TRANSLATE_NOOP("Terms", "A4")},
        {PaperSize::Letter, "letter", QT_TRANSLATE_NOOP("Terms", "US Letter")},
    };
    return terms;
}

/// The laboratory as its reports present it. Shared by every workstation, so it lives in the database.
struct Letterhead {
    QString name;
    QString address;
    /// The place of testing, ISO 5631-2, 12 b).
    QString place;
    QByteArray logoPng;
    PaperSize paperSize = PaperSize::A4;
    Language language = Language::English;

    [[nodiscard]] bool operator==(const Letterhead&) const = default;
};

struct ReportNumber {
    int year = 0;
    /// From 1 in each year.
    int sequence = 0;
    /// From 1. A correction keeps the year and sequence.
    int revision = 1;
    /// Certificates have a series of their own.
    bool ofCertificate = false;

    /// "2026-00042", "2026-00042 rev. 2", or for a certificate "C2026-00007".
    [[nodiscard]] QString text() const {
        const QString base = QString(ofCertificate ? "C%1-%2" : "%1-%2").arg(year).arg(sequence, 5, 10, QChar(u'0'));
        return revision == 1 ? base : QString("%1 rev. %2").arg(base).arg(revision);
    }
    // NOLINTNEXTLINE(readability-implicit-bool-conversion): of ofCertificate, in the code that the compiler writes
    [[nodiscard]] auto operator<=>(const ReportNumber&) const = default;
};

/// A document as it was issued. It is never changed.
struct IssuedDocument {
    ReportNumber number;
    QDateTime issuedAt;
    QString issuedBy;
    /// By a supervisor who had signed in, and who is then its issuer.
    bool approved = false;
    QString place;
    /// The fingerprint of the record that it states. While that is unchanged, asking again reprints this document.
    QString recordDigest;
    QByteArray pdf;
};

struct IssuedReport : IssuedDocument {
    Id padId = 0;
    /// A pad's reports under each method have a number and revisions of their own.
    Method method = Method::Iso5631Part2;
};

struct IssuedCertificate : IssuedDocument {
    QString lot;
};

} // namespace chromapad
