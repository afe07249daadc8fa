#include "core/exchange/table_reader.h"

#include "core/exchange/csv.h"
#include "core/exchange/spectral_columns.h"

namespace chromapad::exchange {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(TableReader)
};

constexpr int mostTitleRows = 100;

/// A scanner that stands just below the headings.
struct Body {
    CsvScanner scanner;
    SpectralColumns columns;
    std::vector<CsvRecord> titles;
    QStringList headings;
};

std::optional<Body> findBody(QStringView text, QChar separator) {
    CsvScanner scanner(text, separator);
    std::vector<CsvRecord> titles;
    for (auto record = scanner.next(); record && record->line <= mostTitleRows; record = scanner.next()) {
        if (auto columns = SpectralColumns::find(record->cells)) {
            return Body{scanner, std::move(*columns), std::move(titles), record->cells};
        }
        titles.push_back(std::move(*record));
    }
    return std::nullopt;
}

RawSpectra readBody(Body body) {
    RawSpectra spectra{.wavelengths = body.columns.wavelengths()};
    for (const CsvRecord& title : body.titles) {
        const QString text = title.cells.join(u' ');
        refuseOtherQuantities(text, title.line);
        if (text.trimmed().startsWith(simulatedMark, Qt::CaseInsensitive)) {
            spectra.conditions.instrument.serialNumber = simulatedSerialNumber;
        }
    }
    while (const auto record = body.scanner.next()) {
        const bool isComment = record->cells.size() == 1 && record->cells.first().startsWith(u'#');
        // Headings recur where exports were joined. As a spectrum they would be a silent misread.
        if (!record->cells.isEmpty() && !isComment && record->cells != body.headings) {
            body.columns.readRow(record->cells, record->line, spectra);
            // With a column after the spectrum, a lost cell would shift it along the wavelengths unseen.
            if (record->width < body.headings.size()) {
                refuseLine(
                    record->line,
                    Text::tr("the row has %1 cells for %2 headings.").arg(record->width).arg(body.headings.size()),
                    Text::tr("Restore the missing value, or add a separator for each empty cell at the end."));
            }
        }
    }
    return spectra;
}

} // namespace

RawSpectra readTable(QStringView text) {
    for (const QChar separator : QStringView(u"\t;,|")) {
        if (auto body = findBody(text, separator)) {
            return readBody(std::move(*body));
        }
    }
    refuse(Text::tr("no row of wavelengths was found."),
           Text::tr("Chromapad reads CGATS files, and CSV files with the wavelengths as headings and one spectrum in "
                    "each row."));
}

} // namespace chromapad::exchange
