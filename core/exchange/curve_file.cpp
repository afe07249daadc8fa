#include "core/exchange/curve_file.h"

#include "core/exchange/file_content.h"
#include "core/exchange/raw_spectra.h"
#include "core/exchange/text_decoding.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

#include <map>

namespace chromapad::exchange {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(CurveFile)
};

/// With another separator in the line, a comma is a decimal comma.
QStringList cellsOf(QString line) {
    static const QRegularExpression separators(R"([\s;"]+)");
    static const QRegularExpression otherSeparator(R"(;|[\d"]\s+[-+.\d"])");
    line.replace(u',', line.contains(otherSeparator) ? u'.' : u' ');
    return line.split(separators, Qt::SkipEmptyParts);
}

/// The values of each wavelength.
std::map<double, std::vector<double>> readRows(const QString& path, qsizetype valueColumns, const QString& remedy) {
    std::map<double, std::vector<double>> rows;
    int line = 0;
    for (const QString& text : decodeText(fileContent(path)).text.split(u'\n')) {
        ++line;
        const QStringList cells = cellsOf(text);
        const auto nm = parseNumber(cells.value(0));
        if (!nm) {
            continue;
        }
        if (cells.size() != 1 + valueColumns) {
            refuseLine(line, Text::tr("the row has %1 cells, not %2.").arg(cells.size()).arg(1 + valueColumns), remedy);
        }
        if (rows.contains(*nm)) {
            refuseLine(line, Text::tr("%1 nm comes a second time.").arg(*nm), remedy);
        }
        for (const QString& cell : cells.mid(1)) {
            const auto value = parseNumber(cell);
            if (!value) {
                refuseLine(line, Text::tr("“%1” is not a number.").arg(cell.left(40)), remedy);
            }
            rows[*nm].push_back(*value);
        }
    }
    if (rows.empty()) {
        refuse(Text::tr("no column of wavelengths was found."), remedy);
    }
    return rows;
}

} // namespace

Result<Lamp> readLampFile(const QString& path) {
    return readNamingFile(path, [&path] {
        std::vector<double> wavelengths;
        std::vector<double> power;
        for (const auto& [nm, values] :
             readRows(path, 1, Text::tr("A lamp is a table of two columns: nm and power."))) {
            wavelengths.push_back(nm);
            power.push_back(values[0]);
        }
        Lamp lamp{.name = QFileInfo(path).completeBaseName(),
                  .power = colorimetry::Spectrum::fromFractions(colorimetry::Grid(wavelengths), power)};
        orThrow(lamp.light());
        return lamp;
    });
}

Result<colorimetry::MatchingFunctions> readObserverFile(const QString& path) {
    return readNamingFile(path, [&path] {
        const QString remedy = Text::tr("An observer is a table of nm, x, y and z that covers 420 to 680 nm or more.");
        std::vector<double> wavelengths;
        std::vector<colorimetry::Xyz> matching;
        for (const auto& [nm, values] : readRows(path, 3, remedy)) {
            wavelengths.push_back(nm);
            matching.push_back({.X = values[0], .Y = values[1], .Z = values[2]});
        }
        try {
            return colorimetry::MatchingFunctions::custom(QFileInfo(path).completeBaseName().toStdString(),
                                                          colorimetry::Grid(wavelengths), matching);
        } catch (const colorimetry::InvalidSpectrum& invalid) {
            refuse(QString::fromUtf8(invalid.what()) + u'.', remedy);
        }
    });
}

} // namespace chromapad::exchange
