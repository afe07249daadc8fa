#include "ui/trends/trends_page.h"

#include "core/lab/pads/lookup.h"
#include "core/model/presentation.h"
#include "ui/control/lab_client.h"
#include "ui/pads/filter_bar.h"
#include "ui/plots/plot_view.h"
#include "ui/plots/trend_plots.h"
#include "ui/widgets/table_view.h"

#include <QGridLayout>
#include <QHBoxLayout>
#include <QLayoutItem>
#include <QShowEvent>
#include <QStackedWidget>
#include <QTabWidget>
#include <QVBoxLayout>

namespace chromapad::ui {
namespace {

/// Newest first.
lab::TextTable reelTable(const lab::Trend& trend) {
    lab::TextTable table{.headings = {QCoreApplication::translate("TrendsPage", "Sampled"),
                                      QCoreApplication::translate("TrendsPage", "Reel"),
                                      QCoreApplication::translate("TrendsPage", "Machine"),
                                      labelOf(trend.query.property),
                                      QCoreApplication::translate("TrendsPage", "Signals")},
                         .alignment = "lllrl"};
    constexpr std::size_t mostRows = 2000;
    for (const lab::TrendPoint& point : std::span(trend.points).last(std::min(mostRows, trend.points.size()))) {
        const Observation& pad = point.pads.front();
        table.rows.push_back(
            {{localText(pad.sampledAt), pad.sample, pad.machine, shownNumber(point.value, 2), lab::signalText(point)},
             !point.signalled.empty()});
    }
    std::ranges::reverse(table.rows);
    return table;
}

} // namespace

template <typename Kind>
PlotView* TrendsPage::makePlot(const QString& name) {
    auto plot = std::make_unique<Kind>();
    TrendPlot* const chart = plot.get();
    auto* view = new PlotView(std::move(plot), name);
    view->setPadOpener([this](Id padId) { emit padChosen(padId); });
    return m_plots.emplace_back(view, chart).first;
}

TrendsPage::TrendsPage(LabClient& client)
    : m_client(client), m_property(new TermBox<Property>("property")), m_side(new TermBox<Side>("side")),
      m_filter(new FilterBar(client, FilterBar::Use::Trends)),
      m_baseline(makeChoice("baseline", tr("Control limits from"))), m_stack(new QStackedWidget),
      m_empty(makeWrappingLabel({}, "muted")), m_figures(new QHBoxLayout),
      m_simulated(makeLabel(tr("SIMULATED"), "badge")), m_notes(makeWrappingLabel({}, "muted")),
      m_noProfile(makeWrappingLabel(
          tr("For a profile, measure several pads of one reel and give each its position (F2)."), "muted")),
      m_reels(new TableView("reels", tr("Reels"))) {
    setObjectName("trendsPage");
    setFocusProxy(m_property);
    m_property->setAccessibleName(tr("Property"));
    m_property->setMaxVisibleItems(m_property->count());
    m_property->setValue(Property::B);
    m_side->setAccessibleName(tr("Side"));
    m_baseline->addItem(tr("Limits from all reels"), 0);
    for (const int reels : {20, 30, 50}) {
        m_baseline->addItem(tr("Limits from the first %1").arg(reels), reels);
    }
    // Limits from all reels would move with a drift, and blame the reels before it.
    m_baseline->setCurrentIndex(m_baseline->findData(30));
    m_empty->setObjectName("empty");
    m_empty->setAlignment(Qt::AlignCenter);
    m_stack->addWidget(m_empty);
    m_stack->addWidget(makeCharts());

    auto* choices = new QHBoxLayout;
    choices->addWidget(m_property);
    choices->addWidget(m_side);
    choices->addWidget(m_filter, 5);
    choices->addWidget(m_baseline, 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 12, 16, 12);
    column->setSpacing(10);
    column->addLayout(choices);
    column->addWidget(m_stack, 1);

    for (QComboBox* box : std::initializer_list<QComboBox*>{m_property, m_side, m_baseline}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TrendsPage::reload);
    }
    connect(m_filter, &FilterBar::changed, this, [this] {
        m_chosen = true;
        reload();
    });
    connect(&client, &LabClient::catalogueChanged, this, [this] {
        if (isVisible()) {
            m_chosen ? reload() : followNewestPad();
        }
    });
    connect(m_reels, &QAbstractItemView::activated, this, [this](const QModelIndex& index) {
        emit padChosen(m_trend->points.at(m_trend->points.size() - 1 - index.row()).pads.front().padId);
    });
}

