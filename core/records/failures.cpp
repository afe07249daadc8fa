#include "core/records/failures.h"

#include <map>

namespace chromapad::records {
namespace {

struct FailureText {
    Q_DECLARE_TR_FUNCTIONS(Database)
};

} // namespace

Trouble troubleOfFile(int code) {
    static const std::map<int, Trouble> known{
        {5, Trouble::Locked},   {6, Trouble::Locked}, {8, Trouble::ReadOnly},    {10, Trouble::Full},
        {11, Trouble::Damaged}, {13, Trouble::Full},  {14, Trouble::CannotOpen}, {26, Trouble::NotADatabase}};
    const int primaryCode = code & 0xFF;
    return known.contains(primaryCode) ? known.at(primaryCode) : Trouble::Other;
}

Trouble troubleOfServer(const QByteArray& state) {
    if (state.isEmpty() || state.startsWith("08") || state.startsWith("57P") || state == "25P03") {
        return Trouble::Gone;
    }
    static const std::map<QByteArray, Trouble> known{{"55P03", Trouble::Locked},      {"53100", Trouble::Full},
                                                     {"42501", Trouble::NoPrivilege}, {"25006", Trouble::NoPrivilege},
                                                     {"XX001", Trouble::Damaged},     {"XX002", Trouble::Damaged},
                                                     {"54000", Trouble::TooLong}};
    return known.contains(state) ? known.at(state) : Trouble::Other;
}

Error explain(Trouble trouble, const Location& location, const QString& words) {
    const auto because = [&location](const QString& cause, const QString& remedy, Error::Outage outage = {}) {
        return Error{Error::Code::Database, cause.arg(location.shown()), remedy, outage};
    };
    const QString said = words.section(u'\n', 0, 0).simplified();
    switch (trouble) {
    case Trouble::Locked:
        return because(FailureText::tr("The database %1 is locked by another program."),
                       FailureText::tr("Close that program, then try again."));
    case Trouble::ReadOnly:
        return because(
            FailureText::tr("The database %1 is read-only."),
            FailureText::tr("Give yourself write permission for the file and its folder, or choose another database."));
    case Trouble::Full:
        return because(FailureText::tr("The disk that holds the database %1 is full or failing."),
                       FailureText::tr("Free some space, then try again."), Error::Outage::DiskFull);
    case Trouble::Damaged:
        return because(FailureText::tr("The database %1 is damaged."),
                       FailureText::tr("Keep the file as it is and restore a backup."));
    case Trouble::NotADatabase:
        return because(FailureText::tr("The file %1 is not a database."),
                       FailureText::tr("Choose a Chromapad database, or a new file name."));
    case Trouble::CannotOpen:
        return because(FailureText::tr("The database %1 cannot be opened."),
                       FailureText::tr("Check that its folder exists and that you may read and write there."));
    case Trouble::NoPrivilege:
        return because(FailureText::tr("The server does not let you do that in the database %1."),
                       FailureText::tr("Have its owner open it once with this version of Chromapad, and grant the "
                                       "workstations' role its rights."));
    case Trouble::TooLong:
        return because(FailureText::tr("A name is too long for the database %1."),
                       FailureText::tr("Shorten it, then try again."));
    case Trouble::Unreachable:
        return {.code = Error::Code::Database,
                .cause =
                    FailureText::tr("The database server cannot be reached for %1: %2.").arg(location.shown(), said),
                .remedy = FailureText::tr(
                    "Check the address, the server, the network and PostgreSQL's password file, then try again."),
                .outage = Error::Outage::NoAnswer};
    case Trouble::Gone:
        return because(FailureText::tr("The connection to the database server was lost (%1)."),
                       FailureText::tr("Try again when it is back."));
    case Trouble::Silent:
        return because(FailureText::tr("The database server has stopped answering (%1)."),
                       FailureText::tr("Try again when it is back."), Error::Outage::NoAnswer);
    case Trouble::Other:
        break;
    }
    return {.code = Error::Code::Database,
            .cause = FailureText::tr("The database %1 refused the request: %2.").arg(location.shown(), said),
            .remedy = FailureText::tr("Nothing was changed. If it happens again, report this message.")};
}

void damagedValue(const char* column, const QString& value) {
    throw Failure{{.code = Error::Code::Database,
                   .cause = FailureText::tr("The database holds “%1” as a %2, which Chromapad cannot have written.")
                                .arg(value.left(40), column),
                   .remedy = FailureText::tr("Keep the file as it is and restore a backup.")}};
}

} // namespace chromapad::records
