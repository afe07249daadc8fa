#include "ui/dialogs/calibration_dialog.h"

#include "ui/control/station.h"
#include "ui/widgets/parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QDialog>
#include <QPushButton>

namespace chromapad::ui {
namespace {

class CalibrationDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CalibrationDialog)

public:
    CalibrationDialog(QWidget* parent, Station& station) : QDialog(parent), m_station(station) {
        setObjectName("calibrationDialog");
        setWindowTitle(tr("Calibration"));
        setAttribute(Qt::WA_DeleteOnClose);
        setMinimumWidth(560);
        m_instruction->setObjectName("instruction");
        m_message->setObjectName("message");
        m_advance->setShortcut(Qt::Key_Space);
        m_advance->setAutoRepeat(false);
        addAction(m_advance);
        connect(m_advance, &QAction::triggered, this, [this] { runStep(); });

        QPushButton* cancel = makeButton(tr("Cancel  (Esc)"), "cancel");
        cancel->setFocusPolicy(Qt::NoFocus);
        connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
        connect(this, &QDialog::rejected, &station, &Station::cancel);
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        buttons->addWidget(cancel);
        buttons->addWidget(makeButton(m_advance, "primary"));

        m_message->setMinimumHeight(54);
        m_message->setAlignment(Qt::AlignTop);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(22, 18, 22, 16);
        column->addWidget(m_position);
        column->addWidget(m_instruction);
        column->addWidget(m_message, 1);
        column->addLayout(buttons);
        display({});
    }

private:
    void runStep() {
        m_advance->setEnabled(false);
        m_instruction->setText(tr("Calibrating…"));
        const auto done = whileAlive(this, [this](const Result<void>& outcome) { stepEnded(outcome); });
        m_blackDone ? m_station.calibrateWhite(done) : m_station.calibrateBlack(done);
    }

    void stepEnded(const Result<void>& outcome) {
        if (outcome && m_blackDone) {
            return accept();
        }
        // After a failure at either step, it begins again with black.
        m_blackDone = outcome.has_value();
        display(outcome);
    }

    void display(const Result<void>& last) {
        m_position->setText(m_blackDone ? tr("Calibration: step 2 of 2") : tr("Calibration: step 1 of 2"));
        m_instruction->setText(m_blackDone ? tr("Put the white tile at the port.")
                                           : tr("Put the black trap at the port."));
        const QString advice = m_blackDone ? tr("Use this instrument's own tile, clean, and do not touch its face.")
                                           : tr("Check that the trap is free of dust.");
        m_message->setText(last ? advice : last.error().message());
        setRole(m_message, last ? "muted" : "warning");
        m_advance->setEnabled(m_station.isConnected());
    }

    Station& m_station;
    bool m_blackDone = false;
    QAction* m_advance = new QAction(tr("Calibrate"), this);
    QLabel* m_position = makeLabel({}, "heading");
    QLabel* m_instruction = makeLabel({}, "instruction");
    QLabel* m_message = makeWrappingLabel();
};

} // namespace

void calibrate(QWidget* parent, Station& station) {
    (new CalibrationDialog(parent, station))->open();
}

} // namespace chromapad::ui
