#pragma once

#include <benchmark/benchmark.h>

#include <chrono>

namespace chromapad::benchmarks {

template <typename Work>
[[nodiscard]] double secondsFor(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    benchmark::ClobberMemory();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

} // namespace chromapad::benchmarks
