#pragma once

#include "instrument/protocol/framing.h"

#include <QString>

#include <span>

/// The bytes of the GretagMacbeth Spectrolino's protocol, in both directions. A message is binary, begins with its
/// type, and travels in hexadecimal. docs/instruments.md gives the evidence.
namespace chromapad::instrument::spectrolino {

inline constexpr QByteArrayView lineEnd = "\r\n";

inline constexpr int firstWavelength = 380;
inline constexpr int wavelengthStep = 10;
inline constexpr int bandCount = 36;

/// The serial number is a 32-bit integer, so this one stands for the word that marks a simulated device.
inline constexpr quint32 reservedSerialNumber = 999'999'999;

enum class Filter : quint8 { Undefined = 0, None = 1, Polarising = 2, D65 = 3, UvCut = 5, Custom = 6 };

struct Reply {
    QByteArray message;

    [[nodiscard]] bool operator==(const Reply&) const = default;
};

using Decoded = Framed<Reply>;

[[nodiscard]] QByteArray encodeRequest(const QByteArray& message);
/// The message in a line that came without its end.
[[nodiscard]] std::optional<QByteArray> decodeRequest(const QByteArray& line);

/// Finds the first reply in what has arrived so far.
[[nodiscard]] Decoded decodeReply(const QByteArray& input);
[[nodiscard]] QByteArray encodeReply(const Reply& reply);

// Each of these is absent unless the reply has the right type and length.

/// The error mask of an acknowledgement: zero is success.
[[nodiscard]] std::optional<int> decodeAcknowledgement(const Reply& reply);
/// The code that ends a measurement or a calibration.
[[nodiscard]] std::optional<int> decodeOutcome(const Reply& reply);
/// From the reply that lists the parameters.
[[nodiscard]] std::optional<Filter> decodeFilter(const Reply& reply);

struct DeviceData {
    QString name;
    quint32 serialNumber = 0;
    QString software;
};

[[nodiscard]] std::optional<DeviceData> decodeDeviceData(const Reply& reply);
[[nodiscard]] Reply encodeDeviceData(const DeviceData& device);

struct SpectrumData {
    /// Empty if there is an error mask.
    std::vector<double> fractions;
    Filter filter = Filter::None;
    /// Otherwise the values are relative to a paper white.
    bool absolute = true;
    int errorMask = 0;
};

[[nodiscard]] std::optional<SpectrumData> decodeSpectrum(const Reply& reply);
[[nodiscard]] Reply encodeSpectrum(const SpectrumData& spectrum);

/// Single precision, little-endian.
[[nodiscard]] QByteArray encodeFloats(std::span<const double> values);
[[nodiscard]] QByteArray encodeText(const QString& text, qsizetype length);

} // namespace chromapad::instrument::spectrolino
