#include "instrument/procedures/uv_search.h"

#include <algorithm>
#include <cmath>

namespace chromapad::instrument {

std::optional<int> UvSearch::next(int position, double error) {
    m_errors[position] = error;
    if (std::abs(error) <= tolerance / 2 || m_returned) {
        return std::nullopt;
    }
    if (const auto fresh = untried(position)) {
        return fresh;
    }
    // The filter must end where the reading was taken, so an earlier position is visited again.
    m_returned = true;
    const bool goBack = best() != position && std::abs(m_errors.at(best())) <= tolerance;
    return goBack ? std::optional(best()) : std::nullopt;
}

int UvSearch::best() const {
    return std::ranges::min_element(m_errors, {}, [](const auto& entry) { return std::abs(entry.second); })->first;
}

std::optional<int> UvSearch::untried(int latest) const {
    if (m_errors.size() == 1) {
        const int step = std::max(1, (m_last - m_first) / 10);
        return std::clamp(latest + step <= m_last ? latest + step : latest - step, m_first, m_last);
    }
    const auto zeroOf = [](const auto& one, const auto& other) {
        return one.first + one.second * (other.first - one.first) / (one.second - other.second);
    };
    const auto below = std::ranges::adjacent_find(
        m_errors, [](const auto& one, const auto& other) { return one.second * other.second < 0; });
    if (below != m_errors.end()) {
        const auto above = std::next(below);
        if (above->first - below->first < 2) {
            return std::nullopt;
        }
        // On a strongly curved filter, secants creep up from one side.
        const bool halve = m_errors.size() >= 5 && m_errors.size() % 2 == 1;
        const double aim = halve ? (below->first + above->first) / 2.0 : zeroOf(*below, *above);
        return std::clamp(static_cast<int>(std::lround(aim)), below->first + 1, above->first - 1);
    }
    const auto& lowest = *m_errors.begin();
    const auto& highest = *m_errors.rbegin();
    const int downwards = lowest.first - 1;
    const int upwards = highest.first + 1;
    const bool up = std::abs(highest.second) < std::abs(lowest.second);
    if (up ? upwards <= m_last : downwards >= m_first) {
        const int end = up ? m_last : m_first;
        const double aim = lowest.second == highest.second || m_errors.size() >= 5 ? end : zeroOf(lowest, highest);
        return static_cast<int>(
            std::lround(up ? std::clamp<double>(aim, upwards, end) : std::clamp<double>(aim, end, downwards)));
    }
    // Noise on a flat stretch may have pointed the wrong way, so the other end is tried before giving up.
    const int otherEnd = up ? m_first : m_last;
    return m_errors.contains(otherEnd) || std::abs(m_errors.at(best())) <= tolerance ? std::nullopt
                                                                                     : std::optional(otherEnd);
}

} // namespace chromapad::instrument
