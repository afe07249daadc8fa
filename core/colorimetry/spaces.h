#pragma once

namespace chromapad::colorimetry {

/// Tristimulus values, with Y = 100 for the perfect reflecting diffuser.
struct Xyz {
    double X = 0;
    double Y = 0;
    double Z = 0;

    [[nodiscard]] bool operator==(const Xyz&) const = default;
};

/// The perfect reflecting diffuser under one set of weights. Its own type, so it cannot be swapped with a sample.
struct WhitePoint {
    Xyz xyz;
};

/// CIE x, y.
struct Chromaticity {
    double x = 0;
    double y = 0;
};

/// CIE 1976 u′, v′.
struct UniformChromaticity {
    double u = 0;
    double v = 0;
};

/// CIE 1976 L*, a*, b*.
struct Lab {
    double L = 0;
    double a = 0;
    double b = 0;
};

/// CIE 1976 L*, u*, v*.
struct Luv {
    double L = 0;
    double u = 0;
    double v = 0;
};

/// Chroma and hue angle in CIELAB or CIELUV.
struct Polar {
    double chroma = 0;
    /// In degrees, from 0 up to but not including 360. A neutral has 0.
    double hue = 0;
};

/// ASTM E308, 7.4. A perfect black has no chromaticity of its own and is given the white's.
[[nodiscard]] Chromaticity chromaticity(const Xyz& sample, const WhitePoint& white);
[[nodiscard]] Chromaticity chromaticity(const WhitePoint& white);

/// ASTM E308, 3.2.12, and its inverse.
[[nodiscard]] UniformChromaticity toUniform(const Chromaticity& point);
[[nodiscard]] Chromaticity fromUniform(const UniformChromaticity& point);

/// ASTM E308, 7.5.1 and ISO 5631-2, 9.2, with the linear branch for dark colours, and its inverse.
[[nodiscard]] Lab toLab(const Xyz& sample, const WhitePoint& white);
[[nodiscard]] Xyz toXyz(const Lab& sample, const WhitePoint& white);

/// ASTM E308, 7.5.
[[nodiscard]] Luv toLuv(const Xyz& sample, const WhitePoint& white);

[[nodiscard]] Polar toPolar(const Lab& colour);
[[nodiscard]] Polar toPolar(const Luv& colour);

} // namespace chromapad::colorimetry
