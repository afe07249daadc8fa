#include "app/cli/bench.h"

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/exchange/csv.h"
#include "core/lab/guidance.h"
#include "core/model/numbers.h"
#include "instrument/feeds/typed_colour.h"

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

class Bench {
public:
    Bench(lab::Laboratory& laboratory, const BenchJob& job, Pad pad)
        : m_laboratory(laboratory), m_job(job), m_pad(std::move(pad)), m_link(job.link, laboratory),
          m_instrument(m_link.instrument()) {}

    lab::PadResult run() {

        orThrow(lab::checkSameConditions(m_pad, m_instrument.conditions()));
        if (m_job.calibrate) {
            orThrow(instrument::calibrate(m_link.workbench()));
            printMessage(Text::tr("Calibrated."));
        }
        for (const Side side : sidesToMeasure(m_job, m_pad)) {
            measureSide(side);
        }
        return orThrow(m_laboratory.finish(m_pad.id));
    }

    [[nodiscard]] Id padId() const { return m_pad.id; }

private:
    void measureSide(Side side) {
        for (lab::Step step = lab::nextStep(m_pad, side, m_job.pieces); !step.sideIsDone;
             step = lab::nextStep(m_pad, side, m_job.pieces)) {
            store(obtain(step.position + ". " + step.instruction, side), side);
            // Scripts wait for these very words, so they are not translated.
            printMessage(QString("stored piece %1 of %2").arg(m_pad.counted(side).size()).arg(m_job.pieces));
        }
    }

    Measurement obtain(const QString& instruction, Side side) {
        if (!m_instrument.info().isFeed()) {
            m_link.waitForTester(instruction);
            return measure(side);
        }
        printMessage(instruction);
        for (;;) {
            const auto arrived = m_instrument.feed() ? m_instrument.measure({}, side) : typed();
            if (!arrived && (arrived.error().endsConnection() || arrived.error().code == Error::Code::Database)) {
                throw Failure{arrived.error()};
            }
            if (arrived) {
                printMessage(
                    Text::tr("Reading of %1 %2").arg(localText(arrived->takenAt), printable(arrived->name)).trimmed());
                return *arrived;
            }
            printMessage(arrived.error().message());
        }
    }

    [[nodiscard]] Result<Measurement> typed() const {
        const instrument::FeedSettings& settings = m_job.link.profile.feed;
        printMessage(Text::tr("Type its %1.").arg(labelOf(orThrow(instrument::typedForm(settings)))));
        std::string line;
        if (!std::getline(std::cin, line)) {
            badUsage(Text::tr("The input ended before the pad did."), Text::tr("Give a line for each piece."));
        }
        return instrument::typedMeasurement(QString::fromStdString(line), settings, m_instrument.conditions());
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
    Link m_link;
    instrument::Instrument& m_instrument;
};

} // namespace

lab::PadResult measurePad(lab::Laboratory& laboratory, const BenchJob& job) {
    orThrow(laboratory.database().checkWritable());
    const Pad pad = job.resume ? orThrow(laboratory.pad(*job.resume)).pad : Pad{.details = job.details};
    if (pad.status != PadStatus::Incomplete) {
        badUsage(Text::tr("Pad %1 is already complete.").arg(pad.id), Text::tr("Measure a new pad with --sample."));
    }
    BenchJob forThisPad = job;
    if (job.resume) {
        forThisPad.link.profile.feed.viewing = pad.details.method;
    }
    Bench bench(laboratory, forThisPad, pad);
    auto result = catchFailure([&bench] { return bench.run(); });
    if (!result && bench.padId() != 0) {
        printMessage(Text::tr("The pieces stored so far are safe in pad %1. Go on with %2.")
                         .arg(bench.padId())
                         .arg(resumeOptions(job, bench.padId())));
    }
    return orThrow(std::move(result));
}

} // namespace chromapad::cli
