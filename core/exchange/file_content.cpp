#include "core/exchange/file_content.h"

#include "core/exchange/raw_spectra.h"

namespace chromapad::exchange {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(FileContent)
};

constexpr qint64 largestFileMiB = 256;

} // namespace

QByteArray fileContent(const QString& path) {
    const QFileInfo info(path);
    if (!info.exists()) {
        refuse(Text::tr("there is no such file."), Text::tr("Check the name and the folder."));
    }
    if (info.isDir()) {
        refuse(Text::tr("this is a folder."), Text::tr("Choose a file in it."));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        refuse(Text::tr("the file cannot be opened: %1.").arg(file.errorString()),
               Text::tr("Check that you may read it."));
    }
    // In pieces, because a pipe does not know its size.
    constexpr qint64 mebibyte = 1 << 20;
    QByteArray content;
    for (QByteArray piece = file.read(mebibyte); !piece.isEmpty(); piece = file.read(mebibyte)) {
        content += piece;
        if (std::max<qint64>(content.size(), file.size()) > largestFileMiB * mebibyte) {
            refuse(Text::tr("the file is larger than %1 MiB.").arg(largestFileMiB),
                   Text::tr("Split it into smaller files."));
        }
    }
    if (file.error() != QFile::NoError) {
        refuse(Text::tr("the file cannot be read: %1.").arg(file.errorString()), Text::tr("Copy it again."));
    }
    if (content.isEmpty()) {
        refuse(Text::tr("the file is empty."), Text::tr("Export or copy it again."));
    }
    return content;
}

} // namespace chromapad::exchange
