#include "ui/pages/measure_page.h"

#include "core/exchange/csv.h"
#include "core/model/files.h"
#include "ui/dialogs/details_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/plots/lab_plots.h"
#include "ui/plots/plot_view.h"
#include "ui/plots/spectra_plot.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/piece_table.h"
#include "ui/widgets/result_panel.h"

#include "core/model/numbers.h"
#include "ui/dialogs/typed_dialog.h"
#include <QAction>
#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>

namespace chromapad::ui {

using State = PadSession::State;

MeasurePage::MeasurePage(PadSession& session, const Station& station, lab::Workstation workstation)
    : m_session(session), m_station(station), m_workstation(std::move(workstation)),
      m_advance(makeAction(tr("&Measure"), Qt::Key_Space, [this] { m_session.advance(); })),
      m_details(makeAction(tr("&Details…"), Qt::Key_F2, [this] { editDetails(); })),
      m_turnOver(makeAction(tr("&Turn over"), Qt::Key_F4, [this] { m_session.turnOver(); })),
      m_retake(makeAction(tr("&Retake…"), Qt::Key_F5, [this] { askToExclude(Exclusion::Kind::Retaken); })),
      m_exclude(makeAction(tr("&Exclude…"), Qt::Key_F6, [this] { askToExclude(Exclusion::Kind::Excluded); })),
      m_finish(makeAction(tr("&Finish and report"), Qt::Key_F9, [this] { finishPad(); })),
      m_setAside(makeAction(tr("&Set aside"), Qt::Key_F12, [this] { setPadAside(); })),
      m_cancel(makeAction(tr("&Cancel"), Qt::Key_Escape, [this] { cancel(); })), m_sample(new QLineEdit),
      m_summary(new LineLabel("muted")), m_simulated(makeLabel(tr("SIMULATED"), "badge")),
      m_prompt(new PromptCard(m_advance)), m_noticeText(makeWrappingLabel()), m_result(new ResultPanel),
      m_pieces(new PieceTable(PieceTable::Width::Narrow)), m_departures(new LineLabel) {
    setObjectName("measurePage");
    m_noticeText->setObjectName("notice");
    auto* noticeRow = new QHBoxLayout;
    noticeRow->addWidget(m_noticeText);
    m_notice = makeCard(noticeRow, 10);
    setRole(m_notice, "notice");

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 12, 16, 12);
    column->setSpacing(10);
    column->addLayout(makeTopRow());
    column->addWidget(m_prompt);
    column->addWidget(m_notice);
    column->addLayout(makeResults(), 1);
    column->addLayout(makeButtons());

    connect(m_sample, &QLineEdit::returnPressed, this, &MeasurePage::startPad);
    connect(m_pieces->selectionModel(), &QItemSelectionModel::currentChanged, this, &MeasurePage::enableActions);
    connect(&session, &PadSession::resultChanged, this, &MeasurePage::displayResult);
    connect(&session, &PadSession::changed, this, &MeasurePage::displayState);
    connect(&session, &PadSession::typingWanted, this, [this] {
        askForTypedColour(this, m_session.step(), m_station.profile()->feed, m_station.conditions(),
                          [this](const Measurement& typed) { m_session.enterTyped(typed); });
    });
    connect(&station, &Station::changed, this, &MeasurePage::displayState);
    displayResult();
    displayState();
}

QAction* MeasurePage::makeAction(const QString& text, Qt::Key key, const std::function<void()>& slot) {
    QAction* action = addAction(text, key, this, slot);
    // A key held down must not measure one piece ten times.
    action->setAutoRepeat(false);
    return action;
}

QLayout* MeasurePage::makeTopRow() {
    m_sample->setObjectName("sampleField");
    m_sample->setAccessibleName(tr("Reel or sample number"));
    m_sample->setPlaceholderText(tr("Reel or sample number"));
    m_sample->setFixedWidth(280);
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(m_sample);
    row->addWidget(m_summary, 1);
    row->addWidget(m_simulated, 0, Qt::AlignVCenter);
    row->addWidget(makeButton(m_details));
    return row;
}

