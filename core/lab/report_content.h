#pragma once

#include "core/lab/methods.h"
#include "core/lab/pad_result.h"
#include "core/model/report.h"

namespace chromapad::lab {

struct Fact {
    QString label;
    QString value;
};

/// All that a test report says. The layout adds nothing but headings.
struct ReportContent {
    PadResult result;
    /// Its place is the place of this test.
    Letterhead letterhead;
    ReportNumber number;
    QDateTime issuedAt;
    QString issuedBy;
    /// "Replaces report … of …", for a revision.
    QString replaces;
    /// A preview, which has no number and is marked as not issued.
    bool draft = false;
};

/// Clause 12 c) and d), without the sample's name. Optional details that were left empty are left out.
[[nodiscard]] std::vector<Fact> sampleFacts(const PadResult& result);
/// Clause 12 b), without the place, and f).
[[nodiscard]] std::vector<Fact> testFacts(const PadResult& result);
/// The weights and the white point, as sentences.
[[nodiscard]] QString calculationNote(const PadResult& result);

/// Changes when anything changes that the pad's report would state about the test.
[[nodiscard]] QString recordDigest(const PadResult& result);

} // namespace chromapad::lab
