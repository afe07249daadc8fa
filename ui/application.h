#pragma once

#include <QApplication>

namespace chromapad::ui {

/// The last handler of the window's thread, and of every other that takes events. The window stays, since it may hold
/// a reading that is not stored yet.
class Application final : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;
};

} // namespace chromapad::ui
