#include "instrument/minolta/codec.h"
#include "instrument/spectrolino/codec.h"
#include "instrument/xrite/codec.h"
#include "tests/support/checks.h"

using namespace chromapad::instrument;

namespace {

template <typename Wanted, typename Reply>
bool is(const Framed<Reply>& decoded) {
    return std::holds_alternative<Wanted>(decoded.frame);
}

template <typename Reply>
Reply replyIn(const Framed<Reply>& decoded) {
    return std::get<Reply>(decoded.frame);
}

/// `count` values, all `rest` but the second.
QByteArrayList values(int count, const QByteArray& rest, const QByteArray& second) {
    QByteArrayList words(count, rest);
    words[1] = second;
    return words;
}

} // namespace

/// The codecs without a checksum. The bytes are those of the published drivers, or follow their descriptions.
class TestCodecs : public QObject {
    Q_OBJECT

private slots:
    void minoltaLinesEndEitherWayAndHaveAnyPadding() {
        using namespace minolta;
        QCOMPARE(encodeLine("CPS", {"0", "1"}), "CPS,0,1\r\n");
        for (const char* line : {"OK02, 1,123\r\n", "\nOK02,1 ,123\r",
                                 "\xFF"
                                 "OK00,45.1OK02,1,123\r\n"}) {
            QCOMPARE(replyIn(decodeReply(line)), (Reply{"OK02", {{"1", "123"}}}));
        }
        QVERIFY(is<NeedMoreBytes>(decodeReply("OK00,1")));
        QVERIFY(is<Rejected>(decodeReply("ER00\r\n")));
        for (const char* line : {"OK0\r", "OK000\r", "0K00\r", "OK00,\x01\r", "OKAY\r"}) {
            QVERIFY2(is<Damaged>(decodeReply(line)), line);
        }
    }

    void aMinoltaMeasurementIsTwoLinesOrAnError() {
        using namespace minolta;
        QVERIFY(is<NeedMoreBytes>(decodeTwoLines("OK00,1\r\nOK00,")));
        QCOMPARE(replyIn(decodeTwoLines("OK02,1\r\nOK00,2\r\n")), (Reply{"OK02", {{"1"}, {"2"}}}));
        QCOMPARE(replyIn(decodeTwoLines("ER07\r\n")).code, "ER07");
        QCOMPARE(replyIn(decodeTwoLines("OK00,1\r\nER05\r\n")).code, "ER05");
    }

    void minoltaScalesAreNotConfused() {
        using namespace minolta;
        QCOMPARE(decodeTenThousandths(values(31, "8512", "08630")).value()[1], 0.863);
        QVERIFY(!decodeTenThousandths(values(31, "85.12", "86.30")));
        QVERIFY(!decodeTenThousandths(values(30, "8512", "8630")));
        QCOMPARE(decodePercentages(values(39, "45.10", "52.33")).value()[1], 0.5233);
        QVERIFY(!decodePercentages(values(39, "4510", "5233")));
        QVERIFY(!decodePercentages(values(39, "45", "52")));
    }

    void damageToAMinoltaPercentageIsSeenWhereItsFormAllows() {
        for (const char* damaged :
             {"5233", "52.3", "52.333", "2.33", "92.33", "552.33", "", "5e.33", "52.3.", "-52.33"}) {
            QVERIFY2(!minolta::decodePercentages(values(39, "45.10", damaged)), damaged);
        }
        // The limit that the manual states.
        QVERIFY(minolta::decodePercentages(values(39, "45.10", "53.33")));
    }

    void aMinoltaPercentageMayGiveUpDecimalsToKeepItsWidth() {
        using namespace minolta;
        const auto decoded = [](const QByteArray& first, const QByteArray& third) {
            const QByteArray line =
                "OK00," + first + ",88.20," + third + ",112.3" + QByteArray(",99.50").repeated(35) + "\r\n";
            return decodePercentages(replyIn(decodeReply(line)).fields());
        };
        for (const char* dark : {" 8.20", "08.20", "8.200"}) {
            const std::vector<double> fractions = decoded(dark, "104.6").value();
            QCOMPARE(std::vector(fractions.begin(), fractions.begin() + 5),
                     (std::vector{0.082, 0.882, 1.046, 1.123, 0.995}));
        }
        // Each is near enough to its neighbours, so only its form can give it away.
        for (const char* damaged : {"104.", "99.5", "104", "00104", "104.66"}) {
            QVERIFY2(!decoded(" 8.20", damaged), damaged);
        }
        QCOMPARE(encodeNarrowPercentages(std::vector{0.082, 0.882, 0.99996, 1.123}),
                 (QByteArrayList{" 8.20", "88.20", "100.0", "112.3"}));
    }

