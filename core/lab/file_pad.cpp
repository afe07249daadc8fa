#include "core/lab/file_pad.h"

#include "core/model/numbers.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace chromapad::lab {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(FilePad)
};

/// A statement may name the filter behind a file's "UV excluded", but may not overrule the file.
bool contradicts(UvMode stated, UvMode recorded) {
    const bool isCutOff = stated == UvMode::CutOff400 || stated == UvMode::CutOff420 || stated == UvMode::CutOff460;
    const bool agrees = stated == recorded || (isCutOff && recorded == UvMode::Excluded);
    return stated != UvMode::Unknown && recorded != UvMode::Unknown && !agrees;
}

void apply(const FileStatement& statement, Measurement& measurement) {
    if (statement.testedAt.isValid()) {
        measurement.takenAt = statement.testedAt;
    }
    Conditions& conditions = measurement.conditions;
    if (statement.bandpass != BandpassState::Unstated) {
        conditions.bandpass = statement.bandpass;
    }
    if (statement.geometry != Geometry::Unknown) {
        conditions.geometry = statement.geometry;
    }
    if (statement.uv != UvMode::Unknown) {
        conditions.optics.uv = statement.uv;
    }
    if (!statement.instrument.isEmpty()) {
        conditions.instrument.model = statement.instrument;
    }
}

/// Spreadsheets often end in a row of means, which would pass for one more piece.
bool isSummaryRow(const Measurement& measurement) {
    static const QRegularExpression summary(
        R"(^(mean|average|avg|median|min(imum)?|max(imum)?|total|sum|sd|st(an)?d(ard)?\.? ?dev(iation)?|stdev)[.:]?$)",
        QRegularExpression::CaseInsensitiveOption);
    return summary.match(measurement.name).hasMatch();
}

} // namespace

Result<exchange::SpectralFile> readMeasurements(const QString& path, const FileStatement& statement) {
    if (statement.testedAt > QDateTime::currentDateTimeUtc()) {
        return fail(Error::Code::Input,
                    Text::tr("The date of testing, %1, is in the future.").arg(localText(statement.testedAt)),
                    Text::tr("Give the date on which the file was measured."));
    }
    auto file = exchange::readSpectralFile(path, statement.scale);
    if (!file) {
        return file;
    }
    for (Measurement& measurement : file->measurements) {
        const UvMode recorded = measurement.conditions.optics.uv;
        if (contradicts(statement.uv, recorded)) {
            return fail(Error::Code::Input,
                        Text::tr("%1: the file says “%2”, which contradicts “%3”.")
                            .arg(QDir::toNativeSeparators(path), labelOf(recorded), labelOf(statement.uv)),
                        Text::tr("Leave the UV content as the file states it."));
        }
        apply(statement, measurement);
    }
    return file;
}

Result<FilePad> openAsPad(const QString& path, const FileStatement& statement, const PadDetails& details, Side side) {
    auto file = readMeasurements(path, statement);
    if (!file) {
        return fail(file.error());
    }
    Pad pad{.details = details, .status = PadStatus::Complete, .source = file->source};
    if (pad.details.sample.isEmpty()) {
        pad.details.sample = QFileInfo(path).completeBaseName();
    }
    int piece = 0;
    for (Measurement& measurement : file->measurements) {
        if (file->measurements.size() > 1 && isSummaryRow(measurement)) {
            return fail(Error::Code::Input,
                        Text::tr("%1: the row “%2” looks like a summary, not a test piece.")
                            .arg(QDir::toNativeSeparators(path), measurement.name),
                        Text::tr("Remove the row, or rename it if it is a piece."));
        }
        pad.readings.push_back({.side = side, .piece = ++piece, .measurement = std::move(measurement)});
    }
    auto result = evaluate(std::move(pad));
    if (!result) {
        result.error().cause.prepend(QDir::toNativeSeparators(path) + ": ");
        return fail(result.error());
    }
    return FilePad{.result = std::move(*result), .notes = file->notes};
}

} // namespace chromapad::lab
