#pragma once

#include "instrument/profile.h"
#include "ui/widgets/parts.h"

class QSpinBox;

namespace chromapad::ui {

class Station;

/// Chooses the instrument, sets it up, and shows its state and its calibration.
class InstrumentsPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(InstrumentsPage)

public:
    InstrumentsPage(Station& station, lab::Workstation workstation, QAction* calibrate);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QLayout* makeProfileColumn();
    [[nodiscard]] QLayout* makeStateColumn(QAction* calibrate);
    void listPorts();
    void setProfile(const instrument::Profile& profile);
    [[nodiscard]] instrument::Profile profile() const;
    void saveAndConnect();
    void displayState();

    Station& m_station;
    lab::Workstation m_workstation;

    QComboBox* m_driver;
    QComboBox* m_port;
    QComboBox* m_baudRate;
    TermBox<Specular>* m_specular;
    TermBox<Aperture>* m_aperture;
    TermBox<UvMode>* m_uv;
    QSpinBox* m_uvPosition;
    TermBox<Geometry>* m_geometry;
    TermBox<BandpassState>* m_bandpass;
    QSpinBox* m_interval;

    QLabel* m_connection;
    QLabel* m_conditions;
    QLabel* m_calibration;
    QLabel* m_evidence;
    QPushButton* m_disconnect;
};

} // namespace chromapad::ui
