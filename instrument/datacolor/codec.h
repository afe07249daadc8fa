#pragma once

#include "core/model/conditions.h"
#include "instrument/protocol/framing.h"

#include <QByteArray>

#include <array>

/// The bytes of Datacolor's serial protocol, in both directions. Pure functions: no port and no clock.
/// docs/instruments.md gives the evidence.
namespace chromapad::instrument::datacolor {

/// Acknowledges any data and finds the start of a command. The instrument answers "?".
inline constexpr QByteArrayView synchronise = "*:\r\n";
inline constexpr QByteArrayView terminator = ":\r\n";

/// A data block has 40 values, from 360 nm in steps of 10 nm.
inline constexpr int firstWavelength = 360;
inline constexpr int wavelengthStep = 10;
inline constexpr std::size_t bandCount = 40;
/// At 5 nm it has 80, of which those up to 700 nm are measured.
inline constexpr int fineWavelengthStep = 5;
inline constexpr std::size_t fineBandCount = 80;
/// The one command of six characters. It is known only with stars for its checksum.
inline constexpr QByteArrayView measureFinely = "M1@ 05****:\r\n";

/// An instrument sends this byte as it is switched on.
inline constexpr QByteArrayView powerUp = "\xFC";

/// The sum of the bytes, as four hexadecimal digits.
[[nodiscard]] QByteArray checksum(QByteArrayView bytes);

/// Pads the command to four characters and adds the checksum and the terminator.
[[nodiscard]] QByteArray encodeCommand(const QByteArray& command);

/// The command in a frame that came without its terminator. Absent if its form or checksum is wrong.
[[nodiscard]] std::optional<QByteArray> decodeCommand(const QByteArray& frame);

/// The 20 characters that begin every reply. `x` stands for "no error".
struct Status {
    char specular = 'I';
    char aperture = 'N';
    /// `B` after black, `R` after white in reflectance, `T` in transmittance. A Datacolor 800 shows `x` for `R`.
    char calibration = 'R';
    /// 0 none; 1, 2, 3 the cut-off filters; from 4 the position of the adjustable one.
    int filter = 0;
    char calibrationError = 'x';
    char firmwareError = 'x';
    char viewer = '1';
    char measurementError = 'x';
    char specularError = 'x';
    char apertureError = 'x';
    char filterError = 'x';
    char model = 's';
    QByteArray firmware = "1.00";
};

struct Reply {
    Status status;
    /// What follows the status line, if anything does.
    QByteArray body;
};

/// A "?" is Rejected.
using Decoded = Framed<Reply>;

/// Finds the first reply in what has arrived so far.
[[nodiscard]] Decoded decodeReply(const QByteArray& input);
[[nodiscard]] QByteArray encodeReply(const Reply& reply);

/// The part of a data block that was measured.
struct Bands {
    int firstNm = firstWavelength;
    int lastNm = 750;
    int step = wavelengthStep;

    /// Of the whole block.
    [[nodiscard]] std::size_t valuesSent() const { return step == fineWavelengthStep ? fineBandCount : bandCount; }
};

/// The percentages of `measured` as fractions. The block's other values are only counted, since they may be anything.
[[nodiscard]] std::optional<std::vector<double>> decodeFractions(const QByteArray& body, const Bands& measured = {});
[[nodiscard]] QByteArray encodeFractions(std::span<const double> fractions);

/// The body of the reply to "TY".
struct TypePlate {
    QString model;
    QString serialNumber;
};

[[nodiscard]] TypePlate decodeTypePlate(const QByteArray& body);
[[nodiscard]] QByteArray encodeTypePlate(const TypePlate& plate);

[[nodiscard]] Optics opticsOf(const Status& status);
[[nodiscard]] std::optional<char> letterFor(Specular specular);
[[nodiscard]] std::optional<char> letterFor(Aperture aperture);
/// Absent if the protocol cannot ask for this UV setting.
[[nodiscard]] std::optional<int> filterFor(const Optics& optics);
/// "007"
[[nodiscard]] QByteArray filterDigits(int filter);

inline constexpr int firstAdjustableFilter = 4;
inline constexpr int lastAdjustableFilter = 255;

/// No light reaches the sample below a cut-off filter, so the values there are zero or noise.
[[nodiscard]] int firstLitNm(const Status& status);

} // namespace chromapad::instrument::datacolor