QLayout* MeasurePage::makeResults() {
    auto* figures = new QVBoxLayout;
    figures->addWidget(m_result);
    figures->addWidget(m_pieces, 1);
    figures->addWidget(m_departures);

    m_plots = {new PlotView(std::make_unique<SpectraPlot>(), tr("Spectra")),
               new PlotView(std::make_unique<AbPlot>(), tr("a*b* plane")),
               new PlotView(std::make_unique<LightnessPlot>(), tr("Lightness"))};
    auto* scatter = new QHBoxLayout;
    scatter->addWidget(m_plots[1], 2);
    scatter->addWidget(m_plots[2], 1);
    auto* plots = new QVBoxLayout;
    plots->setSpacing(0);
    plots->addWidget(m_plots[0], 1);
    plots->addLayout(scatter, 1);

    auto* row = new QHBoxLayout;
    row->addWidget(makeCard(figures), 9);
    row->addWidget(makeCard(plots, 6), 11);
    return row;
}

QLayout* MeasurePage::makeButtons() {
    auto* row = new QHBoxLayout;
    for (QAction* action : {m_turnOver, m_retake, m_exclude}) {
        row->addWidget(makeButton(action));
    }
    row->addStretch();
    row->addWidget(makeButton(m_setAside));
    QPushButton* finish = makeButton(m_finish);
    finish->setObjectName("finishButton");
    row->addWidget(finish);
    return row;
}

void MeasurePage::startPad() {
    PadDetails details = m_kept.value_or(PadDetails{});
    details.sample = m_sample->text().trimmed();
    details.method = m_workstation.method();
    if (!details.sample.isEmpty()) {
        m_session.start(details);
    }
}

void MeasurePage::editDetails() {
    const EditedDetails initial{.details = m_session.result().pad.details, .keepForNextPads = m_kept.has_value()};
    ui::editDetails(this, initial, DetailsFor::PadBeingMeasured, [this](const EditedDetails& edited) {
        const PadDetails& details = edited.details;
        m_kept.reset();
        if (edited.keepForNextPads) {
            m_kept = PadDetails{.machine = details.machine,
                                .grade = details.grade,
                                .conditioning = details.conditioning,
                                .fwa = details.fwa,
                                .fluorescentDye = details.fluorescentDye};
        }
        m_session.changeDetails(details);
    });
}

void MeasurePage::askToExclude(Exclusion::Kind kind) {
    if (const Reading* reading = m_pieces->selectedReading()) {
        askWhyToExclude(this, *reading, kind, [this, kind, readingId = reading->id](const QString& reason) {
            kind == Exclusion::Kind::Retaken ? m_session.prepareRetake(readingId, reason)
                                             : m_session.exclude(readingId, reason);
        });
    }
}

void MeasurePage::finishPad() {
    for (const lab::Departure& departure : m_session.result().departures) {
        if (departure.code == lab::Departure::Code::TooFewPieces) {
            return confirm(this, tr("Finish with too few pieces?"),
                           departure.text + u' ' + tr("The report will say so."), tr("Finish"),
                           [this] { m_session.finish(); });
        }
    }
    m_session.finish();
}

void MeasurePage::setPadAside() {
    if (m_session.result().pad.readings.empty()) {
        return m_session.setAside();
    }
    confirm(this, tr("Set this pad aside?"),
            tr("Its readings stay in the history as an incomplete pad. You can go on with it from Review."),
            tr("Set aside"), [this] { m_session.setAside(); });
}

void MeasurePage::cancel() {
    m_session.state() == State::Holding ? resolveHeldReading([] {}) : m_session.cancel();
}

