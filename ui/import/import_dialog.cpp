#include "ui/import/import_dialog.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/files/import_attempts.h"
#include "core/lab/files/layouts.h"
#include "core/lab/pads/lookup.h"
#include "ui/control/lab_client.h"
#include "ui/import/file_panel.h"
#include "ui/import/import_form.h"
#include "ui/import/layout_bar.h"
#include "ui/import/sample_model.h"
#include "ui/pads/details_dialog.h"
#include "ui/plots/plot_data.h"
#include "ui/widgets/prompts.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QScreen>
#include <QTimer>

#include <algorithm>

namespace chromapad::ui {
namespace {

using exchange::SampleFile;
using lab::Laboratory;

using SharedFile = std::shared_ptr<const SampleFile>;
using SharedPads = std::shared_ptr<const lab::FilePads>;

QString nameForLayout(const ImportSource& source) {
    if (source.feed && !source.feed->feed.model.isEmpty()) {
        return source.feed->feed.model;
    }
    return source.path.isEmpty() ? ImportDialog::tr("Printed lines") : QFileInfo(source.path).completeBaseName();
}

} // namespace

ImportDialog::ImportDialog(QWidget* parent, LabClient& client, ImportSource source, lab::Workstation workstation)
    : QDialog(parent), m_client(client), m_source(std::move(source)), m_workstation(std::move(workstation)),
      m_form(new ImportForm), m_model(new SampleModel(this)),
      m_layout(new LayoutBar(client.catalogue().layouts, nameForLayout(m_source))),
      m_panel(new FilePanel(m_layout, m_model)), m_notes(makeWrappingLabel({}, "muted")),
      m_duplicate(makeWrappingLabel({}, "warning")), m_message(makeWrappingLabel({}, "warning")),
      m_bar(new QProgressBar), m_ticker(new QTimer(this)), m_details(makeButton(tr("&Details…"), "importDetails")),
      m_view(makeButton(tr("&View without storing"), "view")), m_store(makeButton(tr("Store"), "accept", "primary")) {
    setObjectName("importDialog");
    setWindowTitle(m_source.feed ? tr("Teach the layout") : tr("Import"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1240, 690).boundedTo(screen()->availableSize()));

    m_notes->setObjectName("importNotes");
    m_duplicate->setObjectName("duplicate");
    m_message->setObjectName("objection");
    m_duplicate->hide();
    m_form->setFixedWidth(370);

    auto* title = new LineLabel("title");
    title->setLine(m_source.path.isEmpty() ? tr("Printed lines") : QFileInfo(m_source.path).fileName());
    auto* rows = new QVBoxLayout;
    rows->addWidget(m_panel);
    // The height is the file's, so its name stands beside it. A feed has no form there.
    auto* beside = new QVBoxLayout;
    (m_source.feed ? rows : beside)->insertWidget(0, title);
    beside->addWidget(m_form);
    beside->addStretch();
    auto* middle = new QHBoxLayout;
    middle->setSpacing(16);
    middle->addWidget(makeCard(rows, 8), 1);
    middle->addLayout(beside);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 12, 20, 14);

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
    connect(m_layout, &LayoutBar::changed, this, &ImportDialog::read);
    m_form->setFocus();
    if (m_source.feed) {
        m_layout->choose(m_source.feed->feed.layout);
        m_statement.needsDates = false;
        for (QWidget* widget : std::initializer_list<QWidget*>{m_form, m_details, m_view}) {
            widget->hide();
        }
    }
    read();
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
    m_panel->setEnabled(stage != Stage::Storing);
    m_details->setEnabled(stage == Stage::Ready);
    m_view->setEnabled(stage == Stage::Ready);
    m_store->setEnabled(stage != Stage::Refused && stage != Stage::Storing);
    const std::size_t count = m_pads ? m_pads->pads.size() : 1;
    const QString storing = count == 1 ? tr("&Store the pad") : tr("&Store %1 pads").arg(count);
    m_store->setText(m_source.feed ? tr("&Keep the layout") : storing);
    if ((stage == Stage::Ready || stage == Stage::Refused) && std::exchange(m_storeWhenReady, false)) {
        accept();
    }
}

