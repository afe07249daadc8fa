#include "ui/instruments/calibration_tab.h"

#include "core/model/presentation.h"
#include "ui/instruments/standard_dialog.h"
#include "ui/plots/drift_plot.h"
#include "ui/plots/plot_view.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/prompts.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace chromapad::ui {
namespace {

struct History {
    std::vector<Verification> checks;
    /// The last check, the transfer, and the adjustments to D65 and to C.
    std::array<std::optional<Verification>, 4> latest;
};

Result<History> historyOf(lab::Laboratory& laboratory, const Conditions& conditions) {
    constexpr int checksShown = 100;
    return catchFailure([&] {
        History history{.checks = orThrow(lab::verifications(
                            laboratory, {.instrument = conditions.instrument, .limit = checksShown}))};
        history.latest = {history.checks.empty() ? std::nullopt : std::optional(history.checks.front()),
                          orThrow(lab::transferInForce(laboratory, conditions)),
                          orThrow(lab::uvAdjustmentInForce(laboratory, conditions, UvMode::AdjustedToD65)),
                          orThrow(lab::uvAdjustmentInForce(laboratory, conditions, UvMode::AdjustedToC))};
        // One that failed later is the news.
        const auto adjustments = orThrow(lab::verifications(
            laboratory, {.kind = Verification::Kind::UvAdjustment, .instrument = conditions.instrument, .limit = 10}));
        for (const auto& [index, mode] : {std::pair(2U, UvMode::AdjustedToD65), {3U, UvMode::AdjustedToC}}) {
            const auto last =
                std::ranges::find(adjustments, mode, [](const Verification& done) { return done.optics.uv; });
            if (last != adjustments.end() && !last->passed) {
                history.latest.at(index) = *last;
            }
        }
        return history;
    });
}

QString stateText(const std::optional<Verification>& verification) {
    if (!verification) {
        return CalibrationTab::tr("Not done yet");
    }
    const QString when = localText(verification->performedAt);
    if (verification->kind == Verification::Kind::UvAdjustment && verification->passed) {
        return CalibrationTab::tr("Position %1, since %2").arg(verification->optics.uvPosition.value_or(0)).arg(when);
    }
    if (verification->kind == Verification::Kind::Transfer) {
        return CalibrationTab::tr("Done %1").arg(when);
    }
    return (verification->passed ? CalibrationTab::tr("Passed %1") : CalibrationTab::tr("Failed %1")).arg(when);
}

} // namespace

CalibrationTab::CalibrationTab(LabClient& client, Station& station, const QList<QAction*>& procedures)
    : m_client(client), m_station(station),
      m_register(new QTableWidget(static_cast<int>(termsOf(Standard::Kind{}).size()), 5)),
      m_drift(new PlotView(std::make_unique<DriftPlot>(), tr("Drift of the daily checks"))) {
    auto* chart = new QVBoxLayout;
    chart->addWidget(makeLabel(tr("Drift of the daily checks"), "heading"));
    chart->addWidget(m_drift, 1);
    auto* lower = new QHBoxLayout;
    lower->addWidget(makeProcedures(procedures), 2);
    lower->addWidget(makeCard(chart, 16), 3);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 12, 16, 12);
    column->setSpacing(10);
    column->addWidget(makeRegister());
    column->addLayout(lower, 1);

    connect(&station, &Station::changed, this, &CalibrationTab::loadVerifications);
    connect(&station, &Station::procedureEnded, this, &CalibrationTab::loadRegister);
}

