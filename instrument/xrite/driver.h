#pragma once

#include "instrument/driver.h"
#include "instrument/transport/transport.h"

#include <memory>

/// No command is known that tells the models apart, so each kind has a driver. The transport must outlive it.
namespace chromapad::instrument::xrite {

/// SP62 and SP64.
[[nodiscard]] std::unique_ptr<Driver> makeSphereDriver(Transport& transport);
/// 962 and 964.
[[nodiscard]] std::unique_ptr<Driver> makeDirectionalDriver(Transport& transport);

} // namespace chromapad::instrument::xrite
