#include "core/lab/users.h"

#include "app/cli/command.h"
#include "app/cli/support/options.h"

namespace chromapad::cli {
namespace {

QString newPassword(const QString& name) {
    if (qEnvironmentVariableIsSet("CHROMAPAD_NEW_PASSWORD")) {
        return qEnvironmentVariable("CHROMAPAD_NEW_PASSWORD");
    }
    const auto first = askForSecret(Text::tr("New password for %1:").arg(name));
    require(first.has_value(), Text::tr("There is no terminal to ask for the new password."),
            Text::tr("Put it in the environment variable CHROMAPAD_NEW_PASSWORD."));
    require(askForSecret(Text::tr("Once more:")) == first, Text::tr("The two passwords differ."),
            Text::tr("Try again."));
    return *first;
}

void changeAccount(const Arguments& arguments, lab::Laboratory& laboratory) {
    lab::AccountChange change{.name = arguments.required(arguments.has("add") ? "add" : "change"),
                              .role = arguments.term<Role>("role"),
                              .isNew = arguments.has("add")};
    signInFor(laboratory, Role::Tester);
    if (arguments.has("active")) {
        change.active = arguments.choice("active", {"yes", "no"}) == "yes";
    }
    if (change.isNew || arguments.has("new-password")) {
        change.password = newPassword(change.name);
    }
    orThrow(lab::changeAccount(laboratory, change));
}

void recover(const Arguments& arguments, lab::Laboratory& laboratory) {
    const QString name = arguments.required("recover");
    orThrow(laboratory.checkOwnership());
    const auto isNamed = [&name](const Account& account) {
        return account.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0;
    };
    if (std::ranges::none_of(orThrow(lab::roster(laboratory)).accounts, isNamed)) {
        printMessage(Text::tr("There is no account “%1”, so it will be added.").arg(name));
    }
    orThrow(lab::recoverAccess(laboratory, name, newPassword(name)));
    printMessage(Text::tr("“%1” is a supervisor, and has the new password. The audit trail says so.").arg(name));
}

void runUsers(const Arguments& arguments) {
    const bool changes = arguments.has("add") || arguments.has("change") || arguments.has("role") ||
                         arguments.has("active") || arguments.has("new-password");
    require(!arguments.has("recover") || (!changes && !arguments.has("sign-in")),
            Text::tr("--recover goes with no other change."), Text::tr("Recover the account first."));
    lab::Laboratory laboratory = arguments.has("recover") ? openExisting(arguments) : openLaboratory(arguments);
    if (arguments.has("recover")) {
        recover(arguments, laboratory);
    }
    if (changes) {
        changeAccount(arguments, laboratory);
    }
    if (arguments.has("sign-in")) {
        const bool required = arguments.choice("sign-in", {"on", "off"}) == "on";
        required ? signIn(laboratory) : signInFor(laboratory, Role::Supervisor);
        orThrow(lab::requireSignIn(laboratory, required));
    }
    const lab::Roster roster = orThrow(lab::roster(laboratory));
    QJsonArray users;
    for (const Account& account : roster.accounts) {
        users.append(QJsonObject{{"name", account.name}, {"role", keyOf(account.role)}, {"active", account.active}});
    }
    if (formatOf(arguments) == Format::Json) {
        return printJson({{"signIn", roster.signInRequired}, {"users", users}});
    }
    printList({}, users, {"name", "role", "active"}, formatOf(arguments));
    printMessage(roster.signInRequired ? Text::tr("Sign-in is on.") : Text::tr("Sign-in is off."));
}

} // namespace

Command usersCommand() {
    return {.name = "users",
            .summary = Text::tr("List, add and change accounts, and turn sign-in on or off."),
            .options = {{"add", Text::tr("Add an account, asking for its password."), "NAME"},
                        {"change", Text::tr("The account that the next three options change."), "NAME"},
                        termOption<Role>("role", Text::tr("What it may do.")),
                        {"active", Text::tr("no closes the account, and yes opens it again."), "VALUE"},
                        {"new-password", Text::tr("Ask for a new password.")},
                        {"sign-in", Text::tr("on or off. To turn it on, --operator must be a supervisor."), "VALUE"},
                        {"recover",
                         Text::tr("For the database's owner: make this account a supervisor with a new password."),
                         "NAME"}},
            .run = runUsers};
}

} // namespace chromapad::cli
