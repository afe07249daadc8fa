#pragma once

#include "instrument/driver.h"
#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument::spectrolino {

/// The transport must outlive the driver.
[[nodiscard]] std::unique_ptr<Driver> makeDriver(Transport& transport);

} // namespace chromapad::instrument::spectrolino
