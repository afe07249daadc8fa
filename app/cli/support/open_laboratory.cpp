#include "app/cli/support/open_laboratory.h"

#include "app/cli/support/console.h"
#include "core/lab/grades/grades.h"
#include "core/lab/pads/storing.h"
#include "core/lab/users.h"
#include "core/lab/workstation.h"

#include <QFileInfo>

namespace chromapad::cli {

QString locationOf(const Arguments& arguments) {
    if (arguments.has("db")) {
        return arguments.required("db");
    }
    const auto workstation = lab::Workstation::standard();
    workstation.createDataFolder();
    return workstation.databasePath();
}

QString operatorNameOf(const Arguments& arguments) {
    return arguments.has("operator") ? arguments.required("operator") : lab::Workstation::standard().operatorName();
}

lab::Laboratory openLaboratory(const Arguments& arguments) {
    lab::Laboratory laboratory = orThrow(lab::Laboratory::open(locationOf(arguments), operatorNameOf(arguments)));
    if (const QString warning = laboratory.location().warning(); !warning.isEmpty()) {
        printMessage(warning);
    }
    return laboratory;
}

lab::Laboratory openExisting(const Arguments& arguments) {
    const records::Location location = orThrow(records::Location::parse(locationOf(arguments)));
    if (!orThrow(records::Database::exists(location))) {
        refuse(Text::tr("There is no database %1, or it is empty.").arg(location.shown()),
               Text::tr("Check the name given with --db."), Error::Code::Database);
    }
    return openLaboratory(arguments);
}

lab::Laboratory openToWrite(const Arguments& arguments, Role needed) {
    lab::Laboratory laboratory = openLaboratory(arguments);
    signInFor(laboratory, needed);
    return laboratory;
}

std::shared_ptr<const Specification> specificationFor(lab::Laboratory& laboratory, const PadDetails& details) {
    auto specification = orThrow(lab::previewPad(laboratory, details)).pad.specification;
    if (!specification && !details.grade.isEmpty() && !orThrow(lab::grades(laboratory)).empty()) {
        printMessage(
            Text::tr("The grade “%1” has no specification, so the pad will not be judged.").arg(details.grade));
    }
    return specification;
}

void signIn(lab::Laboratory& laboratory) {
    if (laboratory.operatorAtWork().account) {
        return;
    }
    const QString name = laboratory.operatorAtWork().name;
    const auto password = qEnvironmentVariableIsSet("CHROMAPAD_PASSWORD")
                              ? qEnvironmentVariable("CHROMAPAD_PASSWORD")
                              : askForSecret(Text::tr("Password for %1:").arg(name));
    if (!password) {
        refuse(Text::tr("This needs somebody to sign in, and there is no terminal to ask."),
               Text::tr("Name the account with --operator, and put its password in the environment variable "
                        "CHROMAPAD_PASSWORD."),
               Error::Code::NotPermitted);
    }
    orThrow(lab::signIn(laboratory, name, *password));
}

void signInIfRequired(lab::Laboratory& laboratory) {
    if (orThrow(lab::signInIsRequired(laboratory))) {
        signIn(laboratory);
    }
}

void signInFor(lab::Laboratory& laboratory, Role needed) {
    signInIfRequired(laboratory);
    orThrow(laboratory.checkRight(needed));
}

} // namespace chromapad::cli
