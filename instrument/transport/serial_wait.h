#pragma once

#include <QSerialPort>

namespace chromapad::instrument {

/// Whether a wait for bytes that failed with `error` was only silence, and not a lost line. On Windows, Qt sets no
/// error at all if bytes begin to arrive just as the time is up. The next read gets them.
[[nodiscard]] constexpr bool meansSilence(QSerialPort::SerialPortError error) {
    return error == QSerialPort::TimeoutError || error == QSerialPort::NoError;
}

} // namespace chromapad::instrument
