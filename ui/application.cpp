#include "ui/application.h"

#include "core/model/last_handler.h"
#include "ui/widgets/prompts.h"

#include <algorithm>

namespace chromapad::ui {
namespace {

/// A fault in painting would come again with each message.
void showUnlessOneIsShown(const Error& error) {
    const auto isMessage = [](const QWidget* window) {
        return window->isVisible() && window->objectName() == "errorDialog";
    };
    if (std::ranges::none_of(QApplication::topLevelWidgets(), isMessage)) {
        showError(QApplication::activeWindow(), error);
    }
}

} // namespace

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (...) {
        QMetaObject::invokeMethod(
            this, [error = errorOfCurrentException()] { showUnlessOneIsShown(error); }, Qt::QueuedConnection);
        return true;
    }
}

} // namespace chromapad::ui
