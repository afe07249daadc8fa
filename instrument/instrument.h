#pragma once

#include "core/model/pad.h"
#include "core/model/standard.h"
#include "instrument/feeds/feed.h"
#include "instrument/profile.h"
#include "instrument/registry.h"
#include "instrument/traffic/traffic_log.h"

namespace chromapad::instrument {

/// A connected instrument: a profile, its transport and its driver. Calls block. For the thread that connected it.
class Instrument {
    Q_DECLARE_TR_FUNCTIONS(Instrument)

public:
    /// Opens the profile's port, identifies the instrument and sets it up. Any `log` gets all traffic and calls.
    [[nodiscard]] static Result<Instrument> connect(const Profile& profile, const std::stop_token& stop = {},
                                                    std::shared_ptr<TrafficLog> log = {});
    /// The same on a line that is already open, whatever the profile's port.
    [[nodiscard]] static Result<Instrument> connectOver(std::unique_ptr<Transport> line, const Profile& profile,
                                                        const std::stop_token& stop = {},
                                                        std::shared_ptr<TrafficLog> log = {});

    [[nodiscard]] const DriverInfo& info() const { return m_info; }
    /// Those of the next measurement.
    [[nodiscard]] const Conditions& conditions() const { return m_conditions; }

    /// Leaves alone whatever `wanted` has as unknown. After a failure, measure() refuses any reading that was not
    /// taken under conditions().
    [[nodiscard]] Result<void> setOptics(const Optics& wanted, const std::stop_token& stop = {});

    /// info() lists the steps that the instrument has.
    [[nodiscard]] Result<void> calibrate(CalibrationStep::Kind step, const std::stop_token& stop = {});

    /// `sample`, `side` and `backing` say what the tester was asked to present. Only a simulated device in this process
    /// takes notice, having no tester to do it.
    [[nodiscard]] Result<Measurement> measure(const QString& sample, Side side, const std::stop_token& stop = {},
                                              Backing backing = Backing::Pad);

    /// The same for a standard.
    [[nodiscard]] Result<Measurement> measureStandard(Standard::Kind standard, const std::stop_token& stop = {});

    /// As its profile says.
    [[nodiscard]] bool switchesUv() const { return m_switchesUv; }
    /// The settings that a programme may switch to: see uv_switching.h.
    [[nodiscard]] const std::vector<Optics>& otherUv() const { return m_otherUv; }
    void setOtherUv(std::vector<Optics> settings) { m_otherUv = std::move(settings); }

    /// Null unless the device is simulated in this process.
    [[nodiscard]] SimulatedPad* simulatedPad() const { return m_simulatedPad.get(); }

    /// Null unless info() is a feed. measure() then waits for its next reading.
    [[nodiscard]] Feed* feed() const { return m_feed.get(); }
    /// What an instrument without a driver is known to give.
    [[nodiscard]] const lab::FeedOffer& offer() const { return m_offer; }

private:
    /// Replaced as one, since a driver may need its transport to take its leave.
    struct Connection {
        std::unique_ptr<Transport> transport;
        std::unique_ptr<Driver> driver;
    };

    explicit Instrument(std::shared_ptr<TrafficLog> log) : m_log(std::move(log)) {}

    // These throw Failure.
    [[nodiscard]] std::unique_ptr<Transport> openLine(const Profile& profile, const std::stop_token& stop);
    void start(std::unique_ptr<Transport> line, const Profile& profile, const std::stop_token& stop);
    void startFeed(std::unique_ptr<Transport> line, const Profile& profile);
    void configure(const Optics& wanted, const std::stop_token& stop);

    [[nodiscard]] Result<Measurement> read(const std::stop_token& stop);

    /// Notes `opening`, runs `work`, and notes its error or the outcome that it returns.
    Result<void> logged(TrafficEntry::Kind kind, const QByteArray& opening, const std::function<QByteArray()>& work);

    DriverInfo m_info;
    std::shared_ptr<TrafficLog> m_log;
    std::shared_ptr<SimulatedPad> m_simulatedPad;
    std::unique_ptr<Connection> m_connection;
    std::unique_ptr<Feed> m_feed;
    lab::FeedOffer m_offer;
    /// As the driver reports them, without the laboratory's word on what the UV position stands for.
    Optics m_reportedOptics;
    Conditions m_conditions;
    bool m_switchesUv = false;
    std::vector<Optics> m_otherUv;
};

} // namespace chromapad::instrument