QWidget* CalibrationTab::makeRegister() {
    m_register->setObjectName("register");
    m_register->setAccessibleName(tr("Standards"));
    m_register->setHorizontalHeaderLabels({tr("Standard"), tr("Name"), tr("Issuer"), tr("Valid until"), tr("Values")});
    styleAsRows(m_register);
    m_register->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_register->setSelectionMode(QAbstractItemView::SingleSelection);
    QHeaderView* header = m_register->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setDefaultSectionSize(190);
    header->setStretchLastSection(true);
    header->resizeSection(0, 260);
    m_register->setFixedHeight(m_register->verticalHeader()->length() + header->sizeHint().height() + 10);
    m_register->setCurrentCell(0, 0);
    QPushButton* add = makeButton(tr("Register a new one…"), "addStandard", "small");
    connect(add, &QPushButton::clicked,
            addAction(tr("&Register the chosen standard…"), this, [this] { registerSelected(); }), &QAction::trigger);
    connect(m_register, &QTableWidget::activated, this, &CalibrationTab::registerSelected);
    auto* column = new QVBoxLayout;
    column->addWidget(m_register);
    column->addWidget(add, 0, Qt::AlignLeft);
    return makeFormCard(tr("Register of standards"), column);
}

QWidget* CalibrationTab::makeProcedures(const QList<QAction*>& procedures) {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(12);
    for (int row = 0; row < procedures.size(); ++row) {
        grid->addWidget(makeButton(procedures[row]), row, 0);
        grid->addWidget(m_states.emplace_back(makeWrappingLabel()), row, 1);
        m_states.back()->setObjectName("procedureState");
    }
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(grid->rowCount(), 1);
    return makeFormCard(tr("Procedures"), grid);
}

void CalibrationTab::registerSelected() {
    const Standard::Kind kind =
        termsOf(Standard::Kind{})[static_cast<std::size_t>(std::max(0, m_register->currentRow()))].value;
    askForStandard(this, kind, [this](const Standard& standard) {
        m_client.run([standard](lab::Laboratory& laboratory) { return lab::registerStandard(laboratory, standard); },
                     this,
                     [this](const Result<Standard>& registered) {
                         registered ? loadRegister() : showError(this, registered.error());
                     });
    });
}

void CalibrationTab::loadRegister() {
    m_client.run(lab::currentStandards, this, [this](const Result<std::vector<Standard>>& loaded) {
        const std::vector<Standard> standards = loaded.value_or(std::vector<Standard>());
        int row = 0;
        for (const auto& kind : termsOf(Standard::Kind{})) {
            QStringList cells{capitalised(labelOf(kind.value)), loaded ? tr("None") : tr("Cannot be read")};
            if (const auto found = std::ranges::find(standards, kind.value, &Standard::kind);
                found != standards.end()) {
                const QString expiry = dayText(found->expiresOn);
                cells = {cells.first(), found->name, found->issuer,
                         found->hasExpired(QDateTime::currentDateTimeUtc()) ? tr("%1 (EXPIRED)").arg(expiry) : expiry,
                         found->valuesDescription()};
            }
            for (int column = 0; column < m_register->columnCount(); ++column) {
                m_register->setItem(row, column, new QTableWidgetItem(cells.value(column)));
            }
            ++row;
        }
    });
}

void CalibrationTab::loadVerifications() {
    if (!isVisible()) {
        return;
    }
    m_states.first()->setText(m_station.isConnected() ? m_station.calibrationText()
                                                      : tr("Connect the instrument first."));
    setRole(m_states.first(), m_station.isCalibrated() ? "" : "warning");
    m_client.run([conditions = m_station.conditions()](
                     lab::Laboratory& laboratory) { return historyOf(laboratory, conditions); },
                 this,
                 [this](const Result<History>& loaded) {
                     const bool known = loaded && m_station.isConnected();
                     const History history = known ? *loaded : History();
                     for (std::size_t index = 0; index < history.latest.size(); ++index) {
                         const auto& latest = history.latest.at(index);
                         QLabel* state = m_states.at(static_cast<qsizetype>(index) + 1);
                         state->setText(known ? stateText(latest) : QString());
                         setRole(state, latest && !latest->passed ? "warning" : "");
                     }
                     static_cast<DriftPlot&>(m_drift->plot()).setChecks(history.checks);
                     m_drift->display({});
                 });
}

void CalibrationTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    loadRegister();
    loadVerifications();
}

} // namespace chromapad::ui
