#pragma once

#include <QByteArrayList>

#include <optional>
#include <span>
#include <variant>
#include <vector>

/// What every codec makes of bytes. Pure functions: no port and no clock.
namespace chromapad::instrument {

/// The instrument did not understand the command, which noise on its way there can cause.
struct Rejected {};
/// A whole frame whose form or checksum is wrong.
struct Damaged {};
struct NeedMoreBytes {};

template <typename Reply>
struct Framed {
    std::variant<NeedMoreBytes, Reply, Rejected, Damaged> frame;
    /// How many bytes to drop from the input, noise ahead of the frame included.
    qsizetype consumed = 0;
};

/// The longest serial reply known, Datacolor's at 5 nm, has 702 bytes.
inline constexpr qsizetype longestReply = 2048;

/// For a frame that began at `start` and has not ended. Endless noise is not hoarded.
template <typename Reply>
[[nodiscard]] Framed<Reply> unfinished(const QByteArray& input, qsizetype start) {
    if (input.size() - start > longestReply) {
        return {.frame = Damaged{}, .consumed = input.size()};
    }
    return {.frame = NeedMoreBytes{}, .consumed = start};
}

/// Whether `input` holds a reply that `wanted` accepts, whatever stands around it.
template <typename Reply>
[[nodiscard]] bool holdsReply(QByteArray input, Framed<Reply> (*decode)(const QByteArray&),
                              bool (*wanted)(const Reply&)) {
    for (Framed<Reply> next = decode(input); next.consumed > 0; next = decode(input.remove(0, next.consumed))) {
        if (const auto* reply = std::get_if<Reply>(&next.frame); reply && wanted(*reply)) {
            return true;
        }
    }
    return false;
}

[[nodiscard]] bool isDigits(QByteArrayView text);
[[nodiscard]] bool isHexadecimal(QByteArrayView text);
/// ASCII without control characters.
[[nodiscard]] bool isPrintable(QByteArrayView text);

/// What stands between commas and white space.
[[nodiscard]] QByteArrayList wordsOf(const QByteArray& text);

/// Wider than noise on a black and than any brightened paper, and narrower than a slipped decimal point.
[[nodiscard]] bool isPossibleFraction(double fraction);

/// Plain decimal numbers times 10^`exponent`. Absent unless there are `count`, and each is a possible fraction.
[[nodiscard]] std::optional<std::vector<double>> decodeDecimals(const QByteArrayList& words, qsizetype count,
                                                                int exponent);
/// Each fraction times `fullScale`.
[[nodiscard]] QByteArrayList encodeDecimals(std::span<const double> fractions, double fullScale, int decimals);

} // namespace chromapad::instrument
