#pragma once

#include "core/colorimetry/spectrum.h"
#include "instrument/protocol/framing.h"

#include <QStringList>

/// The text that ArgyllCMS's spotread prints. docs/instruments.md gives the evidence.
namespace chromapad::instrument::spotread {

/// What the program waits for, having spoken.
enum class Prompt {
    Ready,
    Calibrate,
    RetryCalibration,
    GiveUp,
    /// Nothing: it is exiting.
    Ended,
};

struct Turn {
    Prompt prompt = Prompt::Ready;
    /// All that it printed since the last prompt.
    QByteArray text;
};

/// Finds the first turn in what has arrived so far.
[[nodiscard]] Framed<Turn> decodeTurn(const QByteArray& input);

/// Absent unless the text holds one whole spectrum.
[[nodiscard]] std::optional<colorimetry::Spectrum> decodeSpectrum(const QByteArray& text);

/// What follows the first of these labels to begin a line, as in "Serial No: 123". Empty if none does.
[[nodiscard]] QString decodeField(const QByteArray& text, const QByteArrayList& labels);

/// The line that says what went wrong. Empty if none does.
[[nodiscard]] QString decodeComplaint(const QByteArray& text);

/// The ports in the usage text. The first has the number 1.
[[nodiscard]] QStringList decodePortList(const QByteArray& usage);

/// The number of the port with this name, or with no name that of the first USB instrument.
[[nodiscard]] std::optional<int> portNumber(const QStringList& ports, const QString& name);

} // namespace chromapad::instrument::spotread
