#include "core/exchange/csv.h"

#include "core/model/numbers.h"
#include "core/model/property_table.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// Apostrophes of the text's own are looked past, so that adding one can always be undone.
bool needsGuard(QStringView text) {
    const auto* first = std::ranges::find_if(text, [](QChar character) { return character != u'\''; });
    return first != text.end() && QStringView(u"=+-@\t\r").contains(*first);
}

} // namespace

QString csvText(const QString& text) {
    QString cell = needsGuard(text) ? u'\'' + text : text;
    const auto needsQuotes = [](QChar character) {
        return character < u' ' || character == u',' || character == u';' || character == u'"';
    };
    if (std::ranges::any_of(std::as_const(cell), needsQuotes)) {
        return u'"' + cell.replace("\"", "\"\"") + u'"';
    }
    return cell;
}

QString withoutFormulaGuard(QString text) {
    return text.startsWith(u'\'') && needsGuard(text) ? text.remove(0, 1) : text;
}

QStringList spectrumCsv(const QString& name, const Measurement& measurement) {
    QString headings = "name";
    QString row = csvText(name);
    if (const auto& direct = measurement.directColour) {
        headings += std::array{",illuminant,X,Y,Z", ",illuminant,L*,a*,b*", ",illuminant,Rx,Ry,Rz"}.at(
            static_cast<std::size_t>(direct->form));
        row += u',' + QString::fromStdString(colorimetry::name(direct->viewing()));
    } else if (measurement.spectrum) {
        for (const double nm : measurement.spectrum->grid().wavelengths()) {
            headings += u',' + exactText(nm);
        }
    }
    for (const double value : measurement.values()) {
        row += u',' + exactText(value);
    }
    for (const auto& [property, value] : measurement.figures) {
        headings += u',' + csvText(infoOf(property).name);
        row += u',' + exactText(value);
    }
    return measurement.origin == Origin::Simulated ? QStringList{simulatedMark, headings, row}
                                                   : QStringList{headings, row};
}

} // namespace chromapad::exchange
