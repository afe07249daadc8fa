#pragma once

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/lab/file_pad.h"
#include "core/lab/laboratory.h"

/// Options that several commands share: each group's definitions beside the function that reads them.
namespace chromapad::cli {

using Options = QList<QCommandLineOption>;

/// An option whose values are an enumeration's keys.
template <typename Enum>
[[nodiscard]] QCommandLineOption termOption(const QString& name, const QString& description) {
    return {name, description + u' ' + Text::tr("One of: %1.").arg(keysOf<Enum>().join(", ")), "VALUE"};
}

/// Every command takes these, so that a script can pass the same ones throughout.
[[nodiscard]] Options commonOptions();
[[nodiscard]] Format formatOf(const Arguments& arguments);
[[nodiscard]] lab::Laboratory openLaboratory(const Arguments& arguments);

/// What the user says about the instrument, be it on the line or behind a file.
[[nodiscard]] Options conditionOptions();
[[nodiscard]] Options fileOptions();
[[nodiscard]] lab::FileStatement statementOf(const Arguments& arguments);

[[nodiscard]] Options detailOptions();
[[nodiscard]] PadDetails detailsOf(const Arguments& arguments);

/// The options of `pad` and `import`, and the pad that they make of the file, its notes already printed.
[[nodiscard]] Options filePadOptions();
[[nodiscard]] lab::PadResult filePadOf(const Arguments& arguments);

/// The first operand.
[[nodiscard]] Id padIdOf(const Arguments& arguments);

} // namespace chromapad::cli
