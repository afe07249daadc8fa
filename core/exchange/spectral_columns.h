#pragma once

#include "core/exchange/raw_spectra.h"

namespace chromapad::exchange {

/// Where a table keeps its spectra and their names, as its headings say.
class SpectralColumns {
    Q_DECLARE_TR_FUNCTIONS(SpectralColumns)

public:
    /// Absent unless the headings name a run of wavelengths, such as 400, 400 nm, R400 or SPECTRAL_NM400.
    [[nodiscard]] static std::optional<SpectralColumns> find(const QStringList& headings);

    /// Adds the row's spectrum to `spectra`, or throws Failure naming the line and the cell.
    void readRow(const QStringList& cells, int line, RawSpectra& spectra) const;

    [[nodiscard]] const std::vector<double>& wavelengths() const { return m_wavelengths; }

private:
    [[nodiscard]] double valueIn(const QStringList& cells, std::size_t band, int line, RawSpectra& spectra) const;

    std::vector<double> m_wavelengths;
    std::vector<qsizetype> m_columns;
    /// In order of preference: a row takes the first that is filled in.
    std::vector<qsizetype> m_nameColumns;
    qsizetype m_width = 0;
};

/// Throws Failure if this line of a file's preamble says that it holds something other than reflectance.
void refuseOtherQuantities(const QString& statement, int line);

} // namespace chromapad::exchange
