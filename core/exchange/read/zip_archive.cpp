#include "core/exchange/read/zip_archive.h"

#include "core/exchange/read/collector.h"

#include <zip.h>

namespace chromapad::exchange {

ZipArchive::ZipArchive(const QByteArray& content) : m_archive(nullptr, zip_discard) {
    zip_source_t* source =
        zip_source_buffer_create(content.constData(), static_cast<zip_uint64_t>(content.size()), 0, nullptr);
    m_archive.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_archive) {
        zip_source_free(source);
        refuseDamaged();
    }
}

void ZipArchive::refuseDamaged() {
    refuse(tr("the workbook is damaged or cut short."), tr("Save or copy it again."));
}

void ZipArchive::spend(quint64 bytes) {
    constexpr quint64 limit = limits::unpackedMiB * limits::mebibyte;
    m_unpacked += std::min(bytes, limit + 1);
    if (m_unpacked > limit) {
        refuse(tr("the workbook unpacks to more than %1 MiB.").arg(limits::unpackedMiB),
               tr("Split it, or save the sheet as CSV."));
    }
}

QByteArray ZipArchive::part(const QString& name) {
    zip_stat_t status;
    if (zip_stat(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &status) != 0) {
        return {};
    }
    spend(status.size);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_archive.get(), status.index, 0),
                                                                 zip_fclose);
    // One byte more, to catch a size that is understated, and to reach the end, where the checksum is compared.
    QByteArray content(static_cast<qsizetype>(status.size) + 1, Qt::Uninitialized);
    char beyond = 0;
    if (!file || zip_fread(file.get(), content.data(), status.size + 1) != content.size() - 1 ||
        zip_fread(file.get(), &beyond, 1) != 0) {
        refuseDamaged();
    }
    content.chop(1);
    return content;
}

} // namespace chromapad::exchange
