#include "core/model/last_handler.h"

#include "core/system/terminal.h"

#include <QCoreApplication>

#include <cstdlib>

namespace chromapad {
namespace {

struct LastHandlerText {
    Q_DECLARE_TR_FUNCTIONS(LastHandler)
};

Error faultOfProgram(const QString& detail) {
    return {.code = Error::Code::Unexpected,
            .cause = LastHandlerText::tr("Chromapad had an internal error (%1).").arg(detail),
            .remedy =
                LastHandlerText::tr("What was stored is safe. Start the program again, and report this message.")};
}

[[noreturn]] void endWithMessage() {
    try {
        const Error error = std::current_exception() ? errorOfCurrentException() : faultOfProgram("terminate");
        std::ignore = os::write(os::Stream::Errors, error.message().toStdString() + '\n');
    } catch (...) {
        std::ignore = os::write(os::Stream::Errors, "There is not enough memory.\n");
    }
    std::_Exit(statusOfUnexpected);
}

} // namespace

Error errorOfCurrentException() {
    try {
        throw;
    } catch (const Failure& failure) {
        return failure.error;
    } catch (const std::bad_alloc&) {
        return {.code = Error::Code::Unexpected,
                .cause = LastHandlerText::tr("There is not enough memory."),
                .remedy =
                    LastHandlerText::tr("Close other programs, or split the work into smaller parts, then try again.")};
    } catch (const std::exception& exception) {
        return faultOfProgram(QString::fromUtf8(exception.what()));
    } catch (...) {
        return faultOfProgram(LastHandlerText::tr("of an unknown kind"));
    }
}

void installLastHandler() {
    std::set_terminate(endWithMessage);
}

} // namespace chromapad
