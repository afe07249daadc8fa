#pragma once

#include <QPointer>

#include <memory>

namespace chromapad::ui {

/// Wraps `callback` so that it does nothing once `receiver` is gone. Call it on the receiver's thread.
template <typename Callback>
[[nodiscard]] auto whileAlive(QObject* receiver, Callback callback) {
    // Shared, not copied: clang's analyser cannot follow the count inside a QPointer.
    return [alive = std::make_shared<QPointer<QObject>>(receiver), callback = std::move(callback)](const auto& answer) {
        if (!alive->isNull()) {
            callback(answer);
        }
    };
}

} // namespace chromapad::ui
