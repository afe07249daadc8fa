#include "ui/import/import_dialog.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/files/import_attempts.h"
#include "core/lab/pads/lookup.h"
#include "ui/control/lab_client.h"
#include "ui/import/import_form.h"
#include "ui/import/sample_model.h"
#include "ui/pads/details_dialog.h"
#include "ui/plots/plot_view.h"
#include "ui/plots/spectra_plot.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/table_copying.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QTableView>
#include <QTimer>

#include <algorithm>

namespace chromapad::ui {
namespace {

using exchange::SampleFile;
using lab::Laboratory;
using lab::Placement;
using SharedFile = std::shared_ptr<const SampleFile>;
using SharedPads = std::shared_ptr<const lab::FilePads>;

/// A pad of a whole chart would be slow to evaluate and to draw on the window's thread.
lab::PadResult previewOf(const Pad& pad) {
    constexpr std::ptrdiff_t mostPieces = 1000;
    Pad shown{.details = pad.details, .status = pad.status, .source = pad.source};
    shown.readings.assign(pad.readings.begin(), pad.readings.begin() + std::min(mostPieces, std::ssize(pad.readings)));
    return *lab::evaluate(std::move(shown));
}

} // namespace

ImportDialog::ImportDialog(QWidget* parent, LabClient& client, QString path, lab::Workstation workstation)
    : QDialog(parent), m_client(client), m_path(std::move(path)), m_workstation(std::move(workstation)),
      m_form(new ImportForm), m_model(new SampleModel(this)), m_table(new QTableView),
      m_plot(new PlotView(std::make_unique<SpectraPlot>(), tr("Spectra"))), m_previewTitle(new LineLabel("heading")),
      m_notes(makeWrappingLabel({}, "muted")), m_duplicate(makeWrappingLabel({}, "warning")),
      m_message(makeWrappingLabel({}, "warning")), m_bar(new QProgressBar), m_ticker(new QTimer(this)),
      m_details(makeButton(tr("&Details…"), "importDetails")), m_view(makeButton(tr("&View without storing"), "view")),
      m_store(makeButton(tr("Store"), "accept", "primary")) {
    setObjectName("importDialog");
    setWindowTitle(tr("Import"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1240, 690).boundedTo(screen()->availableSize()));
    m_previewTitle->setObjectName("previewTitle");
    m_notes->setObjectName("importNotes");
    m_duplicate->setObjectName("duplicate");
    m_message->setObjectName("objection");
    m_duplicate->hide();
    m_form->setFixedWidth(370);

    auto* title = new LineLabel("title");
    title->setLine(QFileInfo(m_path).fileName());
    auto* rows = new QVBoxLayout;
    rows->addLayout(makeTable(), 5);
    rows->addWidget(m_previewTitle);
    rows->addWidget(m_plot, 5);
    auto* middle = new QHBoxLayout;
    middle->setSpacing(16);
    middle->addWidget(makeCard(rows, 8), 1);
    middle->addWidget(m_form, 0, Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 12, 20, 14);
    column->addWidget(title);
    column->addLayout(middle, 1);
    for (QLabel* label : {m_notes, m_duplicate, m_message}) {
        column->addWidget(label);
    }
    column->addLayout(makeButtons());

    // Work that is over within the first tick shows no bar at all.
    m_ticker->setInterval(150);
    connect(m_ticker, &QTimer::timeout, this, [this] {
        m_bar->setValue(qRound(100 * m_progress.share()));
        m_bar->show();
    });
    connect(m_form, &ImportForm::statementChanged, this, &ImportDialog::read);
    connect(m_form, &ImportForm::arrangementChanged, this, [this] { m_model->rearrange(m_form->arrangement()); });
    connect(m_model, &SampleModel::placementsChanged, this, &ImportDialog::makePads);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ImportDialog::preview);
    m_form->setFocus();
    read();
}

