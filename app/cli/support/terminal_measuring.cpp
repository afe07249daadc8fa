#include "app/cli/support/terminal_measuring.h"

#include "app/cli/support/arguments.h"
#include "app/cli/support/console.h"
#include "core/exchange/csv.h"
#include "core/lab/evaluation/doubtful_pieces.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/lookup.h"
#include "core/lab/pads/storing.h"
#include "core/model/entry_limits.h"
#include "core/model/last_handler.h"
#include "core/model/presentation.h"
#include "instrument/feeds/typed_colour.h"
#include "instrument/procedures/procedures.h"
#include "instrument/procedures/take_reading.h"
#include "instrument/procedures/uv_switching.h"

#include <QThread>

#include <algorithm>
#include <set>

namespace chromapad::cli {
namespace {

/// Those asked for, or else those begun, starting with the one that faces the port.
std::vector<Side> sidesToMeasure(const MeasuringJob& job, const Pad& pad) {
    if (pad.readings.empty() || job.sides.size() == 1) {
        return job.sides.empty() ? std::vector{Side::Top} : job.sides;
    }
    const Side facing = pad.readings.back().side;
    const Side other = opposite(facing);
    const bool otherToo = pad.nextPiece(other) > 1 || !job.sides.empty();
    return otherToo ? std::vector{facing, other} : std::vector{facing};
}

QString resumeOptions(const MeasuringJob& job, Id padId) {
    const QString options = "--resume " + QString::number(padId);
    return job.sides.empty() ? options
                             : options + " --side " + (job.sides.size() > 1 ? "both" : keyOf(job.sides.front()));
}

class TerminalMeasuring {
public:
    TerminalMeasuring(lab::Laboratory& laboratory, const MeasuringJob& job, lab::PadResult result)
        : m_laboratory(laboratory), m_job(job), m_result(std::move(result)), m_terminal(job.choice, laboratory),
          m_instrument(m_terminal.instrument()) {}

    lab::PadResult run() {
        orThrow(lab::checkSameConditions(pad(), m_instrument.conditions()));
        if (m_job.calibrate) {
            orThrow(instrument::calibrate(m_terminal.workbench()));
            printMessage(Text::tr("Calibrated."));
        }
        if (const QString lacking =
                instrument::uvShortfall(pad().details, m_instrument.conditions().optics, m_instrument.otherUv());
            !lacking.isEmpty()) {
            printMessage(lacking);
        }
        for (const Side side : sidesToMeasure(m_job, pad())) {
            measureSide(side);
        }
        return orThrow(lab::finishPad(m_laboratory, pad().id));
    }

    [[nodiscard]] const Pad& pad() const { return m_result.pad; }

private:
    void measureSide(Side side) {
        for (lab::Step step = lab::nextStep(pad(), side); !step.sideIsDone; step = lab::nextStep(pad(), side)) {
            store(obtain(step, side));
            // Scripts wait for these very words, so they are not translated.
            printMessage(
                step.addition
                    ? QString("stored the black-cavity reading")
                    : QString("stored piece %1 of %2").arg(pad().counted(side).size()).arg(pad().details.pieces));
            if (m_job.checkDoubling && !lab::doublingCheckOf(pad()) && !lab::nextStep(pad(), side).addition) {
                store(obtain(*lab::doublingStep(pad(), side), side));
                printMessage(lab::doublingCheckOf(pad())->description() + u'.');
            }
            while (offerRetake(side)) {
            }
        }
    }

    /// True if a piece was retaken. Each doubt is raised once.
    bool offerRetake(Side side) {
        for (const lab::PieceResult& piece : m_result.side(side)->pieces) {
            if (piece.doubt && m_doubted.insert(piece.reading.id).second) {
                printMessage(lab::adviceOn(piece));
                if (const QString reason = askWhyToRetake(); !reason.isEmpty()) {
                    lab::NewReading reading = obtain(lab::retakeStep(pad(), piece.reading), side);
                    reading.retake = {piece.reading.id, reason};
                    store(reading);
                    return true;
                }
            }
        }
        return false;
    }

    [[nodiscard]] QString askWhyToRetake() const {
        for (;;) {
            QString reason =
                m_terminal.ask(Text::tr("To retake it, type the reason. Enter alone keeps it.")).value_or(QString());
            const auto fit = catchFailure([&reason] { requireReasonWithinLimit(reason); });
            if (fit) {
                return reason;
            }
            printMessage(fit.error().message());
        }
    }

    lab::NewReading obtain(const lab::Step& step, Side side) {
        const QString instruction = step.position + ". " + step.instruction;
        if (!m_instrument.info().isFeed()) {
            m_terminal.waitForTester(instruction);
            return orThrow(take(step, side));
        }
        printMessage(instruction);
        for (;;) {
            const auto arrived = m_instrument.feed() ? take(step, side) : typed(step, side);
            if (!arrived && (arrived.error().endsConnection() || arrived.error().code == Error::Code::Database)) {
                throw Failure{arrived.error()};
            }
            if (arrived) {
                const Measurement& measurement = arrived->measurement;
                printMessage(Text::tr("Reading of %1 %2")
                                 .arg(localText(measurement.takenAt), printable(measurement.name))
                                 .trimmed());
                return *arrived;
            }
            printMessage(arrived.error().message());
        }
    }

