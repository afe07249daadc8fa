#include "ui/plots/product_font.h"

#include "core/model/error.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>
#include <QFontMetrics>

#include <mutex>

namespace chromapad::ui {
namespace {

void addCarriedFonts() {
    for (const QFileInfo& file : QDir(":/fonts").entryInfoList()) {
        QFontDatabase::addApplicationFont(file.filePath());
    }
}

} // namespace

QFont productFont(int pixels, QFont::Weight weight) {
    static std::once_flag added;
    std::call_once(added, addCarriedFonts);
    QFont font;
    font.setFamilies({"Roboto", "Segoe UI", "DejaVu Sans"});
    font.setPixelSize(pixels);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Without ligatures, a search in the PDF finds "fi" as two letters.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

void requireUsableFont() {
    const QFontMetrics metrics(productFont(16));
    // Without any font Qt still lists families, and draws the same box for every character.
    const bool isUsable = metrics.boundingRect(u'.') != metrics.boundingRect(u'W');
    require(isUsable,
            QCoreApplication::translate("Report", "No font could be loaded, so the document would be unreadable."),
            QCoreApplication::translate("Report", "Install the font Roboto or DejaVu Sans, and try again."));
}

} // namespace chromapad::ui