QLayout* ImportDialog::makeTable() {
    m_table->setObjectName("importRows");
    m_table->setAccessibleName(tr("The file's samples"));
    m_table->setModel(m_model);
    styleAsRows(m_table);
    enableCopying(m_table);
    // Names mostly differ at their ends.
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->horizontalHeader()->setDefaultSectionSize(62);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->setColumnWidth(SampleModel::NameColumn, 170);
    m_table->setColumnWidth(SampleModel::SampleColumn, 170);
    m_table->setColumnWidth(SampleModel::SideColumn, 80);

    const auto change = [this](const std::function<void(Placement&)>& edit) {
        m_model->edit(m_table->selectionModel()->selectedRows(), edit);
    };
    const auto move = [this, change] {
        askForText(this,
                   {.title = tr("Which pad?"),
                    .explanation = tr("The selected rows go to the pad with this sample or reel number."),
                    .acceptText = tr("Move")},
                   [change](const QString& sample) {
                       change([sample](Placement& placement) {
                           placement = {.sample = sample, .side = placement.side, .moved = true};
                       });
                   });
    };
    auto* row = new QHBoxLayout;
    row->addWidget(makeLabel(tr("Selected rows:"), "muted"));
    for (const auto& [text, name, act] : std::initializer_list<std::tuple<QString, const char*, std::function<void()>>>{
             {tr("&Move to a pad…"), "moveRows", move},
             {tr("&Top side"), "topSide",
              [change] { change([](Placement& placement) { placement.side = Side::Top; }); }},
             {tr("&Wire side"), "wireSide",
              [change] { change([](Placement& placement) { placement.side = Side::Wire; }); }},
             {tr("&Leave out"), "leaveOut", [change] { change([](Placement& placement) { placement.used = false; }); }},
             {tr("&Use"), "useRows", [change] { change([](Placement& placement) { placement.used = true; }); }}}) {
        QPushButton* button = makeButton(text, name, "small");
        button->setAutoDefault(false);
        button->setEnabled(false);
        connect(button, &QPushButton::clicked, this, act);
        const auto follow = [this, button] { button->setEnabled(m_table->selectionModel()->hasSelection()); };
        connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, button, follow);
        connect(m_model, &QAbstractItemModel::modelReset, button, follow);
        row->addWidget(button);
    }
    row->addStretch();
    auto* column = new QVBoxLayout;
    column->addWidget(m_table, 1);
    column->addLayout(row);
    return column;
}

QLayout* ImportDialog::makeButtons() {
    QPushButton* cancel = makeButton(tr("Cancel"), "cancel");
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_store, &QPushButton::clicked, this, &QDialog::accept);
    connect(m_details, &QPushButton::clicked, this, &ImportDialog::editDetails);
    connect(m_view, &QPushButton::clicked, this, &ImportDialog::view);
    m_bar->setObjectName("progress");
    m_bar->setFixedWidth(260);
    m_bar->hide();
    auto* row = new QHBoxLayout;
    row->addWidget(m_details);
    row->addWidget(m_view);
    row->addStretch();
    row->addWidget(m_bar);
    row->addWidget(cancel);
    row->addWidget(m_store);
    m_store->setDefault(true);
    return row;
}

int ImportDialog::beginJob() {
    std::exchange(m_progress, {}).cancel();
    return ++m_job;
}

void ImportDialog::enter(Stage stage, const QString& message) {
    m_stage = stage;
    m_message->setText(message);
    m_message->setVisible(!message.isEmpty());
    m_bar->setFormat(stage == Stage::Storing ? tr("Storing, %p %") : tr("Reading, %p %"));
    if (stage == Stage::Reading || stage == Stage::Storing) {
        m_ticker->start();
    } else {
        m_ticker->stop();
        m_bar->hide();
    }
    m_form->setEnabled(stage != Stage::Storing);
    m_table->parentWidget()->setEnabled(stage != Stage::Storing);
    m_details->setEnabled(stage == Stage::Ready);
    m_view->setEnabled(stage == Stage::Ready);
    m_store->setEnabled(stage != Stage::Refused && stage != Stage::Storing);
    const std::size_t count = m_pads ? m_pads->pads.size() : 1;
    m_store->setText(count == 1 ? tr("&Store the pad") : tr("&Store %1 pads").arg(count));
    if ((stage == Stage::Ready || stage == Stage::Refused) && std::exchange(m_storeWhenReady, false)) {
        accept();
    }
}

void ImportDialog::read() {
    const int job = beginJob();
    const auto statement = m_form->statement();
    if (!statement) {
        return enter(Stage::Refused, statement.error().message());
    }
    enter(Stage::Reading);
    const auto work = [path = m_path, stated = *statement, progress = m_progress] {
        return lab::readStatedFile(path, stated, lab::Fingerprint::Wanted, progress).map([](SampleFile&& file) {
            return SharedFile(std::make_shared<SampleFile>(std::move(file)));
        });
    };
    m_client.runFileJob(work, this, [this, job](const Result<SharedFile>& file) {
        if (job != m_job) {
            return;
        }
        if (file) {
            return takeFile(*file);
        }
        m_model->setFile(nullptr, {});
        m_notes->clear();
        if (file.error().code == Error::Code::ViewingUnknown) {
            m_form->askForViewing(true);
        }
        enter(Stage::Refused,
              file.error().message().remove(QDir::toNativeSeparators(QFileInfo(m_path).path()) + QDir::separator()));
    });
}

