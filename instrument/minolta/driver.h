#pragma once

#include "instrument/driver.h"
#include "instrument/transport/transport.h"

#include <memory>

/// The transport must outlive the driver.
namespace chromapad::instrument::minolta {

[[nodiscard]] std::unique_ptr<Driver> makeCm700dDriver(Transport& transport);
[[nodiscard]] std::unique_ptr<Driver> makeCm2600dDriver(Transport& transport);
[[nodiscard]] std::unique_ptr<Driver> makeCm3700dDriver(Transport& transport);

} // namespace chromapad::instrument::minolta
