#pragma once

#include "app/cli/support/arguments.h"
#include "core/lab/laboratory.h"

/// The database that a command works on, and who is at work. All throw Failure.
namespace chromapad::cli {

[[nodiscard]] QString locationOf(const Arguments& arguments);
[[nodiscard]] QString operatorNameOf(const Arguments& arguments);

/// Reading needs nobody to sign in.
[[nodiscard]] lab::Laboratory openLaboratory(const Arguments& arguments);
/// Creates no file: a mistyped name must not pass for a sound and empty database.
[[nodiscard]] lab::Laboratory openExisting(const Arguments& arguments);
/// Fails now if a change would fail later.
[[nodiscard]] lab::Laboratory openToWrite(const Arguments& arguments, Role needed = Role::Tester);

/// That which a new pad would get. Says so if it names a grade that has none.
[[nodiscard]] std::shared_ptr<const Specification> specificationFor(lab::Laboratory& laboratory,
                                                                    const PadDetails& details);

/// As the laboratory's operator, with the password from the environment or the terminal.
void signIn(lab::Laboratory& laboratory);
void signInIfRequired(lab::Laboratory& laboratory);
/// The same, and fails unless the operator may then write with that role.
void signInFor(lab::Laboratory& laboratory, Role needed);

} // namespace chromapad::cli