void ImportDialog::takeFile(const SharedFile& file) {
    if (std::exchange(m_firstReading, false)) {
        m_form->suggest(lab::likeliestGrouping(*file));
        // Chromapad's own exports name their method, and a colour without a spectrum has only one.
        if (file->series.front().grid && file->series.front().description.pad.isEmpty()) {
            m_statement.usualMethod = m_workstation.method();
        }
    }
    QStringList notes = file->notes;
    if (lab::bandpassIsAssumed(file->measurementOf(file->samples.front()))) {
        notes.append(tr("The data are taken to be bandpass-corrected."));
    }
    m_notes->setText(notes.join(u' '));
    m_lookingUp = true;
    m_client.run([source = file->source](Laboratory& laboratory) { return lab::padImportedFrom(laboratory, source); },
                 this,
                 [this](const Result<std::optional<Id>>& earlier) {
                     // A database that cannot be read will say so when the pads are stored.
                     m_importedBefore = earlier.value_or(std::nullopt);
                     m_duplicate->setText(
                         tr("This file has been imported before, as pad %1.").arg(m_importedBefore.value_or(0)));
                     m_duplicate->setVisible(m_importedBefore.has_value());
                     m_lookingUp = false;
                     if (std::exchange(m_storeWhenReady, false)) {
                         accept();
                     }
                 });
    m_stage = Stage::Grouping;
    m_model->setFile(file, m_form->arrangement());
}

void ImportDialog::makePads() {
    if (!m_model->file()) {
        m_pads.reset();
        return preview();
    }
    // The rows on show may be those of an earlier statement, which must not be stored.
    if (m_stage == Stage::Reading || !m_form->statement()) {
        return;
    }
    const int job = beginJob();
    enter(Stage::Grouping);
    const auto work = [file = m_model->file(), placements = m_model->placements(), statement = m_statement,
                       grades = m_client.catalogue().grades] {
        return lab::padsOf(*file, placements, statement).map([&](lab::FilePads&& pads) {
            lab::fillInFromGrades(pads.pads, grades, statement);
            return SharedPads(std::make_shared<lab::FilePads>(std::move(pads)));
        });
    };
    m_client.runFileJob(work, this, [this, job](const Result<SharedPads>& pads) {
        if (job == m_job) {
            m_pads = pads.value_or(nullptr);
            preview();
            pads ? enter(Stage::Ready) : enter(Stage::Refused, capitalised(pads.error().message()));
        }
    });
}

void ImportDialog::preview() {
    if (!m_pads) {
        m_previewTitle->setLine({});
        return m_plot->display({});
    }
    const auto row = static_cast<std::size_t>(std::max(m_table->currentIndex().row(), 0));
    const Pad& pad = m_pads->pads[row < m_pads->padOfSample.size() ? m_pads->padOfSample[row] : 0];
    const lab::PadResult result = previewOf(pad);
    m_model->setCalculation(result.calculation);
    m_previewTitle->setLine(tr("%1  ·  %2 top, %3 wire  ·  %4 (%5)")
                                .arg(pad.details.sample, QString::number(pad.counted(Side::Top).size()),
                                     QString::number(pad.counted(Side::Wire).size()), labelOf(pad.details.method),
                                     result.calculation.viewingName()));
    m_plot->display(plotDataOf({&result, 1}));
}

void ImportDialog::editDetails() {
    PadDetails details = m_statement.details;
    details.method = m_pads->pads.front().details.method;
    ui::editDetails(this, m_client.catalogue(), {.details = details}, DetailsFor::ImportedPads,
                    [this, before = details.method](const EditedDetails& edited) {
                        m_statement.details = edited.details;
                        // Choosing a grade has filled the form in, and the user has seen it.
                        m_statement.programmeIsStated = !edited.details.grade.isEmpty();
                        if (edited.details.method != before || !edited.details.grade.isEmpty()) {
                            m_statement.method = edited.details.method;
                        }
                        makePads();
                    });
}

void ImportDialog::view() {
    std::vector<lab::PadResult> results;
    for (const Pad& pad : std::span(m_pads->pads).first(std::min(mostOverlaid, m_pads->pads.size()))) {
        results.push_back(*lab::evaluate(pad));
    }
    emit viewRequested(results);
    QDialog::accept();
}

void ImportDialog::accept() {
    if (m_stage == Stage::Reading || m_stage == Stage::Grouping || (m_stage == Stage::Ready && m_lookingUp)) {
        m_storeWhenReady = true;
    } else if (m_stage == Stage::Ready && m_importedBefore) {
        confirm(this, tr("Store this file again?"), m_duplicate->text(), tr("Store again"), [this] { store(); });
    } else if (m_stage == Stage::Ready) {
        store();
    }
}

void ImportDialog::store() {
    beginJob();
    enter(Stage::Storing);
    const auto work = [pads = m_pads, workstation = m_workstation, progress = m_progress](Laboratory& laboratory) {
        return lab::importOnce(laboratory, workstation, pads->pads, progress);
    };
    m_client.run(work, this, [this](const Result<lab::Imported>& imported) {
        if (!imported) {
            const Error& error = imported.error();
            const bool isInDoubt = error.outage == Error::Outage::OutcomeUnknown;
            return enter(Stage::Ready,
                         isInDoubt ? error.message() : error.message() + u' ' + tr("Nothing was stored."));
        }
        emit stored(imported->padIds.back());
        QDialog::accept();
    });
}

void ImportDialog::reject() {
    m_progress.cancel();
    if (m_stage != Stage::Storing) {
        QDialog::reject();
    }
}

} // namespace chromapad::ui
