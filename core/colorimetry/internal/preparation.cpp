#include "preparation.h"

namespace chromapad::colorimetry::internal {

std::vector<double> rectified(std::span<const double> measured) {
    const auto& m = measured;
    const std::size_t last = m.size() - 1;
    std::vector<double> result(m.begin(), m.end());
    result[1] = -0.10 * m[0] + 1.21 * m[1] - 0.12 * m[2] + 0.01 * m[3];
    for (std::size_t i = 2; i + 2 <= last; ++i) {
        result[i] = 0.01 * m[i - 2] - 0.12 * m[i - 1] + 1.22 * m[i] - 0.12 * m[i + 1] + 0.01 * m[i + 2];
    }
    result[last - 1] = -0.10 * m[last] + 1.21 * m[last - 1] - 0.12 * m[last - 2] + 0.01 * m[last - 3];
    return result;
}

std::vector<double> withMidpoints(std::span<const double> values) {
    const std::size_t last = values.size() - 1;
    std::vector<double> padded{3 * values[0] - 3 * values[1] + values[2]};
    padded.insert(padded.end(), values.begin(), values.end());
    padded.push_back(3 * values[last] - 3 * values[last - 1] + values[last - 2]);

    std::vector<double> result{values[0]};
    for (std::size_t i = 0; i < last; ++i) {
        result.push_back(0.5625 * (padded[i + 1] + padded[i + 2]) - 0.0625 * (padded[i] + padded[i + 3]));
        result.push_back(values[i + 1]);
    }
    return result;
}

} // namespace chromapad::colorimetry::internal
