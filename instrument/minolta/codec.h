#pragma once

#include "instrument/protocol/framing.h"

#include <span>

/// The bytes of Konica Minolta's CM-700d, CM-2600d and CM-3700d protocols, in both directions. They share their
/// framing, and differ in parameters and scale. docs/instruments.md gives the evidence.
namespace chromapad::instrument::minolta {

inline constexpr QByteArrayView lineEnd = "\r\n";

struct Reply {
    /// "OK00", or as "ER07".
    QByteArray code;
    /// The fields after the code, trimmed, for each line.
    QList<QByteArrayList> lines;

    [[nodiscard]] bool succeeded() const { return code.startsWith("OK"); }
    [[nodiscard]] const QByteArrayList& fields() const { return lines.first(); }
    [[nodiscard]] bool operator==(const Reply&) const = default;
};

using Decoded = Framed<Reply>;

/// Finds the first line in what has arrived so far.
[[nodiscard]] Decoded decodeReply(const QByteArray& input);
/// For a measurement, which has no end marker. An error ends it early.
[[nodiscard]] Decoded decodeTwoLines(const QByteArray& input);
[[nodiscard]] QByteArray encodeLine(const QByteArray& code, const QByteArrayList& fields = {});

/// Absent unless there are `count` fields, all whole numbers.
[[nodiscard]] std::optional<std::vector<int>> decodeIntegers(const QByteArrayList& fields, qsizetype count);

/// The CM-700d's 31 values, in which 10000 is 100 %.
[[nodiscard]] std::optional<std::vector<double>> decodeTenThousandths(const QByteArrayList& fields);
[[nodiscard]] QByteArrayList encodeTenThousandths(std::span<const double> fractions);

/// The 39 percentages of the CM-2600d and CM-3700d. They are sent only once and without a checksum, so each must
/// have a point and the decimals or the width of the others, and none may stand far out from both its neighbours.
[[nodiscard]] std::optional<std::vector<double>> decodePercentages(const QByteArrayList& fields);
[[nodiscard]] QByteArrayList encodePercentages(std::span<const double> fractions);
/// In five characters each, as a CM-2600d is inferred to send them.
[[nodiscard]] QByteArrayList encodeNarrowPercentages(std::span<const double> fractions);

} // namespace chromapad::instrument::minolta
