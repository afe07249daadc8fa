#include "ui/instruments/traffic_tab.h"

#include "core/model/files.h"
#include "instrument/traffic/traffic_log.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/prompts.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTimer>

namespace chromapad::ui {
namespace {

class TrafficTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TrafficTab)

public:
    explicit TrafficTab(const instrument::TrafficLog& log) : m_log(log) {
        m_view->setObjectName("traffic");
        m_view->setAccessibleName(tr("Traffic with the instrument"));
        m_view->setReadOnly(true);
        m_view->setLineWrapMode(QPlainTextEdit::NoWrap);
        m_view->setStyleSheet("font-family: monospace; font-size: 12px;");
        QPushButton* save = makeButton(tr("Save the log…"), "saveLog");
        connect(save, &QPushButton::clicked, addAction(tr("Save the traffic lo&g…"), this, [this] { this->save(); }),
                &QAction::trigger);
        auto* row = new QHBoxLayout;
        row->addWidget(makeWrappingLabel(tr("> sent, < received. A saved log shows what went wrong, and can be "
                                            "replayed without the instrument."),
                                         "muted"),
                       1);
        row->addWidget(save);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(16, 12, 16, 12);
        column->addWidget(m_view, 1);
        column->addLayout(row);

        auto* ticker = new QTimer(this);
        connect(ticker, &QTimer::timeout, this, &TrafficTab::follow);
        ticker->start(std::chrono::milliseconds(250));
    }

private:
    void follow() {
        constexpr qsizetype entriesShown = 400;
        if (isVisible() && std::exchange(m_shown, m_log.revision()) != m_log.revision()) {
            m_view->setPlainText(m_log.text(entriesShown));
            m_view->verticalScrollBar()->setValue(m_view->verticalScrollBar()->maximum());
        }
    }

    void save() {
        const QString path = QFileDialog::getSaveFileName(this, {}, "chromapad-traffic.log");
        if (const auto saved = path.isEmpty() ? Result<void>() : writeFile(path, m_log.text().toLatin1()); !saved) {
            showError(this, saved.error());
        }
    }

    const instrument::TrafficLog& m_log;
    QPlainTextEdit* m_view = new QPlainTextEdit;
    quint64 m_shown = 0;
};

} // namespace

QWidget* makeTrafficTab(const instrument::TrafficLog& log) {
    return new TrafficTab(log);
}

} // namespace chromapad::ui
