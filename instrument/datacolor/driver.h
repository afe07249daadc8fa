#pragma once

#include "instrument/driver.h"
#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument::datacolor {

inline constexpr QLatin1String driverName{"datacolor"};

/// The transport must outlive the driver.
[[nodiscard]] std::unique_ptr<Driver> makeDriver(Transport& transport);

} // namespace chromapad::instrument::datacolor
