#pragma once

#include "core/model/error.h"

/// What nobody expected, at the edge of a thread. Deeper code uses catchFailure(), which lets such things pass: a
/// reader that tries one layout after another must not take too little memory for a layout that does not fit.
namespace chromapad {

/// For the exception that is being handled, whatever its type.
[[nodiscard]] Error errorOfCurrentException();

/// Runs `work`, which returns a Result, and turns whatever it throws into that Result's error.
template <typename Work>
[[nodiscard]] auto catchAnything(Work&& work) -> std::invoke_result_t<Work> {
    try {
        return std::forward<Work>(work)();
    } catch (...) {
        return fail(errorOfCurrentException());
    }
}

/// An exception that no thread catches then ends the program with a message and this status.
void installLastHandler();
inline constexpr int statusOfUnexpected = 2;

} // namespace chromapad
