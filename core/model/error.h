#pragma once

#include <QString>
#include <tl/expected.hpp>

namespace chromapad {

/// A failure: a code for the program, a cause and a remedy for the operator.
struct Error {
    enum class Code {
        /// Wrong usage, or a file that cannot be read or written.
        Input,
        /// The report needs the place of testing.
        PlaceUnknown,
        /// A colour without a spectrum needs its illuminant and observer.
        ViewingUnknown,
        /// A file has a word, a column or a date whose meaning the user must give.
        Question,
        /// The port cannot be used or the instrument is silent. Connect again.
        Disconnected,
        /// The instrument has lost its settings. Connect again and calibrate.
        InstrumentReset,
        NeedsCalibration,
        /// The instrument answered, but refused or failed. The connection is still good.
        Instrument,
        Cancelled,
        Database,
        /// Nobody is signed in, or the one who is may not do this.
        NotPermitted,
        /// This computer's clock is well behind the record.
        Clock,
        /// Too little memory, or a fault in the program.
        Unexpected,
    };

    /// The failures of a database that some callers treat apart.
    enum class Outage {
        None,
        DiskFull,
        /// Whatever else is asked of the server now would only wait as long.
        NoAnswer,
        /// No answer to a commit, so the change may have been stored.
        OutcomeUnknown,
    };

    Code code = Code::Input;
    QString cause;
    QString remedy;
    Outage outage = Outage::None;

    [[nodiscard]] QString message() const { return remedy.isEmpty() ? cause : cause + u' ' + remedy; }
    [[nodiscard]] bool serverIsSilent() const { return outage == Outage::NoAnswer || outage == Outage::OutcomeUnknown; }
    [[nodiscard]] bool endsConnection() const { return code == Code::Disconnected || code == Code::InstrumentReset; }
    [[nodiscard]] bool voidsCalibration() const {
        return code == Code::NeedsCalibration || code == Code::InstrumentReset;
    }
};

template <typename Value>
using Result = tl::expected<Value, Error>;

[[nodiscard]] inline tl::unexpected<Error> fail(Error error) {
    return tl::unexpected<Error>(std::move(error));
}

[[nodiscard]] inline tl::unexpected<Error> fail(Error::Code code, QString cause, QString remedy) {
    return fail({.code = code, .cause = std::move(cause), .remedy = std::move(remedy)});
}

/// Carries an Error out of deep code, up to the nearest catchFailure().
struct Failure {
    Error error;
};

/// Turning down what a user asked for. Both throw Failure, so use them only beneath catchFailure().
[[noreturn]] inline void refuse(const QString& cause, const QString& remedy, Error::Code code = Error::Code::Input) {
    throw Failure{{.code = code, .cause = cause, .remedy = remedy}};
}

inline void require(bool condition, const QString& cause, const QString& remedy) {
    if (!condition) {
        refuse(cause, remedy);
    }
}

/// Runs `work` and returns its value, or the Error of the Failure that it threw.
template <typename Work>
[[nodiscard]] auto catchFailure(Work&& work) -> Result<std::invoke_result_t<Work>> {
    try {
        if constexpr (std::is_void_v<std::invoke_result_t<Work>>) {
            std::forward<Work>(work)();
            return {};
        } else {
            return std::forward<Work>(work)();
        }
    } catch (const Failure& failure) {
        return fail(failure.error);
    }
}

/// The result's value. Throws its Error as a Failure, so use it only beneath catchFailure().
template <typename Value>
Value orThrow(Result<Value> result) {
    if (!result) {
        throw Failure{std::move(result.error())};
    }
    if constexpr (!std::is_void_v<Value>) {
        return std::move(*result);
    }
}

} // namespace chromapad
