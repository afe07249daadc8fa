#include "ui/pages/review_page.h"

#include "ui/control/records.h"
#include "ui/dialogs/details_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/report_issuer.h"
#include "ui/widgets/history_list.h"
#include "ui/widgets/pad_tabs.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/piece_table.h"
#include "ui/widgets/result_panel.h"
#include "ui/widgets/viewing_bar.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileDialog>
#include <QPushButton>
#include <QStackedWidget>

#include <algorithm>

namespace chromapad::ui {
namespace {

using lab::Laboratory;
using lab::PadResult;

/// More could not be told apart on a plot.
constexpr std::size_t mostOverlaid = 4;

/// Pads measured in different ways differ for that reason alone, which an overlay must not hide.
bool conditionsDiffer(const std::vector<PadResult>& pads) {
    const auto conditionsOf = [](const PadResult& result) {
        const Conditions& conditions = result.pad.readings.front().measurement.conditions;
        return std::tuple(conditions.geometry, conditions.optics.specular, conditions.optics.uv);
    };
    return std::ranges::any_of(
        pads, [&](const PadResult& result) { return conditionsOf(result) != conditionsOf(pads.front()); });
}

/// Of the first pad that is not shown by its own method.
QString calculationDeparture(const std::vector<PadResult>& pads) {
    for (const PadResult& result : pads) {
        for (const lab::Departure& departure : result.departures) {
            if (departure.code == lab::Departure::Code::Calculation) {
                return departure.text;
            }
        }
    }
    return {};
}

} // namespace

ReviewPage::ReviewPage(Records& records, ReportIssuer& issuer)
    : m_records(records), m_issuer(issuer), m_openFile(new QAction(tr("&Open a file as a pad…"), this)),
      m_details(addAction(tr("&Details…"), Qt::Key_F2, this, &ReviewPage::editDetails)),
      m_conditions(addAction(
          tr("C&onditions…"), Qt::Key_F3, this,
          [this] { editFileChoice(this, *m_shown.file, [this](const FileChoice& choice) { readFile(choice); }); })),
      m_store(addAction(tr("&Store as a pad"), QKeySequence::Save, this, &ReviewPage::storeFile)),
      m_resume(addAction(tr("&Continue measuring"), Qt::Key_F7, this, [this] { emit resumeRequested(pad().id); })),
      m_exclude(addAction(tr("&Exclude piece…"), Qt::Key_F6, this, &ReviewPage::excludePiece)),
      m_report(addAction(tr("&Report…"), Qt::Key_F9, this, [this] { m_issuer.preview(pad().id); })),
      m_correctPlace(addAction(tr("Correct the &place of testing…"), this,
                               [this] { m_issuer.correctPlace(m_shown.reports.back()); })),
      m_history(new HistoryList(records, m_openFile)), m_stack(new QStackedWidget),
      m_empty(makeWrappingLabel({}, "muted")), m_title(new LineLabel("title")), m_badge(makeLabel({}, "badge")),
      m_note(makeWrappingLabel({}, "muted")), m_viewing(new ViewingBar(records)), m_result(new ResultPanel),
      m_departures(new LineLabel), m_viewNote(makeWrappingLabel({}, "muted")), m_tabs(new PadTabs(m_exclude)) {
    setObjectName("reviewPage");
    setFocusProxy(m_history);
    m_correctPlace->setObjectName("correctPlace");
    m_openFile->setShortcut(QKeySequence::Open);
    connect(m_openFile, &QAction::triggered, this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("Open a file as a pad")); !path.isEmpty()) {
            openFile(path);
        }
    });

    m_empty->setAlignment(Qt::AlignCenter);
    m_stack->addWidget(m_empty);
    m_stack->addWidget(makePadView());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 12, 16, 12);
    row->setSpacing(10);
    row->addWidget(m_history);
    row->addWidget(m_stack, 1);

    const auto reloadIfShown = [this] {
        if (isVisible()) {
            m_history->reload();
        }
    };
    connect(&records, &Records::opened, this, reloadIfShown);
    connect(&records, &Records::padChanged, this, reloadIfShown);
    connect(m_history, &HistoryList::selectionChanged, this, &ReviewPage::loadSelection);
    connect(m_viewing, &ViewingBar::changed, this, &ReviewPage::displayFigures);
    addActions(m_viewing->actions());
    connect(m_tabs, &QTabWidget::currentChanged, this, &ReviewPage::enableActions);
    connect(m_tabs->pieces().selectionModel(), &QItemSelectionModel::currentChanged, this, &ReviewPage::enableActions);
    connect(m_tabs, &PadTabs::reportChosen, this,
            [this](int index) { m_issuer.show(m_shown.reports.at(index), pad().details.sample); });
    display({});
}

