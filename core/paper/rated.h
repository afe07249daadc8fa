#pragma once

namespace chromapad::paper {

/// A figure that is given even where its method does not hold. Each function says what its limits are.
struct Rated {
    double value = 0;
    bool withinLimits = false;
};

} // namespace chromapad::paper
