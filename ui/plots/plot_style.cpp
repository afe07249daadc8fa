#include "ui/plots/plot_style.h"

#include <cmath>

namespace chromapad::ui {

PlotStyle PlotStyle::light() {
    return {.background = Qt::white,
            .text = QColor(0x3C434A),
            .grid = QColor(0xE4E6E9),
            .series = {QColor(0x0B66B3), QColor(0xC75400), QColor(0x008561), QColor(0xA64D8C), QColor(0x7A6A00),
                       QColor(0x50555B)},
            .limit = QColor(0xB3261E)};
}

PlotStyle PlotStyle::dark() {
    return {.background = QColor(0x242628),
            .text = QColor(0xC3C7CC),
            .grid = QColor(0x393C40),
            .series = {QColor(0x62B2F5), QColor(0xF5A14F), QColor(0x43C9A0), QColor(0xE594CC), QColor(0xDCCF58),
                       QColor(0xB9BEC4)},
            .limit = QColor(0xF59B94)};
}

QColor toQColor(const colorimetry::Srgb& colour) {
    return QColor::fromRgbF(static_cast<float>(colour.red), static_cast<float>(colour.green),
                            static_cast<float>(colour.blue));
}

QColor blend(const QColor& from, const QColor& to, float share) {
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share), std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

} // namespace chromapad::ui
