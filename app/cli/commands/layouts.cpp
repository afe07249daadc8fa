#include "core/lab/files/layouts.h"

#include "app/cli/command.h"
#include "app/cli/support/options.h"

#include <QJsonDocument>

namespace chromapad::cli {
namespace {

void printLayouts(std::span<const exchange::Layout> kept, Format format) {
    QJsonArray objects;
    for (const exchange::Layout& layout : kept) {
        QJsonObject object = QJsonDocument::fromJson(exchange::layoutJson(layout)).object();
        if (format != Format::Json) {
            object["headings"] = layout.headings.join(", ");
        }
        objects.append(object);
    }
    printList("layouts", objects, {"name", "headings"}, format);
}

void runLayouts(const Arguments& arguments) {
    const bool changes = arguments.has("add") || arguments.has("remove");
    lab::Laboratory laboratory = changes
                                     ? openToWrite(arguments, arguments.has("remove") ? Role::Supervisor : Role::Tester)
                                     : openLaboratory(arguments);
    if (arguments.has("add")) {
        orThrow(lab::keepLayout(laboratory, orThrow(lab::readLayoutFile(arguments.required("add")))));
    }
    if (arguments.has("remove")) {
        orThrow(lab::removeLayout(laboratory, arguments.required("remove")));
    }
    const std::vector<exchange::Layout> kept = orThrow(lab::layouts(laboratory));
    if (arguments.has("export") || arguments.has("output")) {
        orThrow(lab::writeLayoutFile(arguments.required("output"),
                                     orThrow(lab::layoutNamed(kept, arguments.required("export")))));
    }
    printLayouts(kept, formatOf(arguments));
}

} // namespace

Command layoutsCommand() {
    return {.name = "layouts",
            .summary = Text::tr("List the layouts that have been taught, and pass them to another laboratory."),
            .options = {{"export", Text::tr("Write this layout to the file that --output names."), "NAME"},
                        {"output", Text::tr("The file to write."), "FILE"},
                        {"add", Text::tr("Keep the layout in this file, in place of one of the same name."), "FILE"},
                        {"remove", Text::tr("Remove this layout."), "NAME"}},
            .run = runLayouts};
}

} // namespace chromapad::cli