QWidget* ReviewPage::makePadView() {
    m_title->setObjectName("title");
    m_note->setObjectName("note");
    m_viewNote->setObjectName("viewNote");
    m_departures->setObjectName("departures");
    auto* top = new QHBoxLayout;
    top->addWidget(m_title, 1);
    top->addWidget(m_badge, 0, Qt::AlignVCenter);
    for (QAction* action : {m_details, m_conditions, m_resume, m_store, m_report}) {
        m_buttons.emplace_back(action, makeButton(action, action == m_report || action == m_store ? "primary" : ""));
        top->addWidget(m_buttons.back().second);
    }
    auto* column = new QVBoxLayout;
    column->addLayout(top);
    column->addWidget(m_note);
    column->addWidget(m_result);
    auto* beneath = new QHBoxLayout;
    beneath->addWidget(m_departures, 1);
    beneath->addWidget(m_viewing);
    column->addLayout(beneath);
    column->addWidget(m_viewNote);
    column->addWidget(m_tabs, 1);
    return makeCard(column);
}

void ReviewPage::loadSelection() {
    std::vector<Id> padIds = m_history->selectedPads();
    const QString note = padIds.size() > mostOverlaid
                             ? tr("Only the newest %1 of the selected pads are shown.").arg(mostOverlaid)
                             : QString();
    padIds.resize(std::min(padIds.size(), mostOverlaid));
    const auto job = [padIds, note](Laboratory& laboratory) {
        return catchFailure([&] {
            Shown shown{.note = note};
            for (const Id padId : padIds) {
                shown.pads.push_back(orThrow(laboratory.pad(padId)));
            }
            if (padIds.size() == 1) {
                shown.reports = orThrow(laboratory.reports(padIds.front()));
            }
            return shown;
        });
    };
    m_records.run(job, this, [this, request = ++m_request](const Result<Shown>& shown) {
        if (request == m_request) {
            display(shown ? *shown : Shown{.note = shown.error().message()});
        }
    });
}

void ReviewPage::readFile(const FileChoice& choice) {
    m_records.runAside([choice] { return lab::openAsPad(choice.path, choice.statement, choice.details, choice.side); },
                       this,
                       [this, choice](const Result<lab::FilePad>& opened) {
                           if (!opened) {
                               return showError(this, opened.error());
                           }
                           ++m_request;
                           m_history->clearSelection();
                           Shown shown{.pads = {opened->result}, .file = choice, .note = opened->notes.join(u' ')};
                           shown.file->details = opened->result.pad.details;
                           display(std::move(shown));
                           emit wantsToBeSeen();
                       });
}

void ReviewPage::storeFile() {
    // Disabled until the answer, so that a second key press does not store it twice.
    m_store->setEnabled(false);
    const auto store = [this, file = pad()] {
        change([file](Laboratory& laboratory) { return laboratory.import(file); });
    };
    m_records.run([source = *pad().source](Laboratory& laboratory) { return laboratory.padImportedFrom(source); }, this,
                  [this, store](const Result<std::optional<Id>>& earlier) {
                      if (!earlier || !*earlier) {
                          return store();
                      }
                      enableActions();
                      confirm(this, tr("Store this file again?"),
                              tr("The same file is already stored, as pad %1.").arg(**earlier), tr("Store again"),
                              store);
                  });
}

