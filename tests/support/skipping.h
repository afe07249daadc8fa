#pragma once

#include <QtGlobal>

#include <cstdio>
#include <cstdlib>

namespace chromapad::test {

/// Ends a test program that cannot run here, which ctest then shows as skipped. Call it before the first case, so that
/// it can hide no failure. Qt Test's own exit status, the count of failures, stops at 127.
[[noreturn]] inline void skipProgram(const char* reason) {
    std::printf("Skipped: %s\n", reason);
    std::exit(CHROMAPAD_SKIPPED);
}

/// For a program that reads files which cannot be redistributed.
inline void skipWithoutReferenceFiles() {
    if (qEnvironmentVariableIsEmpty("CHROMAPAD_REFERENCE_DIR")) {
        skipProgram("CHROMAPAD_REFERENCE_DIR is not set.");
    }
}

} // namespace chromapad::test