void MeasurePage::resolveHeldReading(const std::function<void()>& resolved) {
    auto* dialog = new FormDialog(this, "heldDialog", tr("One reading is not stored"), tr("Save it as a file…"));
    dialog->body()->addWidget(makeWrappingLabel(tr("The database refused it. Cancel and press Space to try again, save "
                                                   "it as a CSV file, or drop it and measure the piece again later.")));
    QPushButton* drop = makeButton(tr("Drop the reading"), "drop");
    dialog->body()->addWidget(drop, 0, Qt::AlignLeft);
    // done() skips the check below, which is what saves the file.
    connect(drop, &QPushButton::clicked, dialog, [dialog] { dialog->done(QDialog::Accepted); });
    dialog->setCheck([dialog, held = *m_session.heldReading()] {
        const QString path =
            QFileDialog::getSaveFileName(dialog, {}, fileNamePart(held.details.sample) + ".csv", "CSV (*.csv)");
        if (path.isEmpty()) {
            return tr("The reading was not saved.");
        }
        const auto saved = writeFileAtomically(
            path, exchange::spectrumCsv(held.details.sample, held.measurement).join(u'\n').toUtf8() + '\n');
        return saved ? QString() : saved.error().message();
    });
    connect(dialog, &QDialog::accepted, this, [this, resolved] {
        m_session.dropHeldReading();
        resolved();
    });
    dialog->open();
}

void MeasurePage::displayResult() {
    const lab::PadResult& result = m_session.result();
    const bool padIsOpen = m_session.state() != State::NoPad;
    if (padIsOpen || m_sample->isReadOnly()) {
        m_sample->setText(padIsOpen ? result.pad.details.sample : QString());
        m_sample->setCursorPosition(0);
    }
    m_sample->setReadOnly(padIsOpen);
    m_sample->setFocusPolicy(padIsOpen ? Qt::NoFocus : Qt::StrongFocus);
    m_summary->setLine(padIsOpen ? detailsSummary(result.pad.details) : QString());

    m_result->display({&result, 1});
    const lab::SideResult* side = result.side(m_session.side());
    m_pieces->display(side ? side->pieces : std::vector<lab::PieceResult>());
    // Too few pieces is no news while they are being measured, and Finish asks about it.
    std::vector<lab::Departure> departures = result.departures;
    std::erase_if(departures, [padIsOpen](const lab::Departure& departure) {
        return padIsOpen && departure.code == lab::Departure::Code::TooFewPieces;
    });
    m_departures->setLine(departures.empty() && (padIsOpen || result.sides.empty()) ? QString()
                                                                                    : departureSummary(departures));
    setRole(m_departures, departures.empty() ? "muted" : "warning");
    const PlotData plotData = plotDataOf({&result, 1});
    for (PlotView* plot : m_plots) {
        plot->display(plotData);
    }
    placeFocus();
}

void MeasurePage::displayState() {
    m_prompt->display(prompt());
    m_noticeText->setText(noticeText());
    m_notice->setVisible(!m_noticeText->text().isEmpty());
    m_simulated->setVisible(m_session.result().pad.isSimulated() ||
                            (m_station.isConnected() && m_station.conditions().instrument.isSimulated()));
    if (m_session.state() == State::Holding) {
        m_advance->setText(tr("&Store again"));
    } else if (m_session.state() == State::Offering) {
        m_advance->setText(tr("&Take it"));
    } else {
        m_advance->setText(m_station.isConnected() || !m_station.profile() ? tr("&Measure") : tr("C&onnect"));
    }
    // Once the side is done, the eye should go to Finish.
    const bool sideIsDone = m_session.state() == State::Ready && m_session.step().sideIsDone;
    setRole(findChild<QPushButton*>("finishButton"), sideIsDone ? "primary" : "");
    setRole(findChild<QPushButton*>("measureButton"), sideIsDone ? "" : "primary");
    enableActions();
}

