#pragma once

#include "core/model/standard.h"
#include "ui/plots/plot.h"

namespace chromapad::ui {

/// The daily checks over time. Each standard has its own unit, so each deviation is drawn as a share of its limit.
class DriftPlot final : public Plot {
public:
    DriftPlot() : Plot(Scales::Free) {}

    /// Shown at the next display().
    void setChecks(std::vector<Verification> checks) { m_checks = std::move(checks); }

private:
    [[nodiscard]] QRectF populate() override;

    std::vector<Verification> m_checks;
};

} // namespace chromapad::ui
