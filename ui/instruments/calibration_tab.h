#pragma once

#include "ui/control/station.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace chromapad::ui {

class PlotView;

/// The register of standards, when each procedure was last done, and the drift chart.
class CalibrationTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CalibrationTab)

public:
    /// `procedures` are those of makeProcedureActions().
    CalibrationTab(LabClient& client, Station& station, const QList<QAction*>& procedures);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QWidget* makeRegister();
    [[nodiscard]] QWidget* makeProcedures(const QList<QAction*>& procedures);
    void registerSelected();
    void loadRegister();
    void loadVerifications();

    LabClient& m_client;
    Station& m_station;
    QTableWidget* m_register;
    /// Beside each procedure's button.
    QList<QLabel*> m_states;
    PlotView* m_drift;
};

} // namespace chromapad::ui
