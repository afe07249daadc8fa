#pragma once

#include "core/exchange/layout/layout.h"

/// What another maker's program says of one piece. Its spectra are flat, so every property can be worked out by hand.
namespace chromapad::test {

struct LabelledReading {
    const char* uv;
    const char* backing;
    double percent;
};

/// Y is 90, ISO brightness 88 with 4 from fluorescence, and opacity 100 · 80 / 88.
inline constexpr std::array<LabelledReading, 5> brightenedPiece{
    {{"UV D65", "Pad", 90}, {"UV C", "Pad", 88}, {"UV Ex", "Pad", 84}, {"UV C", "Black", 80}, {"UV Ex", "Black", 76}}};

/// From 360 to 700 nm by 10, each with `between` before it.
[[nodiscard]] inline QByteArray flatValues(double percent, char between = ',') {
    return (between + QByteArray::number(percent, 'f', 2)).repeated(35);
}

[[nodiscard]] inline QByteArray wavelengthHeadings() {
    QByteArray headings;
    for (int nm = 360; nm <= 700; nm += 10) {
        headings += ',' + QByteArray::number(nm);
    }
    return headings + '\n';
}

[[nodiscard]] inline QByteArray labelledCsv(std::span<const LabelledReading> readings, const QByteArray& reel = "R-1",
                                            const QByteArray& side = "Top") {
    QByteArray csv = "Reel,Side,UV Setting,Backing" + wavelengthHeadings();
    for (const auto& [uv, backing, percent] : readings) {
        csv += reel + ',' + side + ',' + uv + ',' + backing + flatValues(percent) + '\n';
    }
    return csv;
}

[[nodiscard]] inline exchange::Layout uvWords() {
    return {.name = "Bench",
            .words = {{"UV D65", UvMode::AdjustedToD65}, {"UV C", UvMode::AdjustedToC}, {"UV Ex", UvMode::CutOff420}}};
}

} // namespace chromapad::test
