#pragma once

#include "core/lab/grades/grades.h"
#include "core/lab/pads/storing.h"
#include "core/lab/reports/letterhead.h"
#include "tests/support/checks.h"
#include "tests/support/fixtures.h"

/// Grades and pads whose figures can be worked out by hand.
namespace chromapad::test {

/// The same reflectance at every 5 nm from 400 to 700 nm, so that Y and R457 are 100 times `factor`, and a* = b* = 0.
[[nodiscard]] inline Measurement flatMeasurement(double factor, UvMode uv = UvMode::AdjustedToD65) {
    Measurement measurement = knownMeasurement(0);
    measurement.spectrum = spectrumOf(400, 700, 5, [factor](double /*nm*/) { return factor; });
    measurement.conditions.optics.uv = uv;
    return measurement;
}

/// A finished pad of just this colour under D65/10°, on the top side.
inline lab::PadResult storeColour(lab::Laboratory& laboratory, const PadDetails& details,
                                  const colorimetry::Lab& colour, int pieces = 1) {
    std::vector<lab::NewReading> readings;
    readings.reserve(pieces);
    for (int piece = 0; piece < pieces; ++piece) {
        readings.push_back(
            {.details = details,
             .measurement = {.directColour = DirectColour{ColourForm::Cielab, {colour.L, colour.a, colour.b}},
                             .conditions = idealConditions(),
                             .takenAt = laboratory.stamp().at}});
    }
    return must(lab::storeWholePad(laboratory, readings));
}

/// The known pad passes it.
[[nodiscard]] inline Specification officeGrade() {
    return {.grade = "Office 80",
            .fwa = Answer::Yes,
            .target = {.top = colorimetry::Lab{90.2, 0.7, 2.5},
                       .geometry = Geometry::Diffuse0,
                       .uv = UvMode::AdjustedToD65},
            .limits = {{Property::L, {}, {89.5, 89.7, 90.7, 90.9}}, {Property::B, {}, {1.5, {}, {}, 3.5}}}};
}

inline void setPlace(lab::Laboratory& laboratory) {
    must(lab::changeLetterhead(laboratory, [](Letterhead& letterhead) {
        letterhead = {.name = "Mill laboratory", .address = "1 Mill Lane", .place = "Mill"};
    }));
}

} // namespace chromapad::test
