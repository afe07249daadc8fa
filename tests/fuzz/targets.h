#pragma once

#include <QByteArrayList>

#include <algorithm>
#include <vector>

namespace chromapad::test {

/// Code that takes bytes from outside. It may refuse them, but must not crash, hang or throw.
struct FuzzTarget {
    const char* name;
    /// Returns whether it made sense of the input, and aborts if what it made is unsound.
    bool (*run)(const QByteArray& input);
    /// Good inputs to start from.
    QByteArrayList seeds;
};

[[nodiscard]] std::vector<FuzzTarget> codecTargets();

[[nodiscard]] std::vector<FuzzTarget> fileTargets();

[[nodiscard]] inline std::vector<FuzzTarget> fuzzTargets() {
    std::vector<FuzzTarget> all = codecTargets();
    std::ranges::move(fileTargets(), std::back_inserter(all));
    return all;
}

} // namespace chromapad::test
