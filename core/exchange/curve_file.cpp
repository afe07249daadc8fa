#include "core/exchange/curve_file.h"

#include "core/exchange/read/collector.h"
#include "core/exchange/sample_file.h"

namespace chromapad::exchange {
namespace {

struct CurveFileText {
    Q_DECLARE_TR_FUNCTIONS(CurveFile)
};

/// Exactly `count` curves on one grid.
std::vector<colorimetry::Spectrum> readCurves(const QString& path, std::size_t count, const QString& remedy) {
    const SampleFile file = readUnscaled(path);
    std::vector<colorimetry::Spectrum> curves;
    for (const Sample& sample : file.samples) {
        const Series& series = file.seriesOf(sample);
        const Quantity quantity = series.description.quantity;
        if (quantity == Quantity::Reflectance || quantity == Quantity::Transmittance ||
            quantity == Quantity::Absorbance) {
            refuse(CurveFileText::tr("the file says that it holds %1.").arg(labelOf(quantity)), remedy);
        }
        if (series.grid && series.grid == file.series.front().grid) {
            curves.push_back(*file.spectrumOf(sample));
        }
    }
    if (curves.size() != count) {
        refuse(CurveFileText::tr("the file has %1 curves, not %2.").arg(curves.size()).arg(count), remedy);
    }
    return curves;
}

} // namespace

Result<Lamp> readLampFile(const QString& path) {
    return namingFile(
        path, catchFailure([&path] {
            Lamp lamp{
                .name = QFileInfo(path).completeBaseName(),
                .power =
                    readCurves(path, 1, CurveFileText::tr("A lamp is a table of two columns: nm and power.")).front()};
            orThrow(lamp.light());
            return lamp;
        }));
}

Result<colorimetry::MatchingFunctions> readObserverFile(const QString& path) {
    return namingFile(path, catchFailure([&path] {
                          const QString remedy = CurveFileText::tr(
                              "An observer is a table of nm, x, y and z that covers 420 to 680 nm or more.");
                          const auto curves = readCurves(path, 3, remedy);
                          std::vector<colorimetry::Xyz> matching;
                          for (std::size_t band = 0; band < curves[0].grid().size(); ++band) {
                              matching.push_back({curves[0].fractions()[band], curves[1].fractions()[band],
                                                  curves[2].fractions()[band]});
                          }
                          try {
                              return colorimetry::MatchingFunctions::custom(
                                  QFileInfo(path).completeBaseName().toStdString(), curves[0].grid(), matching);
                          } catch (const colorimetry::InvalidSpectrum& invalid) {
                              refuse(QString::fromUtf8(invalid.what()) + u'.', remedy);
                          }
                      }));
}

} // namespace chromapad::exchange
