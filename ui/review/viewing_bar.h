#pragma once

#include "core/model/calculation.h"

#include <QWidget>

class QComboBox;

namespace chromapad::ui {

class LabClient;

/// Chooses the light and the observer to see a pad under, and keeps the laboratory's lamps.
class ViewingBar final : public QWidget {
    Q_OBJECT

public:
    explicit ViewingBar(LabClient& client);

    [[nodiscard]] CalculationChoice choice() const;
    /// Names the entries that stand for the method's own.
    void setMethodViewing(const colorimetry::Viewing& viewing);
    /// Keeps the lamp for all workstations, and chooses it. It asks before it replaces one.
    void loadLamp(const QString& path);

signals:
    void changed();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void removeLamp();
    void reloadLamps(const QString& chosen);
    [[nodiscard]] QString chosenLamp() const;

    LabClient& m_client;
    QComboBox* m_light;
    QComboBox* m_observer;
    /// The illuminants and then the lamps. An entry's data is its index here.
    std::vector<colorimetry::Light> m_lights;
    int m_firstLampEntry = 0;
};

} // namespace chromapad::ui
