#include "core/exchange/csv.h"
#include "core/exchange/write/workbook_check.h"
#include "core/exchange/write/writer.h"
#include "core/model/numbers.h"
#include "core/system/files.h"

#include <QDir>
#include <QFile>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <algorithm>
#include <variant>

namespace chromapad::exchange {
namespace {

using Row = std::vector<std::variant<QString, double>>;

/// Headings recur where the wavelengths or the illuminant change.
class TableWriter : public Writer {
public:
    using Writer::Writer;

    void add(ExportedRun readings, const QJsonArray& /*results*/) final {
        for (const ExportedRun run : runsOf(readings)) {
            Row next{"name"};
            for (const auto& [key, text] : run.front().fields()) {
                next.emplace_back(key);
            }
            next.insert(next.end(), {"X", "Y", "Z", "L*", "a*", "b*"});
            next.insert(next.end(), run.front().wavelengths().begin(), run.front().wavelengths().end());
            if (std::pair(next, run.front().viewing) != std::pair(m_headings, m_viewing)) {
                m_headings = next;
                m_viewing = run.front().viewing;
                addRow(m_headings, true);
            }
            for (const Exported& reading : run) {
                requireFits(reading, "name", reading.name());
                Row row{reading.name()};
                for (const auto& [key, text] : reading.fields()) {
                    requireFits(reading, key, text);
                    row.emplace_back(text);
                }
                std::ranges::copy(reading.figures(), std::back_inserter(row));
                row.insert(row.end(), reading.colour ? 0 : 6, QString());
                row.insert(row.end(), reading.fractions().begin(), reading.fractions().end());
                addRow(row, false);
            }
        }
    }

protected:
    virtual void addRow(const Row& row, bool isHeadings) = 0;
    virtual void requireFits(const Exported& /*reading*/, const QString& /*key*/, const QString& /*text*/) const {}
    [[nodiscard]] const Row& headings() const { return m_headings; }

private:
    Row m_headings;
    colorimetry::Viewing m_viewing;
};

class CsvWriter final : public TableWriter {
public:
    /// Without the mark, Excel takes the text for a code page.
    explicit CsvWriter(PendingFile& file) : TableWriter(file) { put("\xEF\xBB\xBF"); }

private:
    void addRow(const Row& row, bool /*isHeadings*/) override {
        std::string line;
        for (const auto& cell : row) {
            if (const auto* text = std::get_if<QString>(&cell)) {
                line += csvText(*text).toStdString();
            } else {
                appendExact(line, std::get<double>(cell));
            }
            line += ',';
        }
        line.pop_back();
        put(QByteArray::fromStdString(line + "\r\n"));
    }
};

class XlsxWriter final : public TableWriter {
public:
    explicit XlsxWriter(PendingFile& file) : TableWriter(file) {
        QByteArray folder = QFile::encodeName(m_folder.path());
        lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = folder.data()};
        m_book.reset(m_folder.isValid() ? workbook_new_opt(QFile::encodeName(path()).constData(), &options) : nullptr);
        if (!m_book) {
            temporaryFileFailed();
        }
        m_bold = workbook_add_format(m_book.get());
        format_set_bold(m_bold);
        m_asText = workbook_add_format(m_book.get());
        format_set_num_format(m_asText, "@");
    }

    void finish() override {
        // The library does not notice when a write to one of its temporary files fails.
        if (workbook_close(m_book.release()) != LXW_NO_ERROR || countCellsOfWorkbook(path()) != m_cells) {
            temporaryFileFailed();
        }
        putTemporaryFile(path());
    }

private:
    static void check(lxw_error outcome) {
        if (outcome != LXW_NO_ERROR) {
            refuse(
                QCoreApplication::translate("Exchange", "The workbook cannot be made: %1").arg(lxw_strerror(outcome)),
                QCoreApplication::translate(
                    "Exchange", "Export fewer pads, or as CSV, and check that the temporary folder has room."));
        }
    }

    /// A pad from before there were limits on text can have more than a cell holds.
    void requireFits(const Exported& reading, const QString& key, const QString& text) const override {
        constexpr qsizetype mostCharacters = 32'766; // and one for an apostrophe
        if (text.size() > mostCharacters) {
            refuse(
                QCoreApplication::translate("Exchange", "The field “%1” of pad %2 is too long for a workbook's cell.")
                    .arg(key, QString::number(reading.pad->id)),
                QCoreApplication::translate("Exchange", "Shorten it in the pad's details, or export as CSV."));
        }
    }

    /// The library writes only to a file of its own.
    [[nodiscard]] QString path() const { return m_folder.filePath("export.xlsx"); }

    void addRow(const Row& row, bool isHeadings) override {
        if (m_sheet == nullptr || m_row == LXW_ROW_MAX) {
            const QByteArray name =
                ++m_sheets == 1 ? "Readings" : QByteArray("Readings " + QByteArray::number(m_sheets));
            m_sheet = workbook_add_worksheet(m_book.get(), name.constData());
            check(m_sheet ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
            worksheet_freeze_panes(m_sheet, 1, 1);
            worksheet_set_column(m_sheet, 0, 0, 24, nullptr);
            worksheet_set_column(m_sheet, 1, 32, 14, nullptr);
            m_row = 0;
            if (!isHeadings) {
                writeCells(headings(), true);
            }
        }
        writeCells(row, isHeadings);
    }

    void writeCells(const Row& row, bool isHeadings) {
        check(row.size() > LXW_COL_MAX ? LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE : LXW_NO_ERROR);
        lxw_col_t column = 0;
        for (const auto& cell : row) {
            if (const auto* text = std::get_if<QString>(&cell)) {
                // Text cells are never formulas. An apostrophe of the user's is doubled as in CSV, since reading takes
                // one away.
                const QString guarded = withoutFormulaGuard(*text) == *text ? *text : u'\'' + *text;
                check(worksheet_write_string(m_sheet, m_row, column++, guarded.toUtf8().constData(),
                                             isHeadings ? m_bold : m_asText));
            } else {
                check(worksheet_write_number(m_sheet, m_row, column++, std::get<double>(cell),
                                             isHeadings ? m_bold : nullptr));
            }
        }
        ++m_row;
        m_cells += column;
    }

    QTemporaryDir m_folder{QDir(os::temporaryFolderForC(QDir::temp().filesystemPath())).filePath("chromapad-XXXXXX")};
    std::unique_ptr<lxw_workbook, lxw_error (*)(lxw_workbook*)> m_book{nullptr, workbook_close};
    lxw_format* m_bold = nullptr;
    lxw_format* m_asText = nullptr;
    lxw_worksheet* m_sheet = nullptr;
    int m_sheets = 0;
    lxw_row_t m_row = 0;
    qint64 m_cells = 0;
};

} // namespace

std::unique_ptr<Writer> makeCsvWriter(PendingFile& file) {
    return std::make_unique<CsvWriter>(file);
}

std::unique_ptr<Writer> makeXlsxWriter(PendingFile& file) {
    return std::make_unique<XlsxWriter>(file);
}

} // namespace chromapad::exchange
