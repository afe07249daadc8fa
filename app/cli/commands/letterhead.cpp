#include "core/lab/reports/letterhead.h"

#include "app/cli/command.h"
#include "app/cli/support/options.h"

namespace chromapad::cli {
namespace {

Options changeOptions() {
    return {{"name", Text::tr("The laboratory's name."), "TEXT"},
            {"address", Text::tr("Its address."), "TEXT"},
            {"place", Text::tr("The place of testing."), "TEXT"},
            termOption<PaperSize>("paper", Text::tr("The paper size of reports.")),
            termOption<Language>("language", Text::tr("The language of reports."))};
}

void runLetterhead(const Arguments& arguments) {
    const bool changes = arguments.hasAny(changeOptions());
    lab::Laboratory laboratory = changes ? openToWrite(arguments, Role::Supervisor) : openLaboratory(arguments);
    const auto change = [&arguments](Letterhead& letterhead) {
        for (const auto& [option, text] :
             {std::pair("name", &letterhead.name), {"address", &letterhead.address}, {"place", &letterhead.place}}) {
            *text = arguments.has(option) ? arguments.text(option).trimmed() : *text;
        }
        letterhead.paperSize = arguments.term<PaperSize>("paper").value_or(letterhead.paperSize);
        letterhead.language = arguments.term<Language>("language").value_or(letterhead.language);
    };
    const Letterhead now = orThrow(changes ? lab::changeLetterhead(laboratory, change) : lab::letterhead(laboratory));
    const QJsonObject object{{"name", now.name},
                             {"address", now.address},
                             {"place", now.place},
                             {"paper", keyOf(now.paperSize)},
                             {"language", keyOf(now.language)}};
    formatOf(arguments) == Format::Json
        ? printJson(object)
        : printList({}, {object}, {"name", "address", "place", "paper", "language"}, formatOf(arguments));
}

} // namespace

Command letterheadCommand() {
    return {.name = "letterhead",
            .summary = Text::tr("Print or change how reports present the laboratory."),
            .options = changeOptions(),
            .run = runLetterhead};
}

} // namespace chromapad::cli
