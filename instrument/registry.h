#pragma once

#include "instrument/driver.h"
#include "instrument/transport/transport.h"

#include <memory>
#include <vector>

namespace chromapad::instrument {

class SimulatedPad;

struct DriverInfo {
    /// As in --driver. Permanent.
    QString name;
    QString title;
    /// What the driver rests on, and what has not been tried. Shown to the user.
    QString evidence;
    int baudRate = 0;
    std::unique_ptr<Driver> (*makeDriver)(Transport&) = nullptr;
    std::shared_ptr<SimulatedDevice> (*makeSimulatedDevice)(std::shared_ptr<SimulatedPad>) = nullptr;
};

[[nodiscard]] std::vector<DriverInfo> drivers();
[[nodiscard]] Result<DriverInfo> driverNamed(const QString& name);

} // namespace chromapad::instrument
