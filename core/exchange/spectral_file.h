#pragma once

#include "core/model/error.h"
#include "core/model/pad.h"

namespace chromapad::exchange {

enum class Scale { Auto, Percent, Fraction };

[[nodiscard]] std::span<const Term<Scale>> termsOf(Scale /*tag*/);

struct SpectralFile {
    SourceFile source;
    /// In file order, each with what the file says of its conditions.
    std::vector<Measurement> measurements;
    /// Percent or Fraction, decided once for the whole file.
    Scale scale = Scale::Fraction;
    /// What was assumed or looked wrong, as sentences for the user.
    QStringList notes;
};

/// Reads a table with a spectrum in each row, or a CGATS file. The format is told from the content.
[[nodiscard]] Result<SpectralFile> readSpectralFile(const QString& path, Scale scale = Scale::Auto);

} // namespace chromapad::exchange
