#include "core/exchange/write/exported.h"

#include "core/exchange/fields.h"

#include <algorithm>
#include <cmath>

namespace chromapad::exchange {

QString Exported::name() const {
    const QString& own = measurement().name;
    return own.isEmpty()
               ? QString("%1 %2 %3").arg(pad->details.sample, keyOf(reading->side), QString::number(reading->piece))
               : own;
}

QList<std::pair<QString, QString>> Exported::fields() const {
    QList<std::pair<QString, QString>> all;
    for (const Field& field : allFields()) {
        if (field.write && field.format <= recordFormat) {
            all.append({field.key, field.write(*pad, *reading)});
        }
    }
    all.append({"scale", keyOf(measurement().spectrum ? Scale::Fraction : Scale::Percent)});
    all.append({"illuminant", QString::fromStdString(viewing.light.name())});
    all.append({"observer", QString::number(colorimetry::fieldDegrees(*viewing.observer.standard()))});
    return all;
}

std::vector<double> Exported::figures() const {
    if (!colour) {
        return {};
    }
    return {colour->xyz.X, colour->xyz.Y, colour->xyz.Z, colour->lab.L, colour->lab.a, colour->lab.b};
}

std::span<const double> Exported::wavelengths() const {
    return measurement().spectrum ? measurement().spectrum->grid().wavelengths() : std::span<const double>();
}

std::span<const double> Exported::fractions() const {
    return measurement().spectrum ? measurement().spectrum->fractions() : std::span<const double>();
}

std::pair<int, int> Exported::wholeSteps(const QString& format) const {
    const colorimetry::Grid& grid = measurement().spectrum->grid();
    const double step = grid.step().value_or(0.5);
    if (step != std::round(step) || grid.first() != std::round(grid.first())) {
        throw Failure{{.code = Error::Code::Input,
                       .cause = QCoreApplication::translate(
                                    "Exchange", "%1 holds only even steps of whole nanometres, and pad %2 has others.")
                                    .arg(format)
                                    .arg(pad->id),
                       .remedy = QCoreApplication::translate("Exchange", "Export it as CSV, XLSX, JSON or CGATS.")}};
    }
    return {static_cast<int>(grid.first()), static_cast<int>(step)};
}

std::vector<ExportedRun> runsOf(ExportedRun readings) {
    std::vector<ExportedRun> runs;
    while (!readings.empty()) {
        const auto end = std::ranges::find_if(readings, [&first = readings.front()](const Exported& other) {
            return !std::ranges::equal(other.wavelengths(), first.wavelengths()) || other.viewing != first.viewing;
        });
        runs.emplace_back(readings.begin(), end);
        readings = readings.subspan(runs.back().size());
    }
    return runs;
}

} // namespace chromapad::exchange
