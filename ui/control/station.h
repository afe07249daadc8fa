#pragma once

#include "instrument/instrument.h"
#include "ui/control/records.h"

namespace chromapad::ui {

/// The window's instrument, driven on a thread of its own, and the state of its calibration.
class Station final : public QObject {
    Q_OBJECT

public:
    enum class State { Disconnected, Connecting, Idle, Busy };

    explicit Station(Records& records);
    ~Station() override;
    Q_DISABLE_COPY_MOVE(Station)

    void connectTo(const instrument::Profile& profile);
    void disconnectInstrument();
    /// Ends whatever the instrument is being waited for.
    void cancel() { m_stop.request_stop(); }

    /// Only while Idle, like the two below.
    void measure(const QString& sample, Side side, const std::function<void(const Result<Measurement>&)>& done);
    void calibrateBlack(const Records::Outcome& done);
    void calibrateWhite(const Records::Outcome& done);

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] bool isConnected() const { return m_state == State::Idle || m_state == State::Busy; }
    /// The one last connected with, or tried.
    [[nodiscard]] const std::optional<instrument::Profile>& profile() const { return m_profile; }
    /// Meaningful while connected.
    [[nodiscard]] const Conditions& conditions() const { return m_conditions; }
    /// Why it is disconnected, unless that was asked for.
    [[nodiscard]] const std::optional<Error>& fault() const { return m_fault; }

    [[nodiscard]] QString connectionText() const;
    [[nodiscard]] bool isCalibrated() const;
    [[nodiscard]] QString calibrationText() const;

signals:
    void changed();

private:
    using Line = std::optional<instrument::Instrument>;

    template <typename Job, typename Done>
    void drive(Job job, Done done);
    template <typename Job>
    void recordCalibration(Job job, const Records::Outcome& done);
    void loadCalibration();
    void enter(State state);
    [[nodiscard]] lab::CalibrationState calibrationState() const;

    Records& m_records;
    State m_state = State::Disconnected;
    std::optional<instrument::Profile> m_profile;
    Conditions m_conditions;
    std::optional<Calibration> m_calibration;
    std::optional<Error> m_fault;
    std::stop_source m_stop;
    /// Counts connections, so that the answer of an earlier one cannot change the state of this one.
    int m_generation = 0;
    Worker<Line> m_worker;
};

} // namespace chromapad::ui
