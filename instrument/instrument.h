#pragma once

#include "core/model/pad.h"
#include "instrument/profile.h"
#include "instrument/registry.h"

namespace chromapad::instrument {

/// A connected instrument: a profile, its transport and its driver. Calls block. For the thread that connected it.
class Instrument {
    Q_DECLARE_TR_FUNCTIONS(Instrument)

public:
    /// Opens the profile's port, identifies the instrument and sets it up.
    [[nodiscard]] static Result<Instrument> connect(const Profile& profile, const std::stop_token& stop = {});

    /// Those of every measurement on this connection.
    [[nodiscard]] const Conditions& conditions() const { return m_conditions; }

    [[nodiscard]] Result<void> calibrateBlack(const std::stop_token& stop = {});
    [[nodiscard]] Result<void> calibrateWhite(const std::stop_token& stop = {});

    /// `sample` and `side` say what the tester was asked to present. Only a simulated device in this process
    /// takes notice, having no tester to do it.
    [[nodiscard]] Result<Measurement> measure(const QString& sample, Side side, const std::stop_token& stop = {});

private:
    Instrument() = default;
    void openLine(const Profile& profile, const DriverInfo& info);

    std::shared_ptr<SimulatedPad> m_simulatedPad;
    std::unique_ptr<Transport> m_transport;
    std::unique_ptr<Driver> m_driver;
    /// As the driver reports them, without the laboratory's word on what the UV position stands for.
    Optics m_reportedOptics;
    Conditions m_conditions;
};

} // namespace chromapad::instrument
