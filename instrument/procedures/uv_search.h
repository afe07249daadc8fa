#pragma once

#include <map>
#include <optional>

namespace chromapad::instrument {

/// Chooses the filter positions to try. Each costs the tester a calibration, so it takes few: secants, falling back on
/// halving. It assumes only that the figure changes one way along the filter.
class UvSearch {
public:
    /// What an adjustment must end within, in units of whiteness or brightness.
    static constexpr double tolerance = 0.3;

    UvSearch(int firstPosition, int lastPosition) : m_first(firstPosition), m_last(lastPosition) {}

    /// Takes how far the figure is from its assigned value at `position`, and gives the next position to try.
    /// Absent when `position` is as good as it gets, which may be outside the tolerance.
    [[nodiscard]] std::optional<int> next(int position, double error);
    /// By position.
    [[nodiscard]] const std::map<int, double>& errors() const { return m_errors; }

private:
    [[nodiscard]] std::optional<int> untried(int latest) const;
    [[nodiscard]] int best() const;

    int m_first;
    int m_last;
    std::map<int, double> m_errors;
    bool m_returned = false;
};

} // namespace chromapad::instrument
