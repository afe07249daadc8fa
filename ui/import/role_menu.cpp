#include "ui/import/role_menu.h"

#include "ui/widgets/prompts.h"

#include <QCoreApplication>
#include <QMenu>

namespace chromapad::ui {
namespace {

using exchange::ColumnRole;

struct RoleMenuText {
    Q_DECLARE_TR_FUNCTIONS(RoleMenu)
};

bool isUsual(const ColumnRole& role) {
    static const QStringList usual{"ignore",   "sample", "date",       "time",      "machine", "grade",
                                   "grammage", "side",   "piece",      "uv",        "backing", "L",
                                   "a",        "b",      "brightness", "whiteness", "opacity"};
    return usual.contains(role.key);
}

void askForRole(QWidget* parent, const std::function<void(const ColumnRole&)>& chosen) {
    const TextRequest request{
        .title = RoleMenuText::tr("What does it hold?"),
        .explanation = RoleMenuText::tr(
            "Type a wavelength in nm, such as 400. Or type a role for one piece of a row, such as top.2.brightness."),
        .acceptText = RoleMenuText::tr("Choose")};
    askForText(parent, request, [parent, chosen](const QString& text) {
        if (const auto role = ColumnRole::parse(text)) {
            return chosen(*role);
        }
        showError(parent, {.cause = RoleMenuText::tr("“%1” is not a role.").arg(text),
                           .remedy = RoleMenuText::tr("Choose one from the list, or type a wavelength.")});
    });
}

} // namespace

QMenu* makeRoleMenu(QWidget* parent, const ColumnRole& current, const std::function<void(const ColumnRole&)>& chosen) {
    auto* menu = new QMenu(parent);
    menu->setObjectName("roleMenu");
    auto* details = new QMenu(RoleMenuText::tr("Other details"), menu);
    auto* values = new QMenu(RoleMenuText::tr("Other values"), menu);
    const std::array sides{new QMenu(RoleMenuText::tr("Values of the top side"), menu),
                           new QMenu(RoleMenuText::tr("Values of the wire side"), menu)};
    for (const ColumnRole& role : exchange::rolesToOffer()) {
        QMenu* home = role.isValue() ? values : details;
        home = isUsual(role) ? menu : home;
        home = role.side ? sides.at(static_cast<std::size_t>(*role.side)) : home;
        QAction* action = home->addAction(role.label(), parent, [chosen, role] { chosen(role); });
        action->setObjectName(role.text());
        action->setCheckable(role.text() == current.text());
        action->setChecked(action->isCheckable());
    }
    menu->addSeparator();
    for (QMenu* more : {details, values, sides[0], sides[1]}) {
        menu->addMenu(more);
    }
    menu->addAction(RoleMenuText::tr("A wavelength…"), parent, [parent, chosen] { askForRole(parent, chosen); });
    return menu;
}

} // namespace chromapad::ui
