#pragma once

#include "core/exchange/sample_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_files.h"

namespace chromapad::test {

[[nodiscard]] inline Measurement sampleOf(const exchange::SampleFile& file, std::size_t index = 0) {
    return file.measurementOf(file.samples.at(index));
}

[[nodiscard]] inline std::vector<double> valuesOf(const exchange::SampleFile& file, std::size_t index = 0) {
    const auto values = file.valuesOf(file.samples.at(index));
    return {values.begin(), values.end()};
}

[[nodiscard]] inline QStringList namesIn(const exchange::SampleFile& file) {
    QStringList names;
    std::ranges::transform(file.samples, std::back_inserter(names), &exchange::Sample::name);
    return names;
}

/// For a test whose rows have one column: a file.
inline void addFile(const char* tag, const QByteArray& content) {
    QTest::newRow(tag) << content;
}

/// The row's file begins with the sample that those of sample_files.h do.
inline void checkUsualSample() {
    QFETCH(QByteArray, content);
    const auto file = exchange::readSamples(content);
    QVERIFY2(file.has_value(), file ? "" : qPrintable(file.error().message()));
    QCOMPARE(sampleOf(*file).name, "Grün");
    QCOMPARE(sampleOf(*file).spectrum->grid(), colorimetry::Grid({400, 410, 420}));
    QCOMPARE(valuesOf(*file), (std::vector{0.25, 0.5, 1.0625}));
    QCOMPARE(sampleOf(*file).origin, Origin::Imported);
}

/// The row's file is refused with the row's tag as the cause.
inline void checkRefusal() {
    QFETCH(QByteArray, content);
    CHECK_FAILS(exchange::readSamples(content), Input, QTest::currentDataTag());
}

} // namespace chromapad::test
