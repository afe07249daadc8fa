#pragma once

#include "core/lab/workstation.h"
#include "core/model/conditions.h"

#include <chrono>

namespace chromapad::instrument {

/// How to reach an instrument and set it up, and what the laboratory says about it that it cannot say itself.
struct Profile {
    QString driver;
    /// A serial port, or "simulated" or "simulated:PAPER" for a simulated device in this process.
    QString port;
    /// Absent for the driver's usual rate.
    std::optional<int> baudRate;
    /// Whatever is unknown here stays as the instrument has it.
    Optics optics{.specular = Specular::Excluded};
    Geometry geometry = Geometry::Unknown;
    BandpassState bandpass = BandpassState::Unstated;
    /// One shift. The standards leave the interval to the laboratory.
    std::chrono::hours calibrationInterval{8};

    [[nodiscard]] bool operator==(const Profile&) const = default;
};

inline constexpr QLatin1String simulatedPort{"simulated"};

/// Whether this UV mode is a position of the adjustable filter.
[[nodiscard]] bool needsPosition(UvMode mode);

/// Absent until one has been saved.
[[nodiscard]] std::optional<Profile> loadProfile(const lab::Workstation& workstation);
[[nodiscard]] Result<void> saveProfile(const lab::Workstation& workstation, const Profile& profile);

} // namespace chromapad::instrument
