#include "core/exchange/sample_file.h"

#include "core/exchange/read/formats.h"
#include "core/exchange/read/scaling.h"
#include "core/exchange/read/text_decoding.h"
#include "core/model/open_databases.h"

#include <QCryptographicHash>

namespace chromapad::exchange {
namespace {

struct SampleFileText {
    Q_DECLARE_TR_FUNCTIONS(SampleFile)
};

QByteArray contentOf(const QString& path, const Progress& progress) {
    const QFileInfo info(path);
    if (!info.exists()) {
        refuse(SampleFileText::tr("there is no such file."), SampleFileText::tr("Check the name and the folder."));
    }
    if (info.isDir()) {
        refuse(SampleFileText::tr("this is a folder."), SampleFileText::tr("Choose a file in it."));
    }
    if (OpenDatabase::includes(path)) {
        refuse(SampleFileText::tr("this is the database that is in use."),
               SampleFileText::tr("Choose a file of measurements."));
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        refuse(SampleFileText::tr("the file cannot be opened: %1.").arg(file.errorString()),
               SampleFileText::tr("Check that you may read it."));
    }
    // In pieces, because a pipe does not know its size.
    QByteArray content;
    for (qint64 got = 1; got > 0;) {
        const qsizetype size = content.size();
        if (std::max<qint64>(size, file.size()) > limits::fileMiB * limits::mebibyte) {
            refuse(SampleFileText::tr("the file is larger than %1 MiB.").arg(limits::fileMiB),
                   SampleFileText::tr("Split it into smaller files."));
        }
        progress.report(0, 1);
        content.reserve(file.size() + limits::mebibyte);
        content.resize(size + limits::mebibyte);
        got = file.read(content.data() + size, limits::mebibyte);
        if (got < 0) {
            refuse(SampleFileText::tr("the file cannot be read: %1.").arg(file.errorString()),
                   SampleFileText::tr("Copy it again."));
        }
        content.resize(size + got);
    }
    return content;
}

void readText(std::string_view text, Collector& collector) {
    const std::size_t start = text.find_first_not_of(" \t\n");
    if (start == std::string_view::npos) {
        refuse(SampleFileText::tr("the file is empty."), SampleFileText::tr("Export or copy it again."));
    }
    if (text[start] == '<') {
        readCxf(text.substr(start), collector);
    } else if (text[start] == '{') {
        readJson(text, collector);
    } else if (looksLikeCgats(text)) {
        readCgats(text, collector);
    } else if (looksLikeQtx(text)) {
        readQtx(text, collector);
    } else if (!readTable(text, collector)) {
        refuse(SampleFileText::tr(
                   "no spectra were found: the format is unknown, or there is no row or column of wavelengths."),
               knownFormats());
    }
}

/// Beside spectra, XYZ or CIELAB are a summary of them, unless Chromapad itself wrote them as a pad.
void leaveOutSummaries(SampleFile& file) {
    const auto isSummary = [](const Series& series) { return !series.grid && series.description.pad.isEmpty(); };
    if (std::ranges::none_of(file.series, isSummary) ||
        std::ranges::none_of(file.series, [](const Series& series) { return series.grid.has_value(); })) {
        return;
    }
    std::vector<Series> series;
    std::vector<Sample> samples;
    auto own = file.ownColours.begin();
    for (std::size_t index = 0; index < file.samples.size(); ++index) {
        const Sample& sample = file.samples[index];
        if (isSummary(file.seriesOf(sample))) {
            continue;
        }
        if (index == 0 || file.samples[index - 1].series != sample.series) {
            series.push_back(file.seriesOf(sample));
        }
        if (own != file.ownColours.end() && own->sample == index) {
            (own++)->sample = samples.size();
        }
        samples.emplace_back(sample).series = series.size() - 1;
    }
    file.notes.append(SampleFileText::tr("Rows with XYZ or CIELAB but no spectrum were left out: %1.")
                          .arg(file.samples.size() - samples.size()));
    file.series = std::move(series);
    file.samples = std::move(samples);
}

SampleFile parse(QByteArray content, const ReadOptions& options) {
    Collector collector(options.progress, static_cast<std::size_t>(content.size()));
    if (content.startsWith("PK\x03\x04")) {
        readXlsx(content, collector);
    } else if (content.startsWith("\xD0\xCF\x11\xE0")) {
        refuse(SampleFileText::tr("this is an old Excel format, or a workbook with a password."),
               SampleFileText::tr("Save it as XLSX without a password, or as CSV."));
    } else {
        const DecodedText decoded = decodeText(std::move(content), options.encoding);
        if (!decoded.guessedEncoding.isEmpty()) {
            collector.note(
                SampleFileText::tr(
                    "The file is not Unicode, so names were read as %1. If they look wrong, state the encoding.")
                    .arg(decoded.guessedEncoding));
        }
        readText({decoded.utf8.constData(), static_cast<std::size_t>(decoded.utf8.size())}, collector);
    }
    SampleFile file = collector.take();
    leaveOutSummaries(file);
    if (file.samples.empty()) {
        refuse(SampleFileText::tr("the file has no spectra, and no XYZ or CIELAB."),
               SampleFileText::tr("Export it again with its spectral data."));
    }
    return file;
}

} // namespace

Result<SampleFile> readSamples(QByteArray content, const ReadOptions& options) {
    return catchFailure([&] {
        const QByteArray digest =
            options.fingerprint ? QCryptographicHash::hash(content, QCryptographicHash::Sha256) : QByteArray();
        SampleFile file = parse(std::move(content), options);
        file.source.sha256 = digest.toHex();
        applyScale(file, options.scale);
        return file;
    });
}

Result<SampleFile> readSampleFile(const QString& path, const ReadOptions& options) {
    return namingFile(path, catchFailure([&] {
                          SampleFile file = orThrow(readSamples(contentOf(path, options.progress), options));
                          file.source.name = QFileInfo(path).fileName();
                          return file;
                      }));
}

SampleFile readUnscaled(const QString& path) {
    return parse(contentOf(path, {}), {});
}

} // namespace chromapad::exchange