    void anXriteReplyEndsAtItsStatus() {
        using namespace xrite;
        QCOMPARE(replyIn(decodeReply("<00>")), Reply{});
        QCOMPARE(replyIn(decodeReply("\r\n<03>\r\n78.12,80.45 86.90\r\n<3b>")),
                 (Reply{{"78.12", "80.45", "86.90"}, 0x3B}));
        QCOMPARE(encodeReply({{"78.12", "80.45"}, 0}), "78.12,80.45\r\n<00>\r\n");
        QVERIFY(is<NeedMoreBytes>(decodeReply("78.12\r\n<00")));
        QVERIFY(is<Rejected>(decodeReply("<11>")));
        for (const char* reply : {">", "<0>", "<0G>", "00>", "78\xB0.12<00>"}) {
            QVERIFY2(is<Damaged>(decodeReply(reply)), reply);
        }
        QCOMPARE(decodeFractions(values(31, "78.12", "80.45")).value()[1], 0.8045);
        QVERIFY(!decodeFractions(values(32, "78.12", "80.45")));
        QVERIFY(!decodeFractions(values(31, "78.12", "8045")));
        QVERIFY(!decodeFractions(values(31, "78.12", "nan")));
    }

    void spectrolinoMessagesTravelInHexadecimal() {
        using namespace spectrolino;
        QCOMPARE(encodeRequest("\x4D\x9B"), ";4D9B\r\n");
        QCOMPARE(decodeRequest(";;4D9B"), "\x4D\x9B");
        QCOMPARE(decodeAcknowledgement(replyIn(decodeReply(":1F0080\r\n"))), 0x8000);
        QCOMPARE(decodeOutcome(replyIn(decodeReply("x:1F:2513\r\n"))), 0x13);
        QCOMPARE(decodeFilter(replyIn(decodeReply(":0B0101030005\r\n"))), Filter::UvCut);
        QVERIFY(!decodeOutcome(replyIn(decodeReply(":251300\r\n"))));
        QVERIFY(is<Rejected>(decodeReply(":2604\r\n")));
        for (const char* reply : {":\r\n", ":251\r\n", ":25 3\r\n", ":1f0000\r\n"}) {
            QVERIFY2(is<Damaged>(decodeReply(reply)), reply);
        }
    }

    void aSpectrolinoSpectrumIs36LittleEndianFloats() {
        using namespace spectrolino;
        // In IEEE 754, 0.75 is 3F400000 and 0.875 is 3F600000.
        const QByteArray line = ":B90900" + QByteArray("0000403F").repeated(35) + "0000603F" + "010501020000\r\n";
        QCOMPARE(line.size(), 309);
        const SpectrumData data = decodeSpectrum(replyIn(decodeReply(line))).value();
        QVERIFY(data.fractions[0] == 0.75);
        QVERIFY(data.fractions[35] == 0.875);
        QVERIFY(data.absolute);
        QCOMPARE(data.filter, Filter::UvCut);
        QCOMPARE(encodeReply(encodeSpectrum(data)), line);
        for (const char* last : {"0000C07F", "0000807F", "0000604F", "00603F"}) {
            QVERIFY2(!decodeSpectrum(replyIn(decodeReply(QByteArray(line).replace("0000603F", last)))), last);
        }
    }

    void endlessNoiseIsNotHoarded() {
        const QByteArray noise = ':' + QByteArray(5000, '7');
        QCOMPARE(minolta::decodeReply(noise).consumed, noise.size());
        QCOMPARE(minolta::decodeTwoLines("OK00\r" + noise).consumed, noise.size() + 5);
        QCOMPARE(xrite::decodeReply(noise).consumed, noise.size());
        QCOMPARE(spectrolino::decodeReply(noise).consumed, noise.size());
    }
};

QTEST_GUILESS_MAIN(TestCodecs)
#include "test_codecs.moc"
