#pragma once

#include "core/colorimetry/spectrum.h"
#include "core/model/conditions.h"
#include "core/model/error.h"

#include <stop_token>

namespace chromapad::instrument {

/// A spectrum, with the optics that the instrument says it was taken with.
struct Scan {
    colorimetry::Spectrum spectrum;
    Optics optics;
};

/// One family of instruments on one Transport. A driver owns the order of commands, the deadlines and the retries.
/// Every call blocks, and gives up with Error::Code::Cancelled soon after a stop is requested.
class Driver {
public:
    Driver() = default;
    virtual ~Driver() = default;
    Q_DISABLE_COPY_MOVE(Driver)

    /// The first call on a new line. The caller fills in the driver's name.
    [[nodiscard]] virtual Result<InstrumentIdentity> identify(const std::stop_token& stop) = 0;
    /// For a step that the registry lists. A driver with only one has nothing to do.
    [[nodiscard]] virtual Result<void> setWavelengthStep(int nm);
    /// Leaves alone whatever `wanted` has as unknown. Returns the optics as they now are; an adjustable
    /// filter is UvMode::Partial, since no instrument knows what its position stands for.
    [[nodiscard]] virtual Result<Optics> configure(const Optics& wanted, const std::stop_token& stop) = 0;
    /// Whether the model that identify() found lacks the black step that the registry lists for its family.
    [[nodiscard]] virtual bool calibratesOnWhiteAlone() const { return false; }
    /// Fails unless the instrument has such a step.
    [[nodiscard]] virtual Result<void> calibrateBlack(const std::stop_token& stop);
    [[nodiscard]] virtual Result<void> calibrateWhite(const std::stop_token& stop) = 0;
    [[nodiscard]] virtual Result<Scan> measure(const std::stop_token& stop) = 0;
};

} // namespace chromapad::instrument