QWidget* TrendsPage::makeCharts() {
    auto* control = new QGridLayout;
    control->setSpacing(0);
    control->addWidget(makePlot<IndividualsPlot>(tr("Individuals chart")), 0, 0, 1, 2);
    control->addWidget(makePlot<MovingRangePlot>(tr("Moving-range chart")), 1, 0);
    control->addWidget(makePlot<HistogramPlot>(tr("Histogram")), 1, 1);
    control->setRowStretch(0, 3);
    control->setRowStretch(1, 2);
    control->setColumnStretch(0, 2);
    control->setColumnStretch(1, 1);
    auto* profile = new QVBoxLayout;
    profile->addWidget(m_noProfile);
    profile->addWidget(makePlot<ProfilePlot>(tr("Profile across the reel")), 1);

    auto* tabs = new QTabWidget;
    tabs->setObjectName("trendTabs");
    tabs->addTab(makeTab(control), tr("Control charts"));
    tabs->addTab(makeTab(profile), tr("Across the reel"));
    tabs->addTab(m_reels, tr("Reels"));

    m_figures->setSpacing(30);
    auto* top = new QHBoxLayout;
    top->addLayout(m_figures);
    top->addStretch();
    top->addWidget(m_simulated, 0, Qt::AlignTop);
    auto* column = new QVBoxLayout;
    column->addLayout(top);
    column->addWidget(tabs, 1);
    column->addWidget(m_notes);
    return makeCard(column);
}

void TrendsPage::followNewestPad() {
    m_client.run([](lab::Laboratory& laboratory) { return lab::history(laboratory, {.limit = 1}); }, this,
                 [this](const Result<std::vector<PadSummary>>& newest) {
                     if (newest && !newest->empty() && !m_chosen) {
                         m_filter->choose(newest->front().grade, newest->front().machine);
                     }
                     reload();
                 });
}

void TrendsPage::reload() {
    const int baseline = m_baseline->currentData().toInt();
    const lab::TrendQuery query{m_filter->filter(), m_property->value(), m_side->value(),
                                baseline > 0 ? std::optional(baseline) : std::nullopt};
    const int request = ++m_request;
    const auto job = [this, query, request, open = m_client.opener()](std::monostate& /*none*/) -> Result<lab::Trend> {
        return request != m_request ? lab::Trend() : open().and_then([&query](lab::Laboratory&& laboratory) {
            return lab::trendOf(laboratory, query);
        });
    };
    m_worker.run(job, this, [this, request](const Result<lab::Trend>& trend) {
        if (request != m_request) {
            return;
        }
        m_empty->setText(
            trend ? tr("No finished pad of this period has that property. Choose another, or measure some pads.")
                  : trend.error().message());
        m_stack->setCurrentIndex(trend && !trend->points.empty() ? 1 : 0);
        if (m_stack->currentIndex() == 1) {
            display(*trend);
        }
    });
}

void TrendsPage::display(const lab::Trend& trend) {
    m_trend = std::make_shared<const lab::Trend>(trend);
    while (const std::unique_ptr<QLayoutItem> old{m_figures->takeAt(0)}) {
        delete old->widget();
    }
    for (const lab::TextTable::Row& row : lab::trendFigures(trend).rows) {
        auto* tile = new QWidget;
        auto* lines = new QVBoxLayout(tile);
        lines->setContentsMargins({});
        lines->setSpacing(0);
        QLabel* figure = makeLabel(row.cells.last(), "title");
        figure->setObjectName("trendFigure");
        lines->addWidget(makeLabel(row.cells.first(), row.stressed ? "warning" : "muted"));
        lines->addWidget(figure);
        m_figures->addWidget(tile);
    }
    m_simulated->setVisible(trend.simulated);
    m_notes->setText((trend.notes + QStringList{tr("A click on a point opens its pad.")}).join(u' '));
    m_noProfile->setVisible(trend.profile.positions.isEmpty());
    m_reels->display(reelTable(trend));
    for (const auto& [view, plot] : m_plots) {
        plot->setTrend(m_trend);
        view->display({});
    }
}

void TrendsPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    m_client.reloadCatalogue();
}

} // namespace chromapad::ui
