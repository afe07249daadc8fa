#include "core/exchange/write/workbook_check.h"

#include <QXmlStreamReader>
#include <zip.h>

#include <memory>

namespace chromapad::exchange {
namespace {

std::optional<qint64> countCellsOfPart(zip_t* archive, zip_uint64_t index) {
    constexpr qsizetype blockSize = 1 << 16;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(zip_fopen_index(archive, index, 0), zip_fclose);
    QXmlStreamReader xml;
    qint64 cells = 0;
    int openElements = 0;
    bool hasRoot = false;
    for (;;) {
        QByteArray block(blockSize, Qt::Uninitialized);
        // The checksum is compared at the end.
        const zip_int64_t size = part ? zip_fread(part.get(), block.data(), block.size()) : -1;
        if (size <= 0) {
            return size == 0 && hasRoot && openElements == 0 ? std::optional(cells) : std::nullopt;
        }
        block.truncate(size);
        xml.addData(block);
        for (xml.readNext(); !xml.atEnd(); xml.readNext()) {
            if (xml.isStartElement()) {
                hasRoot = true;
                ++openElements;
                cells += xml.name() == u"c" ? 1 : 0;
            } else if (xml.isEndElement()) {
                --openElements;
            }
        }
        if (xml.hasError() && xml.error() != QXmlStreamReader::PrematureEndOfDocumentError) {
            return std::nullopt;
        }
    }
}

} // namespace

std::optional<qint64> countCellsOfWorkbook(const QString& path) {
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive(zip_open(path.toUtf8().constData(), ZIP_RDONLY, nullptr),
                                                           zip_discard);
    if (!archive) {
        return std::nullopt;
    }
    qint64 cells = 0;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive.get(), 0); ++index) {
        const auto ofPart = countCellsOfPart(archive.get(), index);
        if (!ofPart) {
            return std::nullopt;
        }
        cells += *ofPart;
    }
    return cells;
}

} // namespace chromapad::exchange
