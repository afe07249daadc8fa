#include "core/exchange/csv.h"
#include "core/exchange/write/exported.h"
#include "core/model/numbers.h"

#include <QFile>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <variant>

namespace chromapad::exchange {
namespace {

using Row = std::vector<std::variant<QString, double>>;

/// Calls `take(row, isHeadings)`. Headings recur where the wavelengths change.
void forEachRow(ExportedRun readings, const std::function<void(const Row&, bool)>& take) {
    for (const ExportedRun run : runsOf(readings)) {
        Row headings{"name"};
        for (const auto& [key, text] : run.front().fields()) {
            headings.emplace_back(key);
        }
        headings.insert(headings.end(), {"X", "Y", "Z", "L*", "a*", "b*"});
        headings.insert(headings.end(), run.front().wavelengths().begin(), run.front().wavelengths().end());
        take(headings, true);
        for (const Exported& reading : run) {
            Row row{reading.name()};
            for (const auto& [key, text] : reading.fields()) {
                row.emplace_back(text);
            }
            std::ranges::copy(reading.figures(), std::back_inserter(row));
            row.insert(row.end(), reading.fractions().begin(), reading.fractions().end());
            take(row, false);
        }
    }
}

void require(lxw_error outcome) {
    if (outcome != LXW_NO_ERROR) {
        throw Failure{
            {.code = Error::Code::Input,
             .cause =
                 QCoreApplication::translate("Exchange", "The workbook cannot be made: %1").arg(lxw_strerror(outcome)),
             .remedy = QCoreApplication::translate(
                 "Exchange", "Export fewer pads, or as CSV, and check that the temporary folder has room.")}};
    }
}

} // namespace

QByteArray writeCsv(ExportedRun readings) {
    QString text;
    forEachRow(readings, [&text](const Row& row, bool /*isHeadings*/) {
        QStringList cells;
        for (const auto& cell : row) {
            cells.append(std::holds_alternative<double>(cell) ? exactText(std::get<double>(cell))
                                                              : csvText(std::get<QString>(cell)));
        }
        text += cells.join(u',') + "\r\n";
    });
    // Without the mark Excel takes the text for a code page. It is left out where it would make no difference.
    const QByteArray bytes = text.toUtf8();
    return bytes.size() == text.size() ? bytes : "\xEF\xBB\xBF" + bytes;
}

QByteArray writeXlsx(ExportedRun readings) {
    // The library writes only to a file of its own.
    const QTemporaryDir folder;
    QFile file(folder.filePath("export.xlsx"));
    require(folder.isValid() ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    std::unique_ptr<lxw_workbook, lxw_error (*)(lxw_workbook*)> book(
        workbook_new(QFile::encodeName(file.fileName()).constData()), workbook_close);
    lxw_worksheet* sheet = workbook_add_worksheet(book.get(), "Readings");
    lxw_format* bold = workbook_add_format(book.get());
    format_set_bold(bold);
    lxw_format* asText = workbook_add_format(book.get());
    format_set_num_format(asText, "@");
    worksheet_freeze_panes(sheet, 1, 1);
    worksheet_set_column(sheet, 0, 0, 24, nullptr);
    worksheet_set_column(sheet, 1, static_cast<lxw_col_t>(readings.front().fields().size()), 14, nullptr);

    lxw_row_t number = 0;
    forEachRow(readings, [&](const Row& row, bool isHeadings) {
        require(row.size() > LXW_COL_MAX ? LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE : LXW_NO_ERROR);
        lxw_col_t column = 0;
        for (const auto& cell : row) {
            if (const auto* text = std::get_if<QString>(&cell)) {
                // Text cells are never formulas. An apostrophe of the user's is doubled as in CSV, since reading takes
                // one away.
                const QString guarded = withoutFormulaGuard(*text) == *text ? *text : u'\'' + *text;
                require(worksheet_write_string(sheet, number, column++, guarded.toUtf8().constData(),
                                               isHeadings ? bold : asText));
            } else {
                require(worksheet_write_number(sheet, number, column++, std::get<double>(cell),
                                               isHeadings ? bold : nullptr));
            }
        }
        ++number;
    });
    require(workbook_close(book.release()));
    require(file.open(QIODevice::ReadOnly) ? LXW_NO_ERROR : LXW_ERROR_READING_TMPFILE);
    return file.readAll();
}

} // namespace chromapad::exchange
