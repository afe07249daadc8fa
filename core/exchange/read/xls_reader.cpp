#include "core/exchange/read/formats.h"
#include "core/exchange/read/sheet_text.h"
#include "core/model/numbers.h"
#include "core/system/files.h"

#include <QDir>
#include <QTemporaryFile>
#include <freexl.h>

namespace chromapad::exchange {
namespace {

struct XlsText {
    Q_DECLARE_TR_FUNCTIONS(Workbook)
};

void requireSoundXls(bool isSound) {
    require(isSound, XlsText::tr("this is no XLS workbook, or it is damaged or has a password."),
            XlsText::tr("Save it as XLSX without a password, or as CSV."));
}

QString xlsCellText(const FreeXL_CellValue& cell) {
    switch (cell.type) {
    case FREEXL_CELL_NULL:
        return {};
    case FREEXL_CELL_INT:
        return QString::number(cell.value.int_value);
    case FREEXL_CELL_DOUBLE:
        return exactText(cell.value.double_value);
    default:
        return QString::fromUtf8(cell.value.text_value);
    }
}

SheetText textOfActiveSheet(const void* book, const Collector& collector) {
    unsigned int rows = 0;
    unsigned short columns = 0;
    requireSoundXls(freexl_worksheet_dimensions(book, &rows, &columns) == FREEXL_OK);
    SheetText sheet;
    for (unsigned int row = 0; row < rows && columns > 0; ++row) {
        collector.advance(row, rows);
        for (unsigned short column = 0; column < columns; ++column) {
            FreeXL_CellValue cell{};
            requireSoundXls(freexl_get_cell_value(book, row, column, &cell) == FREEXL_OK);
            sheet.put(static_cast<int>(row) + 1, column + 1, xlsCellText(cell));
        }
    }
    return sheet;
}

} // namespace

void readXls(const QByteArray& content, Collector& collector) {
    // The library reads only a file, and only by a name that C can spell.
    QTemporaryFile copy(QDir(os::temporaryFolderForC(QDir::temp().filesystemPath())).filePath("chromapad-XXXXXX.xls"));
    require(copy.open() && copy.write(content) == content.size() && copy.flush(),
            XlsText::tr("the workbook cannot be copied to the temporary folder."),
            XlsText::tr("Make room there, or save it as XLSX."));
    const void* book = nullptr;
    const int opened = freexl_open(QFile::encodeName(copy.fileName()).constData(), &book);
    const std::unique_ptr<const void, int (*)(const void*)> closing(book, freexl_close);
    unsigned int sheets = 0;
    unsigned int protection = 0;
    requireSoundXls(opened == FREEXL_OK && freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &sheets) == FREEXL_OK &&
                    freexl_get_info(book, FREEXL_BIFF_PASSWORD, &protection) == FREEXL_OK &&
                    protection != FREEXL_BIFF_OBFUSCATED && sheets > 0);
    collector.note(XlsText::tr("In an XLS file, a cell with a formula reads as empty, and hidden sheets are read too. "
                               "If it has either, save it as XLSX."));
    for (unsigned int index = 0; index < sheets; ++index) {
        const auto sheet = static_cast<unsigned short>(index);
        const char* name = nullptr;
        requireSoundXls(freexl_get_worksheet_name(book, sheet, &name) == FREEXL_OK &&
                        freexl_select_active_worksheet(book, sheet) == FREEXL_OK);
        textOfActiveSheet(book, collector).read(QString::fromUtf8(name), collector);
    }
}

} // namespace chromapad::exchange
