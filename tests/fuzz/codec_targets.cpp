#include "instrument/datacolor/codec.h"
#include "instrument/feeds/line_format.h"
#include "instrument/minolta/codec.h"
#include "instrument/spectrolino/codec.h"
#include "instrument/spotread/codec.h"
#include "instrument/traffic/traffic_log.h"
#include "instrument/xrite/codec.h"
#include "tests/fuzz/targets.h"

#include <algorithm>

namespace chromapad::test {
namespace {

using namespace instrument;

void require(bool sound) {
    if (!sound) {
        qFatal("A codec's result is unsound");
    }
}

/// Whether there are fractions, having checked any that there are.
bool checked(const std::optional<std::vector<double>>& fractions, std::size_t count) {
    require(!fractions || (fractions->size() == count && std::ranges::all_of(*fractions, isPossibleFraction)));
    return fractions.has_value();
}

/// Decodes frame after frame, as a driver does. Returns whether `use` made sense of any reply.
template <typename Reply, typename Use>
bool decodeAll(QByteArray input, Framed<Reply> (*decode)(const QByteArray&), Use use) {
    bool understood = false;
    for (;;) {
        const Framed<Reply> next = decode(input);
        require(next.consumed >= 0 && next.consumed <= input.size());
        if (std::holds_alternative<NeedMoreBytes>(next.frame)) {
            return understood;
        }
        require(next.consumed > 0);
        input.remove(0, next.consumed);
        if (const auto* reply = std::get_if<Reply>(&next.frame)) {
            understood = use(*reply) || understood;
        }
    }
}

bool runDatacolor(const QByteArray& input) {
    using namespace datacolor;
    const auto use = [](const Reply& reply) {
        std::ignore = opticsOf(reply.status);
        require(firstLitNm(reply.status) >= firstWavelength);
        const bool coarse = checked(decodeFractions(reply.body), bandCount);
        const bool fine = checked(decodeFractions(reply.body, {.lastNm = 700, .step = 5}), 69);
        const bool cutOff = checked(decodeFractions(reply.body, {.firstNm = 420, .lastNm = 700}), 29);
        return coarse || fine || cutOff || !decodeTypePlate(reply.body).serialNumber.isEmpty();
    };
    std::ignore = decodeCommand(input);
    // Mutations rarely keep a checksum right, so the input is also tried with its own.
    const QByteArray summed = input.mid(1, input.size() - 8);
    decodeAll('*' + summed + checksum(summed) + terminator.toByteArray(), decodeReply, use);
    return decodeAll(input, decodeReply, use);
}

bool runMinolta(const QByteArray& input) {
    using namespace minolta;
    const auto use = [](const Reply& reply) {
        require(!reply.lines.isEmpty());
        const bool integers = checked(decodeTenThousandths(reply.fields()), 31);
        const bool percentages = checked(decodePercentages(reply.lines.last()), 39);
        return integers || percentages || decodeIntegers(reply.fields(), 8);
    };
    const bool twoLines = decodeAll(input, decodeTwoLines, use);
    return decodeAll(input, decodeReply, use) || twoLines;
}

bool runXrite(const QByteArray& input) {
    using namespace xrite;
    return decodeAll(input, decodeReply, [](const Reply& reply) {
        require(std::get<Reply>(decodeReply(encodeReply(reply)).frame) == reply);
        return checked(decodeFractions(reply.words), bandCount);
    });
}

bool runSpectrolino(const QByteArray& input) {
    using namespace spectrolino;
    std::ignore = decodeRequest(input);
    return decodeAll(input, decodeReply, [](const Reply& reply) {
        const auto spectrum = decodeSpectrum(reply);
        return (spectrum && checked(spectrum->fractions, spectrum->errorMask == 0 ? bandCount : 0)) ||
               decodeDeviceData(reply) || decodeAcknowledgement(reply) || decodeOutcome(reply) || decodeFilter(reply);
    });
}

bool runSpotread(const QByteArray& input) {
    using namespace spotread;
    const bool measured = decodeAll(input, decodeTurn, [](const Turn& turn) {
        const auto spectrum = decodeSpectrum(turn.text);
        require(!spectrum || std::ranges::all_of(spectrum->fractions(), isPossibleFraction));
        return spectrum || !decodeField(turn.text, {"Device"}).isEmpty() || !decodeComplaint(turn.text).isEmpty();
    });
    return portNumber(decodePortList(input), {}) || measured;
}

bool runTrafficLog(const QByteArray& input) {
    const auto entries = TrafficLog::parse(input);
    for (TrafficEntry entry : entries.value_or(std::vector<TrafficEntry>())) {
        // The bytes must survive another save; a time such as 24:00 on the last day of 9999 need not.
        entry.at = QDateTime::fromSecsSinceEpoch(0, Qt::UTC);
        require(TrafficLog::parse(TrafficLog::lineOf(entry)) == std::vector{entry});
    }
    return entries.has_value();
}

bool runText(const QByteArray& input) {
    const bool isLog = runTrafficLog(input);
    return runSpotread(input) || isLog;
}

std::vector<double> slope(std::size_t count) {
    std::vector<double> fractions(count);
    for (std::size_t band = 0; band < count; ++band) {
        fractions[band] = 0.7 + 0.0031 * static_cast<double>(band);
    }
    return fractions;
}

/// What the line holds, the sample's lines with form feeds between them, and then lines to read.
bool runListener(const QByteArray& input) {
    const QStringList lines = QString::fromLatin1(input).split(u'\n');
    const FeedSettings settings{.holds = lines.value(0), .sampleLine = lines.value(1).replace(u'\f', u'\n')};
    std::ignore = LineFormat::tableOfSample(settings);
    auto format = LineFormat::learn(settings);
    for (const QString& line : format ? lines : QStringList()) {
        if (const auto reading = format->read(line); reading && *reading) {
            require(std::ranges::all_of((*reading)->measurement.values(),
                                        [](double value) { return std::isfinite(value); }));
        }
    }
    return format.has_value();
}

} // namespace

std::vector<FuzzTarget> codecTargets() {
    const QByteArray minoltaLine = minolta::encodeLine("OK00", minolta::encodePercentages(slope(39)));
    return {
        {"datacolor",
         runDatacolor,
         {datacolor::encodeReply({.body = datacolor::encodeFractions(slope(datacolor::bandCount))}),
          "\xFC?" + datacolor::encodeReply({.body = datacolor::encodeFractions(slope(datacolor::fineBandCount))}),
          datacolor::encodeReply({.body = datacolor::encodeTypePlate({"800", "4711"})})}},
        {"minolta",
         runMinolta,
         {minoltaLine + minoltaLine, "OK00, 8.20,88.20,104.6" + QByteArray(",99.50").repeated(36) + "\r\n",
          minolta::encodeLine("OK02", minolta::encodeTenThousandths(slope(31))),
          "ER35\r\nER00\rOK00,1,0,3,4000,0,0,0,0\r\n"}},
        {"xrite",
         runXrite,
         {"<03>\r\n<11>\r\n4711\r\n<3b>\r\n" + xrite::encodeReply({.words = xrite::encodeFractions(slope(31))})}},
        {"spectrolino",
         runSpectrolino,
         {spectrolino::encodeReply(spectrolino::encodeSpectrum({.fractions = slope(36)})),
          spectrolino::encodeReply(spectrolino::encodeDeviceData({"Spectrolino", 4711, "1.00"})),
          ":2604\r\n:1F0000\r\n:2513\r\n:0B0101030001\r\n"}},
        {"listener",
         runListener,
         {"\n#12 L*= 92.41 a*= 1.20 b*=- 3.75\n#13 L*= 92.00 a*=-1.20 b*= 3.75\n",
          "xyz\n80,1;85,0;90,2\n80,2;85,1;90,3",
          "400:20:700\n" + QByteArray("85.25,").repeated(16) + '\n' + QByteArray("8.50,").repeated(16)}},
        {"spotread-and-log",
         runText,
         {"Spectrum from 380.000 to 400.000 nm in 3 steps\n70, 7.05e1, 71\nany other key to take a reading: ",
          "Device: Spectrolino\n or hit Esc or Q to abort: \nGot fatal error 'a' (b)\n",
          " -c listno\n    1 = 'usb (i1 Pro)'\n    2 = '/dev/ttyS9'\n",
          "# log\n2026-03-14T06:30:00.000Z > S   00B3:\\r\\n\n2026-03-14T06:30:00.020Z < \\xFC?\\x20\n"}},
    };
}

} // namespace chromapad::test
