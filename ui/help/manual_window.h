#pragma once

class QString;
class QWidget;

/// The pages of docs/, compiled in, so that they need no network and no other program.
namespace chromapad::ui {

/// `page` is a file's name there, perhaps with "#heading". The window stays beside the main one, and is used again.
void showManual(QWidget* parent, const QString& page);

} // namespace chromapad::ui
