#pragma once

#include "instrument/transport/pseudo_terminal.h"
#include "tests/support/programs.h"
#include "tests/support/scripted_device.h"
#include "ui/main_window.h"

#include <QDialog>

namespace chromapad::test {

/// The real window on a temporary workstation, with a scripted instrument on a pseudo-terminal.
/// Keys go where the focus is, as a keyboard's would. Whatever waits returns false if it waited in vain.
class WindowDriver {
public:
    WindowDriver();

    /// Plugs in a new instrument whose next piece is `firstPiece`, under the same port name as before.
    void plugIn(int firstPiece = 0);
    void plugIn(const std::shared_ptr<instrument::SimulatedDevice>& other);
    void pullCable() { m_terminal.reset(); }
    [[nodiscard]] QString port() const { return folder.path("port"); }
    void saveProfile() const;

    [[nodiscard]] bool start();
    void quit() { m_window.reset(); }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
    /// Not counting those of type().
    [[nodiscard]] int keysPressed() const { return m_keysPressed; }
    void type(const QString& text) const;
    /// Types the reel number and Enter, and waits for the instrument.
    [[nodiscard]] bool startPad(const QString& sample) const;
    /// Presses Space, and waits until the reading shows, `count` times.
    [[nodiscard]] bool measure(int count = 1) const;
    /// Waits until the named dialog has the keyboard.
    [[nodiscard]] QDialog* dialog(const char* name) const;
    /// Waits until no dialog is open and the window has the keyboard again.
    [[nodiscard]] bool backInWindow() const;

    /// Writes a file, drops it on the window as a file manager would, and waits for the import dialog.
    [[nodiscard]] bool drop(const QString& name, const QByteArray& content) const;

    /// Triggers the menus' entry with this text, without its "&". False if there is none, or it is disabled.
    [[nodiscard]] bool choose(const QString& entry) const;

    [[nodiscard]] ui::MainWindow& window() const { return *m_window; }
    /// The visible widget of this name, or else a hidden one.
    template <typename Widget>
    [[nodiscard]] Widget* find(const char* name) const {
        const QList<Widget*> found = m_window->findChildren<Widget*>(name);
        const auto visible = std::ranges::find_if(found, &Widget::isVisible);
        return visible != found.end() ? *visible : found.value(0);
    }
    /// Of the visible labels of this name, joined by blanks.
    [[nodiscard]] QString text(const char* name) const;
    [[nodiscard]] int rowsShown() const;
    /// Rows of the window's database, as RawDatabase gives them.
    [[nodiscard]] QStringList stored(const QString& query) const { return RawDatabase(folder.database()).rows(query); }
    /// Waits until the report on the screen is filed, and lists all that are.
    [[nodiscard]] QStringList reportFiles() const;

    Folder folder;
    lab::Workstation workstation = lab::Workstation::inFolder(folder.path());
    std::shared_ptr<ScriptedDevice> device;

private:
    std::unique_ptr<instrument::PseudoTerminal> m_terminal;
    std::unique_ptr<ui::MainWindow> m_window;
    mutable int m_keysPressed = 0;
};

} // namespace chromapad::test
