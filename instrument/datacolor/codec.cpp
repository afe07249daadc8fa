#include "instrument/datacolor/codec.h"

#include <algorithm>

namespace chromapad::instrument::datacolor {
namespace {

constexpr qsizetype commandLength = 4;
constexpr qsizetype checksumLength = 4;
constexpr qsizetype statusLength = 20;
constexpr QByteArrayView lineEnd = "\r\n";

constexpr std::array<std::pair<Specular, char>, 2> specularLetters{
    {{Specular::Included, 'I'}, {Specular::Excluded, 'E'}}};
constexpr std::array<std::pair<Aperture, char>, 6> apertureLetters{{{Aperture::Large, 'N'},
                                                                    {Aperture::Small, 'S'},
                                                                    {Aperture::UltraSmall, 'U'},
                                                                    {Aperture::ExtraLarge, 'X'},
                                                                    {Aperture::Medium, 'M'},
                                                                    {Aperture::ExtraUltraSmall, 'A'}}};
constexpr std::array fixedFilters{UvMode::Included, UvMode::CutOff400, UvMode::CutOff420, UvMode::CutOff460};

template <typename Enum, std::size_t Size>
Enum settingFor(const std::array<std::pair<Enum, char>, Size>& letters, char letter) {
    const auto found = std::ranges::find(letters, letter, &std::pair<Enum, char>::second);
    return found == letters.end() ? Enum::Unknown : found->first;
}

template <typename Enum, std::size_t Size>
std::optional<char> letterIn(const std::array<std::pair<Enum, char>, Size>& letters, Enum setting) {
    const auto found = std::ranges::find(letters, setting, &std::pair<Enum, char>::first);
    return found == letters.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Status> decodeStatus(const QByteArray& text) {
    const QByteArray filter = text.mid(3, 3);
    if (!isDigits(filter)) {
        return std::nullopt;
    }
    return Status{.specular = text[0],
                  .aperture = text[1],
                  .calibration = text[2],
                  .filter = filter.toInt(),
                  .calibrationError = text[8],
                  .firmwareError = text[9],
                  .viewer = text[10],
                  .measurementError = text[11],
                  .specularError = text[12],
                  .apertureError = text[13],
                  .filterError = text[14],
                  .model = text[15],
                  .firmware = text.mid(16, 4)};
}

QByteArray encodeStatus(const Status& s) {
    return QByteArray() + s.specular + s.aperture + s.calibration + filterDigits(s.filter) + "xx" + s.calibrationError +
           s.firmwareError + s.viewer + s.measurementError + s.specularError + s.apertureError + s.filterError +
           s.model + s.firmware;
}

/// `frame` is what lies between the star and the terminator.
std::optional<Reply> decodeFrame(const QByteArray& frame) {
    if (frame.size() < statusLength + checksumLength) {
        return std::nullopt;
    }
    const QByteArray summed = frame.chopped(checksumLength);
    const QByteArray rest = summed.mid(statusLength);
    const auto status = decodeStatus(summed);
    if (checksum(summed) != frame.right(checksumLength) || !status || !(rest.isEmpty() || rest.startsWith(lineEnd))) {
        return std::nullopt;
    }
    return Reply{.status = *status, .body = rest.mid(lineEnd.size())};
}

} // namespace

QByteArray checksum(QByteArrayView bytes) {
    unsigned sum = 0;
    for (const char byte : bytes) {
        sum += static_cast<unsigned char>(byte);
    }
    return QByteArray::number(sum & 0xFFFFU, 16).toUpper().rightJustified(checksumLength, '0');
}

QByteArray encodeCommand(const QByteArray& command) {
    QByteArray padded = command.leftJustified(commandLength, ' ');
    return padded.append(checksum(padded)).append(terminator);
}

std::optional<QByteArray> decodeCommand(const QByteArray& frame) {
    const QByteArray command = frame.left(std::max(commandLength, frame.size() - checksumLength));
    const QByteArray sum = frame.mid(command.size());
    // The manual lets four stars stand for any checksum.
    return sum == checksum(command) || sum == "****" ? std::optional(command) : std::nullopt;
}

Decoded decodeReply(const QByteArray& input) {
    const qsizetype start =
        std::ranges::find_if(input, [](char byte) { return byte == '*' || byte == '?'; }) - input.begin();
    if (start == input.size()) {
        return {.frame = NeedMoreBytes{}, .consumed = start};
    }
    if (input[start] == '?') {
        return {.frame = Rejected{}, .consumed = start + 1};
    }
    const qsizetype end = input.indexOf(terminator, start);
    if (end < 0) {
        return unfinished<Reply>(input, start);
    }
    // A reply holds no second star, so any earlier one was noise or the head of a reply that broke off.
    const qsizetype star = input.lastIndexOf('*', end);
    Decoded decoded{.frame = Damaged{}, .consumed = end + terminator.size()};
    if (auto reply = decodeFrame(input.mid(star + 1, end - star - 1))) {
        decoded.frame = std::move(*reply);
    }
    return decoded;
}

QByteArray encodeReply(const Reply& reply) {
    QByteArray summed = encodeStatus(reply.status);
    if (!reply.body.isEmpty()) {
        summed.append(lineEnd).append(reply.body);
    }
    return '*' + summed + checksum(summed) + terminator.toByteArray();
}

std::optional<std::vector<double>> decodeFractions(const QByteArray& body, const Bands& measured) {
    const QByteArrayList words = wordsOf(body);
    if (words.size() != static_cast<qsizetype>(measured.valuesSent())) {
        return std::nullopt;
    }
    const int skipped = (measured.firstNm - firstWavelength) / measured.step;
    const int count = (measured.lastNm - measured.firstNm) / measured.step + 1;
    return decodeDecimals(words.mid(skipped, count), count, -2);
}

QByteArray encodeFractions(std::span<const double> fractions) {
    constexpr std::size_t valuesPerLine = 5;
    QByteArray body;
    for (std::size_t band = 0; band < fractions.size(); ++band) {
        body +=
            QByteArray::number(std::clamp(100 * fractions[band], 0.0, 999.999), 'f', 3).rightJustified(7, '0') + ',';
        if ((band + 1) % valuesPerLine == 0) {
            body.append(lineEnd);
        }
    }
    return body;
}

TypePlate decodeTypePlate(const QByteArray& body) {
    return {.model = QString::fromLatin1(body.left(20)).simplified(),
            .serialNumber = QString::fromLatin1(body.mid(40, 10)).simplified()};
}

QByteArray encodeTypePlate(const TypePlate& plate) {
    return plate.model.toLatin1().leftJustified(40, ' ', true) +
           plate.serialNumber.toLatin1().leftJustified(10, ' ', true) + lineEnd.toByteArray();
}

Optics opticsOf(const Status& status) {
    const bool adjustable = status.filter >= firstAdjustableFilter;
    return {.specular = settingFor(specularLetters, status.specular),
            .aperture = settingFor(apertureLetters, status.aperture),
            .uv = adjustable ? UvMode::Partial : fixedFilters.at(static_cast<std::size_t>(status.filter)),
            .uvPosition = adjustable ? std::optional(status.filter) : std::nullopt};
}

std::optional<char> letterFor(Specular specular) {
    return letterIn(specularLetters, specular);
}

std::optional<char> letterFor(Aperture aperture) {
    return letterIn(apertureLetters, aperture);
}

std::optional<int> filterFor(const Optics& optics) {
    if (const auto* fixed = std::ranges::find(fixedFilters, optics.uv); fixed != fixedFilters.end()) {
        return static_cast<int>(fixed - fixedFilters.begin());
    }
    const bool inRange = optics.uvPosition >= firstAdjustableFilter && optics.uvPosition <= lastAdjustableFilter;
    return inRange ? optics.uvPosition : std::nullopt;
}

QByteArray filterDigits(int filter) {
    return QByteArray::number(filter).rightJustified(3, '0');
}

int firstLitNm(const Status& status) {
    constexpr std::array cutOffs{firstWavelength, 400, 420, 460};
    const bool isFixed = status.filter >= 0 && status.filter < firstAdjustableFilter;
    return isFixed ? cutOffs.at(static_cast<std::size_t>(status.filter)) : firstWavelength;
}

} // namespace chromapad::instrument::datacolor
