#pragma once

#include "core/model/presentation.h"

#include <QFrame>
#include <QLabel>

class QFormLayout;
class QPushButton;
class QTableView;
class QVBoxLayout;

/// Small pieces that the pages and dialogs are built from. A role picks a look in resources/style.qss.
namespace chromapad::ui {

void setRole(QWidget* widget, const char* role);

/// Always plain text, so that a sample named "<b>" is shown as that.
[[nodiscard]] QLabel* makeLabel(const QString& text = {}, const char* role = "");
[[nodiscard]] QLabel* makeWrappingLabel(const QString& text = {}, const char* role = "");
/// For such a label: a line can break after a slash, but not after a backslash.
[[nodiscard]] QString withBreakablePaths(QString text);
[[nodiscard]] QPushButton* makeButton(const QString& text, const char* name, const char* role = "");
/// Follows the action, and shows its key. It takes no focus, so that Space keeps its meaning.
[[nodiscard]] QPushButton* makeButton(QAction* action, const char* role = "");

/// The same for a page where Space has no meaning of its own.
[[nodiscard]] QPushButton* makeTabbableButton(QAction* action);

/// Gives a page its margins.
[[nodiscard]] QVBoxLayout* makePageColumn(QWidget* page);
[[nodiscard]] QWidget* makeTab(QLayout* content);
[[nodiscard]] QFrame* makeCard(QLayout* content, int margin = 14);
[[nodiscard]] QFormLayout* makeForm();
/// A card with a heading above a form.
[[nodiscard]] QFrame* makeFormCard(const QString& heading, QLayout* form);
/// For pages that may not fit a small screen.
[[nodiscard]] QWidget* makeScrolling(QLayout* content);

/// Whole rows are selected, and there is no grid.
void styleAsRows(QTableView* table);

/// Tool tips read their text as HTML.
[[nodiscard]] QString plainToolTip(const QString& text);

/// One line that is shortened to fit, with the whole text as its tool tip.
class LineLabel final : public QLabel {
public:
    explicit LineLabel(const char* role = "");
    void setLine(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QString m_line;
};

} // namespace chromapad::ui
