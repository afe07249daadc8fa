#pragma once

#include "core/model/error.h"

#include <vector>

namespace chromapad::instrument {

struct PortInfo {
    QString path;
    /// The maker and product, as a USB device gives them.
    QString description;
    /// Of the USB adapter. Empty for other ports, and for adapters that have none.
    QString serialNumber;
};

/// The system's list of serial ports. Nothing is sent to any of them.
[[nodiscard]] std::vector<PortInfo> availablePorts();

/// Where the adapter with this serial number is now, having last been at `path`. Without a number, `path` itself.
/// If the adapter is gone, whatever now has its old name is another device, and is not offered.
[[nodiscard]] Result<QString> findPort(const QString& path, const QString& serialNumber,
                                       const std::vector<PortInfo>& ports);

} // namespace chromapad::instrument
