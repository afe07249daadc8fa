#pragma once

#include "core/lab/reports/certificate.h"

/// All that a certificate says. The layout adds nothing but headings.
namespace chromapad::lab {

/// The pads that share a grade, a specification and a method.
struct CertificatePart {
    QString title;
    /// The decision rule, or that nothing was judged.
    QString rule;
    /// Empty without a specification.
    TextTable limits;
    /// A row for each side of each pad, then their summary. Several tables where one would be too wide.
    std::vector<TextTable> results;
    /// Each property's standard.
    QString methods;
};

[[nodiscard]] std::vector<CertificatePart> partsOf(const CertificateContent& content);

/// Why the lot has its verdict.
[[nodiscard]] QStringList lotSentences(const CertificateContent& content);
[[nodiscard]] std::vector<Fact> lotFacts(const CertificateContent& content);
[[nodiscard]] std::vector<Fact> lotTestFacts(const CertificateContent& content);
/// Each departure, caution and remark once, with the reels that it concerns.
[[nodiscard]] std::vector<Fact> lotDepartures(const CertificateContent& content);
/// What the tables' marks mean.
[[nodiscard]] QString marksNote();

} // namespace chromapad::lab
