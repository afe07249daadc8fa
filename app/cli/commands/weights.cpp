#include "app/cli/command.h"
#include "app/cli/support/calculation_options.h"
#include "core/colorimetry/grids.h"
#include "core/lab/evaluation/calculator.h"
#include "core/lab/output/pad_json.h"
#include "core/model/numbers.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace chromapad::cli {
namespace {

using colorimetry::Grid;
using colorimetry::Weights;
using colorimetry::Xyz;

Grid gridOf(const Arguments& arguments, const Calculation& calculation) {
    const int step = arguments.integer("interval", 1, colorimetry::widestUsableStep).value_or(10);
    if (!arguments.has("range")) {
        try {
            return colorimetry::fullGrid(step, calculation.viewing);
        } catch (const colorimetry::InvalidSpectrum&) {
            // There is no white, which the calculator will put into words.
            return Grid::regular(400, 10, 31);
        }
    }
    static const QRegularExpression range(R"(^(\d{3,4})-(\d{3,4})$)");
    const auto match = range.match(arguments.text("range"));
    const int first = match.captured(1).toInt();
    const int width = match.captured(2).toInt() - first;
    if (width <= 0 || width % step != 0) {
        refuse(Text::tr("--range cannot be “%1”.").arg(arguments.text("range")),
               Text::tr("Write it as 400-700, a whole number of intervals wide."));
    }
    return Grid::regular(first, step, static_cast<std::size_t>(width / step) + 1);
}

QJsonObject xyzJson(const Xyz& xyz) {
    return {{"X", xyz.X}, {"Y", xyz.Y}, {"Z", xyz.Z}};
}

void printAsJson(const Weights& weights, const Calculation& calculation) {
    QJsonArray rows;
    for (std::size_t band = 0; band < weights.grid().size(); ++band) {
        QJsonObject row = xyzJson(weights.factors()[band]);
        row["nm"] = weights.grid().wavelengths()[band];
        rows.append(row);
    }
    QJsonObject object = lab::calculationJson(calculation);
    object["weights"] = QString::fromStdString(weights.name());
    object["white"] = xyzJson(weights.white().xyz);
    object["rows"] = rows;
    printJson(object);
}

void printAsCsv(const Weights& weights) {
    QStringList lines{"nm,X,Y,Z"};
    for (std::size_t band = 0; band < weights.grid().size(); ++band) {
        const auto& [x, y, z] = weights.factors()[band];
        lines.append(
            QStringList{exactText(weights.grid().wavelengths()[band]), exactText(x), exactText(y), exactText(z)}.join(
                u','));
    }
    printResult(lines.join(u'\n'));
}

void printAsTable(const Weights& weights, const Calculation& calculation) {
    const auto rowOf = [](const QString& label, const Xyz& xyz) {
        return QStringList{label, fixedText(xyz.X, 3), fixedText(xyz.Y, 3), fixedText(xyz.Z, 3)};
    };
    QList<QStringList> rows{{"nm", "Wx", "Wy", "Wz"}};
    Xyz sum;
    for (std::size_t band = 0; band < weights.grid().size(); ++band) {
        const Xyz& factor = weights.factors()[band];
        rows.append(rowOf(exactText(weights.grid().wavelengths()[band]), factor));
        sum = {.X = sum.X + factor.X, .Y = sum.Y + factor.Y, .Z = sum.Z + factor.Z};
    }
    printResult(printable(QString::fromStdString(weights.name()) + ", " + calculation.viewingName()) + u'\n');
    printTable(rows << rowOf(Text::tr("Sum"), sum) << rowOf(Text::tr("White point"), weights.white().xyz),
               QLatin1String("lrrr"));
}

void runWeights(const Arguments& arguments) {
    lab::Calculator calculator(calculationOf(arguments, calculationChoiceOf(arguments)));
    const Calculation& calculation = calculator.calculation();
    const lab::Basis& basis = *orThrow(calculator.basisFor(
        gridOf(arguments, calculation), arguments.term<BandpassState>("bandpass").value_or(BandpassState::Corrected)));
    const Weights& weights = *basis.weights;
    if (!basis.caveat.isEmpty()) {
        printMessage(basis.caveat);
    }
    switch (formatOf(arguments)) {
    case Format::Json:
        return printAsJson(weights, calculation);
    case Format::Csv:
        return printAsCsv(weights);
    case Format::Table:
        return printAsTable(weights, calculation);
    }
}

} // namespace

Command weightsCommand() {
    const Options own{
        {"interval", Text::tr("The step in nm. Default: 10."), "NM"},
        {"range", Text::tr("Shortens the table, as 400-700."), "FIRST-LAST"},
        termOption<BandpassState>("bandpass", Text::tr("The data that it is for; corrected by default."))};
    return {.name = "weights",
            .summary = Text::tr("Print a table of tristimulus weights."),
            .options = own + calculationOptions(),
            .run = runWeights};
}

} // namespace chromapad::cli
