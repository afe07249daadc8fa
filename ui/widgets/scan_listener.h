#pragma once

#include <QElapsedTimer>
#include <QObject>

#include <functional>

class QKeyEvent;

namespace chromapad::ui {

/// Hears a barcode scanner that types at a widget which has no field for it. The keys reach nothing else, so a blank in
/// a reel number is not taken for Space.
class ScanListener final : public QObject {
public:
    /// Belongs to `widget`, and listens while the focus is on it or inside it, but not in a text field.
    ScanListener(QWidget* widget, std::function<void(const QString&)> scanned);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool isPartOfScan(const QKeyEvent& key) const;

    QWidget* m_widget;
    std::function<void(const QString&)> m_scanned;
    QString m_typed;
    QElapsedTimer m_sinceKey;
};

} // namespace chromapad::ui
