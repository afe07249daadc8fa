#pragma once

#include "instrument/protocol/framing.h"

#include <span>

/// The bytes of X-Rite's Remote Control Interface, in both directions. docs/instruments.md gives the evidence.
namespace chromapad::instrument::xrite {

inline constexpr char commandEnd = '\r';

inline constexpr int firstWavelength = 400;
inline constexpr int wavelengthStep = 10;
inline constexpr int bandCount = 31;

struct Reply {
    /// What precedes the status, split at commas and white space.
    QByteArrayList words;
    int status = 0;

    /// 01 and 02 announce the end of a measurement and of a calibration.
    [[nodiscard]] bool succeeded() const { return status <= 0x02; }
    [[nodiscard]] bool operator==(const Reply&) const = default;
};

using Decoded = Framed<Reply>;

/// Finds the first reply in what has arrived so far. Reports of a key press or of loaded defaults are passed over.
[[nodiscard]] Decoded decodeReply(const QByteArray& input);
[[nodiscard]] QByteArray encodeReply(const Reply& reply);

/// Percentages as fractions. Absent unless there are exactly 31.
[[nodiscard]] std::optional<std::vector<double>> decodeFractions(const QByteArrayList& words);
[[nodiscard]] QByteArrayList encodeFractions(std::span<const double> fractions);

} // namespace chromapad::instrument::xrite
