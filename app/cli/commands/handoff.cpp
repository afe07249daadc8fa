#include "app/cli/commands/handoff.h"

#include "app/cli/command.h"
#include "app/cli/support/options.h"
#include "core/lab/handoff.h"
#include "core/model/json.h"
#include "core/model/numbers.h"

#include <QDir>

namespace chromapad::cli {
namespace {

QString summaryOf(const lab::HandoffState& state) {
    if (state.waiting > 0 && state.settings.folder.isEmpty()) {
        return Text::tr("Hand-off is off. Files that wait until --folder names one again: %1.").arg(state.waiting);
    }
    if (state.waiting > 0) {
        return Text::tr("Files waiting for the mill's systems: %1. %2 “chromapad-cli handoff --send” tries again.")
            .arg(state.waiting)
            .arg(state.queue.front().lastError)
            .simplified();
    }
    return state.settings.folder.isEmpty()
               ? Text::tr("Hand-off is off.")
               : Text::tr("Nothing is waiting for %1.").arg(QDir::toNativeSeparators(state.settings.folder));
}

void runHandoff(const Arguments& arguments) {
    const bool setsUp = arguments.has("folder") || arguments.has("as") || arguments.has("off");
    lab::Laboratory laboratory = setsUp ? openToWrite(arguments, Role::Supervisor) : openLaboratory(arguments);
    if (setsUp) {
        lab::HandoffSettings settings = orThrow(lab::handoffState(laboratory)).settings;
        settings.folder = arguments.has("folder") ? QDir(arguments.required("folder")).absolutePath() : settings.folder;
        settings.folder = arguments.has("off") ? QString() : settings.folder;
        settings.format = arguments.term<lab::HandoffFormat>("as").value_or(settings.format);
        orThrow(lab::setUpHandoff(laboratory, settings));
    }
    const lab::HandoffState state = orThrow(arguments.has("send") ? lab::deliverHandoffs(laboratory, lab::Whose::All)
                                                                  : lab::handoffState(laboratory));
    QJsonArray queue;
    for (const records::Handoff& file : state.queue) {
        queue.append(QJsonObject{{"id", file.padId},
                                 {"file", file.fileName},
                                 {"queuedAt", utcText(file.queuedAt)},
                                 {"error", orNull(file.lastError)}});
    }
    const Format format = formatOf(arguments);
    if (format == Format::Json) {
        printJson({{"folder", orNull(state.settings.folder)},
                   {"as", keyOf(state.settings.format)},
                   {"delivered", state.delivered},
                   {"waiting", state.waiting},
                   {"queue", queue}});
    } else if (format == Format::Csv || !queue.isEmpty()) {
        printList({}, queue, {"id", "file", "queuedAt", "error"}, format);
    }
    if (format == Format::Table) {
        printResult(printable(summaryOf(state)));
    }
    if (arguments.has("send") && state.waiting > 0) {
        throw FailedCheck{};
    }
}

} // namespace

void handOff(lab::Laboratory& laboratory) {
    if (const auto state = lab::deliverHandoffs(laboratory, lab::Whose::Own);
        !state || (state->waiting > 0 && !state->settings.folder.isEmpty())) {
        printMessage(state ? summaryOf(*state) : state.error().message());
    }
}

Command handoffCommand() {
    return {.name = "handoff",
            .summary = Text::tr("Set up the files for the mill's systems, and list or send those that wait."),
            .options = {{"folder", Text::tr("Write a file here for each pad that is finished from now on."), "FOLDER"},
                        termOption<lab::HandoffFormat>("as", Text::tr("The files' format.")),
                        {"off", Text::tr("Queue no more files.")},
                        {"send", Text::tr("Write those that wait. Exit status 1 if any is left.")}},
            .run = runHandoff};
}

} // namespace chromapad::cli
