#include "ui/control/station.h"

#include "core/model/numbers.h"

#include <QTimer>

namespace chromapad::ui {

using instrument::Instrument;

Station::Station(Records& records) : m_records(records) {
    connect(&records, &Records::opened, this, &Station::loadCalibration);
    // A calibration falls due while nothing happens.
    auto* minutely = new QTimer(this);
    connect(minutely, &QTimer::timeout, this, &Station::loadCalibration);
    minutely->start(std::chrono::minutes(1));
}

Station::~Station() {
    cancel();
}

void Station::enter(State state) {
    m_state = state;
    emit changed();
}

void Station::connectTo(const instrument::Profile& profile) {
    disconnectInstrument();
    m_profile = profile;
    m_stop = {};
    enter(State::Connecting);
    const auto job = [profile, stop = m_stop.get_token()](Line& line) {
        return catchFailure([&] { return line.emplace(orThrow(Instrument::connect(profile, stop))).conditions(); });
    };
    m_worker.run(job, this, [this, generation = m_generation](const Result<Conditions>& conditions) {
        if (generation != m_generation) {
            return;
        }
        if (conditions) {
            m_conditions = *conditions;
        } else if (conditions.error().code != Error::Code::Cancelled) {
            m_fault = conditions.error();
        }
        enter(conditions ? State::Idle : State::Disconnected);
        loadCalibration();
    });
}

void Station::disconnectInstrument() {
    cancel();
    ++m_generation;
    m_fault.reset();
    m_calibration.reset();
    m_worker.run([](Line& line) { return std::exchange(line, std::nullopt).has_value(); }, this,
                 [](bool /*wasOpen*/) {});
    enter(State::Disconnected);
}

template <typename Job, typename Done>
void Station::drive(Job job, Done done) {
    if (m_state != State::Idle) {
        return done(fail(Error::Code::Instrument, tr("The instrument is not ready."),
                         tr("Connect it on the Instruments page, then try again.")));
    }
    m_stop = {};
    enter(State::Busy);
    const auto onLine = [job, stop = m_stop.get_token()](Line& line) {
        auto answer = job(*line, stop);
        if (!answer && answer.error().endsConnection()) {
            line.reset();
        }
        return answer;
    };
    m_worker.run(onLine, this, [this, done, generation = m_generation](const auto& answer) {
        if (generation == m_generation) {
            const bool lost = !answer && answer.error().endsConnection();
            m_fault = lost ? std::optional(answer.error()) : std::nullopt;
            enter(lost ? State::Disconnected : State::Idle);
        }
        done(answer);
    });
}

template <typename Job>
void Station::recordCalibration(Job job, const Records::Outcome& done) {
    m_records.run(job, this, [this, done](const Result<Calibration>& calibration) {
        if (!calibration) {
            return done(fail(calibration.error()));
        }
        m_calibration = *calibration;
        emit changed();
        done({});
    });
}

void Station::measure(const QString& sample, Side side, const std::function<void(const Result<Measurement>&)>& done) {
    const auto recordLoss = [conditions = m_conditions](lab::Laboratory& laboratory) {
        return laboratory.loseCalibration(conditions);
    };
    drive([sample, side](Instrument& instrument,
                         const std::stop_token& stop) { return instrument.measure(sample, side, stop); },
          [this, recordLoss, done](const Result<Measurement>& measurement) {
              if (measurement || !measurement.error().voidsCalibration()) {
                  return done(measurement);
              }
              recordCalibration(recordLoss,
                                [done, measurement](const Result<void>& /*recorded*/) { done(measurement); });
          });
}

void Station::calibrateBlack(const Records::Outcome& done) {
    recordCalibration(
        [conditions = m_conditions](lab::Laboratory& laboratory) { return laboratory.beginCalibration(conditions); },
        [this, done](const Result<void>& recorded) {
            if (!recorded) {
                return done(recorded);
            }
            drive([](Instrument& instrument, const std::stop_token& stop) { return instrument.calibrateBlack(stop); },
                  done);
        });
}

void Station::calibrateWhite(const Records::Outcome& done) {
    const auto complete = [conditions = m_conditions,
                           interval = m_profile->calibrationInterval](lab::Laboratory& laboratory) {
        return laboratory.completeCalibration(conditions, interval);
    };
    drive([](Instrument& instrument, const std::stop_token& stop) { return instrument.calibrateWhite(stop); },
          [this, complete, done](const Result<void>& calibrated) {
              calibrated ? recordCalibration(complete, done) : done(calibrated);
          });
}

void Station::loadCalibration() {
    if (!isConnected()) {
        return;
    }
    m_records.run([instrument = m_conditions.instrument](
                      lab::Laboratory& laboratory) { return laboratory.latestCalibration(instrument); },
                  this,
                  [this, generation = m_generation](const Result<std::optional<Calibration>>& latest) {
                      if (generation == m_generation) {
                          m_calibration = latest.value_or(std::nullopt);
                          emit changed();
                      }
                  });
}

QString Station::connectionText() const {
    if (isConnected()) {
        return m_conditions.instrument.model;
    }
    return m_state == State::Connecting ? tr("Connecting…") : tr("Not connected");
}

lab::CalibrationState Station::calibrationState() const {
    return lab::judge(m_calibration, m_conditions.optics, QDateTime::currentDateTimeUtc());
}

bool Station::isCalibrated() const {
    return isConnected() && calibrationState() == lab::CalibrationState::Valid;
}

QString Station::calibrationText() const {
    if (!isConnected()) {
        return {};
    }
    switch (calibrationState()) {
    case lab::CalibrationState::Valid:
        return tr("Calibrated; next due %1").arg(localText(m_calibration->dueAt));
    case lab::CalibrationState::Overdue:
        return tr("Calibration overdue since %1").arg(localText(m_calibration->dueAt));
    case lab::CalibrationState::Failed:
        return tr("Calibration not completed");
    case lab::CalibrationState::Lost:
        return tr("Calibration lost");
    case lab::CalibrationState::OtherOptics:
        return tr("Not calibrated for this set-up");
    case lab::CalibrationState::Missing:
        break;
    }
    return tr("Not calibrated");
}

} // namespace chromapad::ui
