#pragma once

#include "instrument/profile.h"
#include "instrument/registry.h"

/// Whether a driver's models can do what is asked. Nothing is sent to find out.
namespace chromapad::instrument {

[[nodiscard]] Result<void> checkOptics(const DriverInfo& info, const Optics& optics);
[[nodiscard]] Result<void> checkProfile(const DriverInfo& info, const Profile& profile);

/// The driver's, with whatever the profile says laid over them.
[[nodiscard]] LineSettings lineSettingsOf(const DriverInfo& info, const Profile& profile);

} // namespace chromapad::instrument
