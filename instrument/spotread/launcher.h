#pragma once

#include "instrument/transport/transport.h"

#include <memory>
#include <stop_token>

namespace chromapad::instrument::spotread {

/// Starts ArgyllCMS's spotread from the PATH, for the serial port `port` or with none for the first USB instrument.
/// Refuses on a machine without a USB bus, where the program would open every device there is.
[[nodiscard]] Result<std::unique_ptr<Transport>> launch(const QString& port, const std::stop_token& stop);

} // namespace chromapad::instrument::spotread
