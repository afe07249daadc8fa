#include "instrument/registry.h"

#include "instrument/datacolor/driver.h"
#include "instrument/datacolor/simulated_device.h"

namespace chromapad::instrument {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Drivers)
};

} // namespace

std::vector<DriverInfo> drivers() {
    return {
        {.name = datacolor::driverName,
         .title = Text::tr("Datacolor (Spectraflash, Dataflash, Microflash, 800)"),
         .evidence =
             Text::tr("Written from Datacolor's 1995 protocol manual and three real replies, and not yet tried on "
                      "hardware. No source says whether an Elrepho speaks this protocol."),
         .baudRate = 19200,
         .makeDriver = datacolor::makeDriver,
         .makeSimulatedDevice = datacolor::makeSimulatedDevice},
    };
}

Result<DriverInfo> driverNamed(const QString& name) {
    QStringList names;
    for (const DriverInfo& info : drivers()) {
        if (info.name == name) {
            return info;
        }
        names.append(info.name);
    }
    return fail(Error::Code::Input, Text::tr("There is no driver “%1”.").arg(name),
                Text::tr("Choose from: %1.").arg(names.join(", ")));
}

} // namespace chromapad::instrument
