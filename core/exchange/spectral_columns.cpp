#include "core/exchange/spectral_columns.h"

#include "core/model/numbers.h"

#include <QRegularExpression>

#include <algorithm>

namespace chromapad::exchange {
namespace {

constexpr std::size_t fewestBands = 3;

/// No reflectance is in the thousands, so a comma can only be a decimal comma.
std::optional<double> cellNumber(QString cell) {
    constexpr char16_t minusSign = 0x2212;
    return parseNumber(cell.replace(u',', u'.').replace(QChar(minusSign), u'-'));
}

std::optional<double> wavelengthIn(const QString& heading) {
    static const QRegularExpression pattern(
        R"(^(?:spectral|spec|r)?[\s_]*(?:nm)?[\s_]*(\d{3,4}(?:[.,]\d+)?)[\s_]*(?:[\[(]?nm[\])]?)?$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const auto nm = cellNumber(pattern.match(heading).captured(1));
    return nm && *nm >= 190 && *nm <= 3300 ? nm : std::nullopt;
}

/// Lower is better: "Sample name" before "ID" before any other column.
int nameRank(const QString& heading) {
    static const QRegularExpression separators(R"([\s_]+)");
    static const QStringList preferred{"samplename", "name", "dataname", "sample", "sampleloc", "sampleid", "id"};
    const qsizetype rank = preferred.indexOf(heading.toLower().remove(separators));
    return static_cast<int>(rank < 0 ? preferred.size() : rank);
}

std::vector<qsizetype> nameColumns(const QStringList& headings, std::vector<qsizetype> others) {
    const int unrecognised = nameRank({});
    const auto rank = [&headings](qsizetype column) { return nameRank(headings[column]); };
    std::ranges::stable_sort(others, {}, rank);
    // Of the columns with other headings, only the table's first is taken for a name.
    std::erase_if(others, [&](qsizetype column) { return rank(column) == unrecognised && column != 0; });
    return others;
}

} // namespace

std::optional<SpectralColumns> SpectralColumns::find(const QStringList& headings) {
    std::vector<std::pair<double, qsizetype>> bands;
    std::vector<qsizetype> others;
    for (qsizetype column = 0; column < headings.size(); ++column) {
        if (const auto nm = wavelengthIn(headings[column])) {
            bands.emplace_back(*nm, column);
        } else {
            others.push_back(column);
        }
    }
    if (bands.size() < fewestBands) {
        return std::nullopt;
    }
    std::ranges::sort(bands);
    SpectralColumns columns;
    for (const auto& [nm, column] : bands) {
        columns.m_wavelengths.push_back(nm);
        columns.m_columns.push_back(column);
    }
    columns.m_nameColumns = nameColumns(headings, std::move(others));
    columns.m_width = headings.size();
    return columns;
}

void SpectralColumns::readRow(const QStringList& cells, int line, RawSpectra& spectra) const {
    if (cells.size() > m_width) {
        refuseLine(line, tr("the row has %1 cells, but there are only %2 headings.").arg(cells.size()).arg(m_width),
                   tr("Look for a separator inside a name or a number, and put that cell in quotes."));
    }
    RawRow row{.line = line};
    const auto named =
        std::ranges::find_if(m_nameColumns, [&cells](qsizetype column) { return !cells.value(column).isEmpty(); });
    if (named != m_nameColumns.end()) {
        row.name = cells[*named];
    }
    row.values.reserve(m_columns.size());
    for (std::size_t band = 0; band < m_columns.size(); ++band) {
        row.values.push_back(valueIn(cells, band, line, spectra));
    }
    spectra.rows.push_back(std::move(row));
}

double SpectralColumns::valueIn(const QStringList& cells, std::size_t band, int line, RawSpectra& spectra) const {
    const QString cell = cells.value(m_columns[band]);
    const auto nm = [&] { return exactText(m_wavelengths[band]); };
    if (cell.isEmpty()) {
        refuseLine(line, tr("there is no value at %1 nm.").arg(nm()), tr("Complete the row or remove it."));
    }
    const bool percentSign = cell.endsWith(u'%');
    const auto value = cellNumber(percentSign ? cell.chopped(1).trimmed() : cell);
    if (!value) {
        refuseLine(line, tr("“%1” at %2 nm is not a number.").arg(cell.left(40), nm()),
                   tr("Correct the value or remove the row."));
    }
    if (spectra.rows.empty() && band == 0) {
        spectra.hasPercentSigns = percentSign;
    } else if (percentSign != spectra.hasPercentSigns) {
        refuseLine(
            line, tr("only some values have a percent sign, so the scale of “%1” at %2 nm is unclear.").arg(cell, nm()),
            tr("Give all the values the same number format."));
    }
    return *value;
}

void refuseOtherQuantities(const QString& statement, int line) {
    // IT8.7/1 is the format of transmission targets.
    static const QRegularExpression other(R"(transmitt|transmissi|absorb[ae]nce|emissi|irradiance|%T\b|^IT8\.7/1\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    if (other.match(statement).hasMatch()) {
        refuseLine(
            line,
            SpectralColumns::tr("“%1” says that the values are not reflectances.").arg(statement.simplified().left(80)),
            SpectralColumns::tr("Export reflectance factors from the instrument's program."));
    }
}

} // namespace chromapad::exchange
