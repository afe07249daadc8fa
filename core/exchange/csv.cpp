#include "core/exchange/csv.h"

#include "core/model/numbers.h"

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
        headings += direct->form == ColourForm::Xyz ? ",illuminant,X,Y,Z" : ",illuminant,L*,a*,b*";
        row += u',' + QString::fromStdString(colorimetry::name(direct->viewing()));
    } else {
        for (const double nm : measurement.spectrum->grid().wavelengths()) {
            headings += u',' + exactText(nm);
        }
    }
    for (const double value : measurement.values()) {
        row += u',' + exactText(value);
    }
    return measurement.origin == Origin::Simulated ? QStringList{simulatedMark, headings, row}
                                                   : QStringList{headings, row};
}

} // namespace chromapad::exchange
