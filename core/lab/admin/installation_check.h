#pragma once

#include "core/lab/output/text_table.h"
#include "core/validation/published_values.h"

namespace chromapad::lab {

/// A record, for the laboratory's software validation, that this copy computes and stores as it should.
struct InstallationCheck {
    /// What was checked, where and when.
    TextTable facts;
    std::vector<validation::Comparison> comparisons;

    [[nodiscard]] bool passed() const;
    [[nodiscard]] TextTable table() const;
    [[nodiscard]] QString verdict() const;
};

/// Touches no database but a temporary one of its own.
[[nodiscard]] InstallationCheck checkInstallation(const QString& operatorName);

} // namespace chromapad::lab
