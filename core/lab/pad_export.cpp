#include "core/lab/pad_export.h"

#include "core/exchange/write/exported.h"
#include "core/lab/pad_json.h"
#include "core/model/files.h"

#include <QDir>

#include <algorithm>

namespace chromapad::lab {
namespace {

using exchange::Exported;
using exchange::ExportedRun;

struct Text {
    Q_DECLARE_TR_FUNCTIONS(PadExport)
};

struct Writer {
    ExportFormat format;
    /// Null for JSON, which has the results as well.
    QByteArray (*write)(ExportedRun);
};

std::vector<Writer> writers() {
    return {{{{"xlsx"}, Text::tr("Excel workbook")}, exchange::writeXlsx},
            {{{"csv"}, "CSV"}, exchange::writeCsv},
            {{{"json"}, "JSON"}, nullptr},
            {{{"txt", "cgats", "cgt"}, "CGATS.17"}, exchange::writeCgats},
            {{{"cxf"}, "CxF3"}, exchange::writeCxf},
            {{{"qtx"}, "Datacolor QTX"}, exchange::writeQtx}};
}

Writer writerFor(const QString& path) {
    QStringList known;
    for (const Writer& writer : writers()) {
        if (writer.format.extensions.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
            return writer;
        }
        known += writer.format.extensions;
    }
    throw Failure{
        {.code = Error::Code::Input,
         .cause = Text::tr("The name “%1” does not say which format to write.").arg(QDir::toNativeSeparators(path)),
         .remedy = Text::tr("End it in one of: .%1.").arg(known.join(", ."))}};
}

} // namespace

std::vector<ExportFormat> exportFormats() {
    std::vector<ExportFormat> formats;
    std::ranges::transform(writers(), std::back_inserter(formats), &Writer::format);
    return formats;
}

Result<QStringList> exportPads(std::span<const PadResult> pads, const QString& path) {
    return catchFailure([&] {
        const Writer writer = writerFor(path);
        std::vector<Exported> readings;
        QJsonArray results;
        std::size_t excluded = 0;
        for (const PadResult& result : pads) {
            for (const SideResult& side : result.sides) {
                for (const PieceResult& piece : side.pieces) {
                    if (piece.counts()) {
                        readings.push_back({&result.pad, &piece.reading, piece.colour, result.calculation.viewing});
                    }
                    excluded += piece.counts() ? 0 : 1;
                }
            }
            if (!writer.write) {
                results.append(padJson(result));
            }
        }
        if (readings.empty()) {
            throw Failure{{.code = Error::Code::Input,
                           .cause = Text::tr("No reading of these pads counts, so there is nothing to export."),
                           .remedy = Text::tr("Choose other pads.")}};
        }
        // A reader takes whatever stands above the first spectra for titles.
        std::ranges::stable_partition(
            readings, [](const Exported& reading) { return reading.measurement().spectrum.has_value(); });
        orThrow(
            writeFileAtomically(path, writer.write ? writer.write(readings) : exchange::writeJson(readings, results)));
        if (excluded > 0 && writer.write) {
            return QStringList{
                Text::tr("Excluded or retaken readings (%1) were left out, since other programs would count them.")
                    .arg(excluded)};
        }
        return QStringList();
    });
}

} // namespace chromapad::lab
