#include "app/cli/bench.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/exchange/csv.h"
#include "core/lab/guidance.h"
#include "core/model/files.h"
#include "instrument/instrument.h"

#include <iostream>

namespace chromapad::cli {
namespace {

/// Those asked for, or else those begun, starting with the one that faces the port.
std::vector<Side> sidesToMeasure(const BenchJob& job, const Pad& pad) {
    if (pad.readings.empty() || job.sides.size() == 1) {
        return job.sides.empty() ? std::vector{Side::Top} : job.sides;
    }
    const Side facing = pad.readings.back().side;
    const Side other = opposite(facing);
    const bool otherToo = pad.nextPiece(other) > 1 || !job.sides.empty();
    return otherToo ? std::vector{facing, other} : std::vector{facing};
}

QString resumeOptions(const BenchJob& job, Id padId) {
    QString options = "--resume " + QString::number(padId);
    if (!job.sides.empty()) {
        options += " --side " + (job.sides.size() > 1 ? "both" : keyOf(job.sides.front()));
    }
    if (job.pieces != paper::minimumPieces) {
        options += " --pieces " + QString::number(job.pieces);
    }
    return options;
}

/// The traffic log, saved last of all however the run ends.
class LogFile {
public:
    explicit LogFile(QString path) : m_path(std::move(path)) {
        if (!m_path.isEmpty()) {
            orThrow(checkFileWritable(m_path));
            m_log = std::make_shared<instrument::TrafficLog>();
        }
    }
    ~LogFile() { save(); }
    Q_DISABLE_COPY_MOVE(LogFile)

    [[nodiscard]] const std::shared_ptr<instrument::TrafficLog>& log() const { return m_log; }

    /// A log that cannot be written must not cost a reading, so that is only a warning.
    void save() const {
        if (const auto saved = m_log ? writeFileAtomically(m_path, m_log->text().toLatin1()) : Result<void>(); !saved) {
            printMessage(saved.error().message());
        }
    }

private:
    QString m_path;
    std::shared_ptr<instrument::TrafficLog> m_log;
};

class Bench {
public:
    Bench(lab::Laboratory& laboratory, const BenchJob& job, Pad pad)
        : m_laboratory(laboratory), m_job(job), m_pad(std::move(pad)), m_logFile(job.logPath),
          m_instrument(orThrow(instrument::Instrument::connect(job.profile, {}, m_logFile.log()))) {}

    lab::PadResult run() {
        printMessage(Text::tr("Connected to %1.").arg(m_instrument.conditions().instrument.description()));
        orThrow(lab::checkSameConditions(m_pad, m_instrument.conditions()));
        if (m_job.calibrate) {
            calibrate();
        }
        for (const Side side : sidesToMeasure(m_job, m_pad)) {
            measureSide(side);
        }
        return orThrow(m_laboratory.finish(m_pad.id));
    }

    [[nodiscard]] Id padId() const { return m_pad.id; }

private:
    void waitForTester(const QString& instruction) const {
        if (!m_job.prompt) {
            return;
        }
        // The tester may answer with Ctrl+C.
        m_logFile.save();
        // A second press during the flash would measure the same piece again.
        discardTypeAhead();
        printMessage(instruction + u' ' + Text::tr("Then press Enter."));
        if (std::string line; !std::getline(std::cin, line)) {
            badUsage(Text::tr("The input ended while waiting for Enter."),
                     Text::tr("Add --no-prompt to measure without waiting."));
        }
    }

    void calibrate() {
        const auto& steps = m_instrument.info().calibrationSteps;
        for (const instrument::CalibrationStep& step : steps) {
            waitForTester(step.instruction);
            if (&step == &steps.front()) {
                orThrow(m_laboratory.beginCalibration(m_instrument.conditions()));
            }
            orThrow(m_instrument.calibrate(step.kind));
        }
        orThrow(m_laboratory.completeCalibration(m_instrument.conditions(), m_job.profile.calibrationInterval));
        printMessage(Text::tr("Calibrated."));
    }

    void measureSide(Side side) {
        for (lab::Step step = lab::nextStep(m_pad, side, m_job.pieces); !step.sideIsDone;
             step = lab::nextStep(m_pad, side, m_job.pieces)) {
            waitForTester(step.position + ". " + step.instruction);
            store(measure(side), side);
            // Scripts wait for these very words, so they are not translated.
            printMessage(QString("stored piece %1 of %2").arg(m_pad.counted(side).size()).arg(m_job.pieces));
        }
    }

    Measurement measure(Side side) {
        auto measurement = m_instrument.measure(m_pad.details.sample, side);
        if (!measurement && measurement.error().voidsCalibration()) {
            orThrow(m_laboratory.loseCalibration(m_instrument.conditions()));
        }
        return orThrow(std::move(measurement));
    }

    void store(const Measurement& measurement, Side side) {
        auto stored =
            m_laboratory.store({.padId = m_pad.id, .details = m_pad.details, .side = side, .measurement = measurement});
        if (!stored) {
            printMessage(Text::tr("This reading could not be stored. Here it is as CSV:"));
            for (const QString& line : exchange::spectrumCsv(m_pad.details.sample, measurement)) {
                printMessage(line);
            }
        }
        m_pad = orThrow(std::move(stored)).pad;
    }

    lab::Laboratory& m_laboratory;
    const BenchJob& m_job;
    Pad m_pad;
    LogFile m_logFile;
    instrument::Instrument m_instrument;
};

} // namespace

lab::PadResult measurePad(lab::Laboratory& laboratory, const BenchJob& job) {
    orThrow(laboratory.database().checkWritable());
    const Pad pad = job.resume ? orThrow(laboratory.pad(*job.resume)).pad : Pad{.details = job.details};
    if (pad.status != PadStatus::Incomplete) {
        badUsage(Text::tr("Pad %1 is already complete.").arg(pad.id), Text::tr("Measure a new pad with --sample."));
    }
    Bench bench(laboratory, job, pad);
    auto result = catchFailure([&bench] { return bench.run(); });
    if (!result && bench.padId() != 0) {
        printMessage(Text::tr("The pieces stored so far are safe in pad %1. Go on with %2.")
                         .arg(bench.padId())
                         .arg(resumeOptions(job, bench.padId())));
    }
    return orThrow(std::move(result));
}

} // namespace chromapad::cli
