#pragma once

#include <QByteArray>
#include <QMap>

/// Small files of our own making, one or two for each format. Unless stated, each begins with a sample "Grün" that
/// reads 0.25, 0.5 and 1.0625 at 400, 410 and 420 nm.
namespace chromapad::test::files {

/// As i1Profiler writes it, with a second sample "light skin".
extern const QByteArray cgats;
/// With wavelength and value in pairs, a record over many lines, and a header for each of two samples.
extern const QByteArray spectraShop;
/// A standard and two batches.
extern const QByteArray qtx;
extern const QByteArray cxf;
extern const QByteArray json;

/// The parts of a workbook that a test may replace.
extern const QByteArray sheet;
extern const QByteArray sharedStrings;
extern const QByteArray styles;

/// By path. A workbook with the one sheet "Reel 7", and whichever parts are given instead of the usual ones.
[[nodiscard]] QByteArray workbook(const QMap<QByteArray, QByteArray>& parts = {});
inline const QByteArray sheetPath = "xl/worksheets/sheet1.xml";

/// An OpenDocument spreadsheet, and its content.xml.
[[nodiscard]] QByteArray openDocument(const QByteArray& content);
extern const QByteArray odsContent;

/// Uncompressed. `statedSize` replaces each part's true size if it is not zero.
[[nodiscard]] QByteArray zipOf(const QMap<QByteArray, QByteArray>& parts, quint32 statedSize = 0);

[[nodiscard]] inline QByteArray replaced(QByteArray text, QByteArrayView old, QByteArrayView replacement) {
    return text.replace(old, replacement);
}

} // namespace chromapad::test::files