void MeasurePage::enableActions() {
    const State state = isVisible() ? m_session.state() : State::NoPad;
    const bool ready = state == State::Ready;
    const bool stationIsFree = m_station.state() == Station::State::Idle ||
                               (m_station.state() == Station::State::Disconnected && m_station.profile());
    m_advance->setEnabled((ready && stationIsFree) || state == State::Holding || state == State::Offering);
    for (QAction* action : {m_details, m_turnOver, m_setAside}) {
        action->setEnabled(ready);
    }
    for (QAction* action : {m_retake, m_exclude}) {
        action->setEnabled(ready && m_pieces->selectedReading() != nullptr);
    }
    m_finish->setEnabled(ready && !m_session.isRetaking() && !m_session.result().pad.counted().empty());
    m_cancel->setEnabled(state != State::NoPad);
}

PromptCard::View MeasurePage::prompt() const {
    const Pad& pad = m_session.result().pad;
    if (m_session.state() == State::NoPad) {
        return {.position = pad.id != 0 ? tr("%1 is finished").arg(pad.details.sample) : tr("New pad"),
                .instruction =
                    pad.id != 0 ? tr("Scan or type the next reel number.") : tr("Scan or type the reel number."),
                .hint = tr("Then press Enter.")};
    }
    const lab::Step step = m_session.step();
    PromptCard::View view{.position = m_session.wasResumed() ? tr("Resumed. %1").arg(step.position) : step.position,
                          .instruction = step.instruction,
                          .hint = tr("Then press Space."),
                          .measured = static_cast<int>(pad.counted(m_session.side()).size())};
    if (m_session.state() == State::Holding) {
        view.instruction = tr("This reading is not stored yet.");
        view.hint = tr("Leave the pad as it is. Space tries again; Esc offers to save the reading as a file.");
    } else if (m_session.state() == State::Offering) {
        const Measurement& offered = m_session.heldReading()->measurement;
        view.instruction = tr("A reading is waiting. Is it of this piece?");
        view.hint = tr("%1 %2. Space takes it; Esc passes over it.")
                        .arg(offered.name.left(40), localText(offered.takenAt))
                        .trimmed();
    } else if (m_session.state() == State::Measuring && m_station.info().isFeed()) {
        view.hint = tr("Then measure on the instrument; the reading comes in by itself. Esc stops waiting.");
    } else if (m_session.state() == State::Measuring) {
        view.instruction = tr("Measuring…");
        view.hint = tr("Hold the pad still. Esc cancels.");
    } else if (m_session.state() == State::Storing) {
        view.instruction = tr("Storing…");
        view.hint.clear();
    } else if (m_session.isRetaking()) {
        view.hint = tr("Then press Space. Esc keeps the first reading.");
    } else if (step.sideIsDone) {
        view.hint = tr("F9 finishes and issues the report. F4 turns the pad over. Space measures another piece.");
    }
    return view;
}

QString MeasurePage::noticeText() const {
    if (const auto& problem = m_session.problem()) {
        return problem->message();
    }
    if (const auto& fault = m_station.fault()) {
        return fault->message();
    }
    if (!m_station.profile()) {
        return tr("No instrument is set up. Choose yours on the Instruments page.");
    }
    if (m_station.isConnected() && !m_station.isCalibrated()) {
        QString remedy = tr("Press F8 to calibrate");
        if (m_station.calibrationState() == lab::CalibrationState::CheckFailed) {
            remedy = tr("Repeat the daily check (Shift+F8) or the UV adjustment, whichever failed");
        } else if (m_station.calibrationState() == lab::CalibrationState::ReferenceExpired) {
            remedy = tr("Register a new one on the Instruments page and use it");
        }
        return tr("%1. %2, or the report will state a departure.").arg(m_station.calibrationText(), remedy);
    }
    return {};
}

void MeasurePage::placeFocus() {
    QWidget* const target = m_sample->isReadOnly() ? static_cast<QWidget*>(m_pieces) : m_sample;
    setFocusProxy(target);
    if (isVisible()) {
        target->setFocus();
    }
}

void MeasurePage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    enableActions();
    placeFocus();
}

void MeasurePage::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    enableActions();
}

} // namespace chromapad::ui