void ImportDialog::read() {
    const int job = beginJob();
    auto statement = m_form->statement();
    if (!statement) {
        return enter(Stage::Refused, statement.error().message());
    }
    enter(Stage::Reading);
    statement->teaching = m_layout->teaching();
    const auto work = [source = m_source, stated = *statement, progress = m_progress] {
        return Result<ImportSource::Read>(source.read(stated, progress));
    };
    m_client.runFileJob(work, this, [this, job](const Result<ImportSource::Read>& read) {
        if (job == m_job) {
            takeReading(read ? *read : ImportSource::Read{fail(read.error()), std::make_shared<exchange::Survey>()});
        }
    });
}

void ImportDialog::takeReading(const ImportSource::Read& read) {
    m_layout->follow(read.survey->layout);
    m_panel->displayFile(*read.survey);
    if (read.file) {
        return takeFile(*read.file);
    }
    Error error = read.file.error();
    m_model->setFile(nullptr, {});
    if (error.code == Error::Code::ViewingUnknown) {
        m_form->askForViewing(true);
        error.remedy = tr("Choose them under “Colours are for”.");
    }
    const QString folder = QDir::toNativeSeparators(QFileInfo(m_source.path).path()) + QDir::separator();
    enter(Stage::Refused, m_source.path.isEmpty() ? capitalised(error.message()) : error.message().remove(folder));
}

void ImportDialog::displayNotes() {
    const auto& file = m_model->file();
    QStringList notes = file ? file->notes : QStringList();
    notes += m_pads ? m_pads->notes : QStringList();
    if (file && !m_source.feed && lab::bandpassIsAssumed(file->measurementOf(file->samples.front()))) {
        notes.append(tr("The data are taken to be bandpass-corrected."));
    }
    constexpr qsizetype mostShown = 480;
    const QString text = notes.join(u' ');
    m_notes->setText(text.size() <= mostShown ? text : text.left(mostShown) + tr("… Point here to read the rest."));
    m_notes->setToolTip(text.size() <= mostShown ? QString() : plainToolTip(notes.join(u'\n')));
}

void ImportDialog::takeFile(const SharedFile& file) {
    if (std::exchange(m_firstReading, false)) {

        // Chromapad's own exports name their method, and a colour without a spectrum has only one.
        if (file->series.front().grid && file->series.front().description.pad.isEmpty()) {
            m_statement.usualMethod = m_workstation.method();
        }
    }
    m_lookingUp = true;
    m_client.run([source = file->source](Laboratory& laboratory) { return lab::padImportedFrom(laboratory, source); },
                 this,
                 [this](const Result<std::optional<Id>>& earlier) {
                     // A database that cannot be read will say so when the pads are stored.
                     m_importedBefore = m_source.feed ? std::nullopt : earlier.value_or(std::nullopt);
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
        displayNotes();
        return m_panel->displayPads(nullptr);
    }
    // The rows on show may be those of an earlier statement, which must not be stored.
    if (m_stage == Stage::Reading || !m_form->statement()) {
        return;
    }
    const int job = beginJob();
    enter(Stage::Grouping);
    m_statement.grouping = m_form->arrangement().grouping;
    m_statement.joinsReels = m_statement.grouping != lab::Grouping::Auto;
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
            m_panel->displayPads(m_pads);
            displayNotes();
            if (!pads && pads.error().code == Error::Code::Question) {
                m_panel->pointToQuestion();
            }
            pads ? enter(Stage::Ready) : enter(Stage::Refused, capitalised(pads.error().message()));
        }
    });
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
    const auto work = [layout = m_layout->toKeep(), pads = m_source.feed ? nullptr : m_pads,
                       workstation = m_workstation, progress = m_progress](Laboratory& laboratory) {
        return (layout ? lab::keepLayout(laboratory, *layout) : Result<void>()).and_then([&] {
            return pads ? lab::importOnce(laboratory, workstation, pads->pads, progress) : lab::Imported();
        });
    };
    m_client.run(work, this, [this](const Result<lab::Imported>& imported) {
        if (!imported) {
            const Error& error = imported.error();
            const bool isInDoubt = error.outage == Error::Outage::OutcomeUnknown;
            return enter(Stage::Ready,
                         isInDoubt ? error.message() : error.message() + u' ' + tr("Nothing was stored."));
        }
        if (m_source.feed) {
            emit layoutChosen(m_model->file()->layout.name);
        } else {
            emit stored(imported->padIds.back());
        }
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
