#include "core/lab/evaluation/iso5631_parts.h"

namespace chromapad::lab {
namespace {

struct Iso5631Text {
    Q_DECLARE_TR_FUNCTIONS(Methods)
};

} // namespace

Calculation calculationOf(Method method) {
    using colorimetry::Illuminant;
    using colorimetry::Observer;
    switch (method) {
    case Method::Iso5631Part1:
        return {.viewing = {Illuminant::C, Observer::Cie1931}};
    case Method::Iso5631Part3:
        return {.viewing = {Illuminant::D50, Observer::Cie1931}};
    case Method::Iso5631Part2:
        break;
    }
    return {.viewing = {Illuminant::D65, Observer::Cie1964}};
}

std::optional<Method> methodFor(const colorimetry::Viewing& viewing) {
    for (const Term<Method>& method : termsOf(Method{})) {
        if (calculationOf(method.value).viewing == viewing) {
            return method.value;
        }
    }
    return std::nullopt;
}

UvMode uvModeOf(Method method) {
    return method == Method::Iso5631Part2 ? UvMode::AdjustedToD65 : UvMode::AdjustedToC;
}

QString standardOf(Method method) {
    return labelOf(method) + ":2022";
}

QString subjectOf(Method method) {
    const QString indoor =
        method == Method::Iso5631Part1 ? Iso5631Text::tr("indoor daylight") : Iso5631Text::tr("indoor illumination");
    return Iso5631Text::tr("Colour of paper and board by diffuse reflectance, %1 (%2)")
        .arg(method == Method::Iso5631Part2 ? Iso5631Text::tr("outdoor daylight") : indoor,
             calculationOf(method).viewingName());
}

QString citation(Method method, const char* clauseOfPart2) {
    return method == Method::Iso5631Part2 ? u' ' + Iso5631Text::tr("(clause %1)").arg(clauseOfPart2) : QString();
}

} // namespace chromapad::lab
