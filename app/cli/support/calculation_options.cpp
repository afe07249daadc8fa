#include "app/cli/support/calculation_options.h"

#include "core/exchange/curve_file.h"
#include "core/lab/evaluation/calculator.h"
#include "core/lab/evaluation/iso5631_parts.h"

namespace chromapad::cli {
namespace {

using namespace colorimetry;

QStringList illuminantNames() {
    QStringList names;
    for (const Illuminant illuminant : allIlluminants()) {
        names.append(QString::fromStdString(name(illuminant)));
    }
    return names;
}

void refuseBoth(const Arguments& arguments, const QString& first, const QString& second) {
    if (arguments.has(first) && arguments.has(second)) {
        refuse(Text::tr("--%1 and --%2 contradict each other.").arg(first, second), Text::tr("Give one of them."));
    }
}

std::optional<Light> lightOf(const Arguments& arguments) {
    refuseBoth(arguments, "illuminant", "source");
    if (arguments.has("source")) {
        return orThrow(orThrow(exchange::readLampFile(arguments.required("source"))).light());
    }
    if (!arguments.has("illuminant")) {
        return std::nullopt;
    }
    const auto illuminant = illuminantNamed(arguments.text("illuminant").toStdString());
    if (!illuminant) {
        arguments.refuseChoice("illuminant", illuminantNames());
    }
    return *illuminant;
}

std::optional<MatchingFunctions> observerOf(const Arguments& arguments) {
    refuseBoth(arguments, "observer", "observer-file");
    if (arguments.has("observer-file")) {
        return orThrow(exchange::readObserverFile(arguments.required("observer-file")));
    }
    if (!arguments.has("observer")) {
        return std::nullopt;
    }
    return arguments.choice("observer", {"10", "2"}) == "2" ? Observer::Cie1931 : Observer::Cie1964;
}

} // namespace

Options calculationOptions() {
    return {termOption<Method>("method", Text::tr("The part of ISO 5631, which sets illuminant and observer.")),
            {"illuminant", Text::tr("Instead of the method's. One of: %1.").arg(illuminantNames().join(", ")), "NAME"},
            {"source", Text::tr("A lamp instead of an illuminant: a table of nm and power."), "FILE"},
            {"observer", Text::tr("Instead of the method's: 10 or 2."), "DEGREES"},
            {"observer-file", Text::tr("A custom observer: a table of nm, x, y and z."), "FILE"},
            termOption<Practice>("practice", Text::tr("How 10 and 20 nm data are weighted."))};
}

CalculationChoice calculationChoiceOf(const Arguments& arguments) {
    CalculationChoice choice{.light = lightOf(arguments),
                             .observer = observerOf(arguments),
                             .practice = arguments.term<Practice>("practice")};
    if (const QString warning = lab::viewingWarning(choice.over({}).viewing); !warning.isEmpty()) {
        printMessage(warning);
    }
    return choice;
}

Calculation calculationOf(const Arguments& arguments, const CalculationChoice& choice) {
    return choice.over(lab::calculationOf(arguments.term<Method>("method").value_or(Method::Iso5631Part2)));
}

lab::PadResult viewed(Pad pad, const CalculationChoice& choice) {
    const Calculation calculation = choice.over(lab::calculationOf(pad.details.method));
    return orThrow(lab::evaluate(std::move(pad), calculation));
}

} // namespace chromapad::cli
