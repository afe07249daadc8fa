#pragma once

#include "core/lab/workstation.h"
#include "core/model/conditions.h"
#include "instrument/transport/line_settings.h"

#include <chrono>

namespace chromapad::instrument {

/// How to reach an instrument and set it up, and what the laboratory says about it that it cannot say itself.
struct Profile {
    QString driver;
    /// A serial port; "simulated" or "simulated:PAPER" for a simulated device in this process; "replay:FILE" for the
    /// first connection in a traffic log, whose driver and optics then apply. Empty if the driver needs none.
    QString port;
    /// Of the port's USB adapter, by which it is found when replugging has changed its name. Empty for none.
    QString adapterSerialNumber;
    // Each is absent for the driver's usual one.
    std::optional<int> baudRate;
    std::optional<CharacterFormat> characterFormat;
    std::optional<FlowControl> flowControl;
    /// In nm.
    std::optional<int> wavelengthStep;
    /// Whatever is unknown here stays as the instrument has it.
    Optics optics{.specular = Specular::Excluded};
    /// If unknown, the driver's.
    Geometry geometry = Geometry::Unknown;
    BandpassState bandpass = BandpassState::Unstated;
    /// One shift. The standards leave the interval to the laboratory.
    std::chrono::hours calibrationInterval{8};

    [[nodiscard]] bool operator==(const Profile&) const = default;
};

inline constexpr QLatin1String simulatedPort{"simulated"};
inline constexpr QLatin1String replayPrefix{"replay:"};

/// Whether this UV mode is a position of the adjustable filter.
[[nodiscard]] bool needsPosition(UvMode mode);

/// Absent until one has been saved.
[[nodiscard]] std::optional<Profile> loadProfile(const lab::Workstation& workstation);
[[nodiscard]] Result<void> saveProfile(const lab::Workstation& workstation, const Profile& profile);

} // namespace chromapad::instrument