void ReviewPage::editDetails() {
    const DetailsFor purpose =
        !m_shown.file && pad().status == PadStatus::Complete ? DetailsFor::CompletePad : DetailsFor::IncompletePad;
    ui::editDetails(
        this, {.details = pad().details}, purpose,
        [this, padId = pad().id, file = m_shown.file](const EditedDetails& edited) {
            if (file) {
                return readFile(
                    {.path = file->path, .statement = file->statement, .details = edited.details, .side = file->side});
            }
            change([padId, edited](Laboratory& laboratory) {
                return laboratory.changeDetails(padId, edited.details, edited.reason);
            });
        });
}

void ReviewPage::excludePiece() {
    if (const Reading* reading = m_tabs->pieces().selectedReading()) {
        askWhyToExclude(this, *reading, Exclusion::Kind::Excluded,
                        [this, padId = pad().id, readingId = reading->id](const QString& reason) {
                            change(
                                [=](Laboratory& laboratory) { return laboratory.exclude(padId, readingId, reason); });
                        });
    }
}

void ReviewPage::change(const std::function<Result<PadResult>(Laboratory&)>& job) {
    m_records.run(job, this, [this](const Result<PadResult>& result) {
        if (!result) {
            enableActions();
            return showError(this, result.error());
        }
        emit m_records.padChanged(result->pad.id);
        if (m_shown.file) {
            m_history->reload(result->pad.id);
        }
    });
}

void ReviewPage::display(Shown shown) {
    m_shown = std::move(shown);
    const std::vector<PadResult>& pads = m_shown.pads;
    m_empty->setText(m_shown.note.isEmpty() ? tr("Choose a pad on the left, measure one, or open a file.")
                                            : m_shown.note);
    m_stack->setCurrentIndex(pads.empty() ? 0 : 1);
    displayFigures();
    if (pads.empty()) {
        return;
    }
    const bool single = pads.size() == 1;
    m_title->setLine(single ? pad().details.sample : tr("%1 pads overlaid").arg(pads.size()));
    const bool simulated = std::ranges::any_of(pads, [](const PadResult& result) { return result.pad.isSimulated(); });
    m_badge->setText(m_shown.file ? tr("NOT STORED") : tr("SIMULATED"));
    m_badge->setVisible(m_shown.file || simulated);
    m_note->setText(single && !m_shown.file ? detailsSummary(pad().details) : m_shown.note);
    m_note->setVisible(!m_note->text().isEmpty());
}

void ReviewPage::displayFigures() {
    std::vector<PadResult> pads = m_shown.pads;
    if (!pads.empty()) {
        // Overlaid pads may have different methods, but can only be compared under one light.
        const Calculation own = pads.front().calculation;
        const Calculation chosen = m_viewing->choice().over(own);
        m_viewing->setMethodViewing(own.viewing);
        for (PadResult& result : pads) {
            if (result.calculation != chosen) {
                result = lab::evaluate(result.pad, chosen).value_or(result);
            }
        }
    }
    m_tabs->display(pads, m_shown.reports);
    m_result->display(pads);
    m_viewNote->setText(calculationDeparture(pads));
    m_viewNote->setVisible(!m_viewNote->text().isEmpty());
    enableActions();
    if (pads.size() == 1) {
        m_departures->setLine(departureSummary(pads.front().departures));
    } else {
        m_departures->setLine(conditionsDiffer(pads) ? tr("Not comparable: the geometry or UV content differs.")
                                                     : QString());
    }
    setRole(m_departures, pads.size() == 1 && pads.front().departures.empty() ? "muted" : "warning");
}

void ReviewPage::enableActions() {
    const bool single = isVisible() && m_shown.pads.size() == 1;
    const bool stored = single && !m_shown.file;
    m_details->setEnabled(single);
    m_conditions->setEnabled(single && m_shown.file);
    m_store->setEnabled(single && m_shown.file);
    m_resume->setEnabled(stored && pad().status == PadStatus::Incomplete);
    m_exclude->setEnabled(stored && m_tabs->pieces().isVisible() && m_tabs->pieces().selectedReading() != nullptr);
    m_report->setEnabled(stored);
    m_correctPlace->setEnabled(stored && !m_shown.reports.empty());
    for (const auto& [action, button] : m_buttons) {
        button->setVisible(action->isEnabled());
    }
}

void ReviewPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    enableActions();
    m_history->reload();
}

void ReviewPage::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    enableActions();
}

} // namespace chromapad::ui