    [[nodiscard]] Result<lab::NewReading> take(const lab::Step& step, Side side) {
        const auto lend = [this](const auto& work) { work(m_laboratory); };
        // The terminal names each reading of a feed, and does not ask about it.
        return instrument::takeReading(m_instrument, lend, {.step = step, .sample = pad().details.sample, .side = side})
            .map([](const instrument::TakenReading& taken) { return taken.reading; });
    }

    [[nodiscard]] Result<lab::NewReading> typed(const lab::Step& step, Side side) const {
        const instrument::FeedSettings& settings = m_job.choice.profile.feed;
        printMessage(Text::tr("Type its %1.").arg(labelOf(orThrow(instrument::typedForm(settings)))));
        const std::optional<QString> line = readLine();
        require(line.has_value(), Text::tr("The input ended before the pad did."),
                Text::tr("Give a line for each piece."));
        return instrument::typedMeasurement(*line, settings, m_instrument.conditions())
            .map([&](const Measurement& measurement) {
                return lab::NewReading{.side = side, .measurement = measurement, .addition = step.addition};
            });
    }

    void store(lab::NewReading reading) {
        reading.padId = pad().id;
        reading.details = pad().details;
        const auto tryToStore = [&] { return catchAnything([&] { return lab::storeReading(m_laboratory, reading); }); };
        auto stored = tryToStore();
        for (int attempt = 1; !stored && holdFor(stored.error(), attempt); ++attempt) {
            if (stored.error().code == Error::Code::Clock) {
                reading.setTime(QDateTime::currentDateTimeUtc());
            }
            stored = tryToStore();
        }
        if (!stored) {
            printMessage(Text::tr("This reading could not be stored. Here it is as CSV:"));
            std::ranges::for_each(lab::rescueCsv(reading), printMessage);
        }
        m_result = orThrow(std::move(stored));
    }

    /// Whether to try again: when the tester says so, and some more times when a server has gone.
    [[nodiscard]] bool holdFor(const Error& error, int attempt) const {
        constexpr int attempts = 30;
        if (error.code != Error::Code::Database && error.code != Error::Code::Clock) {
            return false;
        }
        if (m_terminal.hasTester()) {
            printMessage(error.message());
            return m_terminal.ask(Text::tr("This reading is held. Enter tries again; anything else gives up.")) ==
                   QString();
        }
        const bool onServer = m_laboratory.location().dialect() == records::Dialect::PostgreSql;
        if (!onServer || error.code == Error::Code::Clock || attempt > attempts) {
            return false;
        }
        if (attempt == 1) {
            printMessage(error.cause + u' ' + Text::tr("This reading is held, and tried again."));
        }
        QThread::sleep(1);
        return true;
    }

    lab::Laboratory& m_laboratory;
    const MeasuringJob& m_job;
    lab::PadResult m_result;
    TerminalInstrument m_terminal;
    instrument::Instrument& m_instrument;
    std::set<Id> m_doubted;
};

} // namespace

lab::PadResult measurePad(lab::Laboratory& laboratory, MeasuringJob job) {
    if (!job.resume) {
        requireWithinLimits(job.details, laboratory.stamp().at);
    }
    lab::PadResult begun =
        orThrow(job.resume ? lab::padResult(laboratory, *job.resume) : lab::previewPad(laboratory, job.details));
    require(begun.pad.status == PadStatus::Incomplete, Text::tr("Pad %1 is already complete.").arg(begun.pad.id),
            Text::tr("Measure a new pad with --sample."));
    if (job.resume) {
        PadDetails details = begun.pad.details;
        details.pieces = job.details.pieces;
        begun = orThrow(lab::changeDetails(laboratory, *job.resume, details, {}, begun.pad.details));
    }
    instrument::Profile& profile = job.choice.profile;
    if (job.resume || begun.pad.specification) {
        profile.feed.viewing = job.details.method;
    }
    profile.switchesUv =
        profile.switchesUv || (job.details.programme != Programme::Colour && job.details.fwa != Answer::No);
    TerminalMeasuring measuring(laboratory, job, begun);
    auto result = catchFailure([&measuring] { return measuring.run(); });
    if (!result && measuring.pad().id != 0) {
        printMessage(Text::tr("The pieces stored so far are safe in pad %1. Go on with %2.")
                         .arg(measuring.pad().id)
                         .arg(resumeOptions(job, measuring.pad().id)));
    }
    return orThrow(std::move(result));
}

} // namespace chromapad::cli
