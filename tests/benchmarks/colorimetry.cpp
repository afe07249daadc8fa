#include "core/colorimetry/weights.h"
#include "tests/benchmarks/timing.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <random>

namespace chromapad::benchmarks {
namespace {

using namespace colorimetry;

/// With eight sums apart, so that it waits for memory and not for its own additions: the harder yardstick.
double vectorisedSum(std::span<const double> values) {
    std::array<double, 8> sums{};
    for (std::size_t i = 0; i + sums.size() <= values.size(); i += sums.size()) {
#pragma GCC unroll 8
        for (std::size_t lane = 0; lane < sums.size(); ++lane) {
            sums[lane] += values[i + lane];
        }
    }
    return std::accumulate(sums.begin(), sums.end(), 0.0);
}

/// The passes take turns, so that a busy machine slows them alike.
void aMillionSpectraToCielab(benchmark::State& state) {
    const Grid grid = Grid::regular(380, 10, 36);
    const Weights weights(grid, Bandpass::Corrected);
    std::vector<Lab> colours(1'000'000);
    std::vector<double> values(colours.size() * grid.size());
    std::mt19937_64 random(1);
    std::ranges::generate(values, [&random] { return std::uniform_real_distribution(0.0, 1.1)(random); });

    double plain = 0;
    double vectorised = 0;
    double conversion = 0;
    while (state.KeepRunning()) {
        plain += secondsFor([&] { benchmark::DoNotOptimize(std::accumulate(values.begin(), values.end(), 0.0)); });
        vectorised += secondsFor([&] { benchmark::DoNotOptimize(vectorisedSum(values)); });
        const double seconds = secondsFor([&] { weights.labOf(SpectraView::ofFractions(grid, values), colours); });
        conversion += seconds;
        state.SetIterationTime(seconds);
    }
    state.counters["timesPlainSum"] = conversion / plain;
    state.counters["timesVectorisedSum"] = conversion / vectorised;
}

BENCHMARK(aMillionSpectraToCielab)->UseManualTime()->Iterations(20)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace chromapad::benchmarks
