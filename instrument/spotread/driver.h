#pragma once

#include "instrument/driver.h"
#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument::spotread {

/// Converses with a spotread that has just been started. The transport must outlive the driver.
[[nodiscard]] std::unique_ptr<Driver> makeDriver(Transport& transport);

} // namespace chromapad::instrument::spotread
