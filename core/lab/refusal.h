#pragma once

#include "core/model/error.h"

/// Turning down what a user asked for. Both throw Failure, so use them only beneath catchFailure().
namespace chromapad::lab {

[[noreturn]] inline void refuse(const QString& cause, const QString& remedy) {
    throw Failure{{.code = Error::Code::Input, .cause = cause, .remedy = remedy}};
}

inline void require(bool condition, const QString& cause, const QString& remedy) {
    if (!condition) {
        refuse(cause, remedy);
    }
}

} // namespace chromapad::lab
