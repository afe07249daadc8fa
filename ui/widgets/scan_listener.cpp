#include "ui/widgets/scan_listener.h"

#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

namespace chromapad::ui {
namespace {

/// Scanners send a key every few milliseconds. A tester who has hit a letter by mistake waits no longer for Space.
constexpr int scannerGapMs = 500;
/// What was typed before such a pause is forgotten.
constexpr int typistGapMs = 5000;

bool focusIsInField() {
    QWidget* focused = QApplication::focusWidget();
    return qobject_cast<QLineEdit*>(focused) != nullptr || qobject_cast<QComboBox*>(focused) != nullptr;
}

bool isEnter(const QKeyEvent& key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

} // namespace

ScanListener::ScanListener(QWidget* widget, std::function<void(const QString&)> scanned)
    : QObject(widget), m_widget(widget), m_scanned(std::move(scanned)) {
    widget->installEventFilter(this);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*former*/, QWidget* focused) {
        m_typed.clear();
        // Tables and buttons would keep some keys from their parents.
        if (m_widget->isAncestorOf(focused)) {
            focused->installEventFilter(this);
        }
    });
}

bool ScanListener::isPartOfScan(const QKeyEvent& key) const {
    if (isEnter(key)) {
        return !m_typed.isEmpty();
    }
    if (key.key() == Qt::Key_Space) {
        // A key press comes only if no shortcut has taken it.
        return !m_typed.isEmpty() && (key.type() == QEvent::KeyPress || !m_sinceKey.hasExpired(scannerGapMs));
    }
    // Both together are AltGr on Windows.
    const bool isShortcut = key.modifiers().testFlag(Qt::ControlModifier) != key.modifiers().testFlag(Qt::AltModifier);
    return !isShortcut && !key.text().isEmpty() && key.text().front().isPrint();
}

bool ScanListener::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) || focusIsInField()) {
        return false;
    }
    if (!m_typed.isEmpty() && m_sinceKey.hasExpired(typistGapMs)) {
        m_typed.clear();
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (!isPartOfScan(key)) {
        return false;
    }
    event->accept();
    if (event->type() == QEvent::KeyPress && isEnter(key)) {
        m_scanned(std::exchange(m_typed, {}).trimmed());
    } else if (event->type() == QEvent::KeyPress) {
        m_typed += key.text();
        m_sinceKey.start();
    }
    return true;
}

} // namespace chromapad::ui
