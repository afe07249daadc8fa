#include "instrument/datacolor/codec.h"
#include "instrument/datacolor/simulated_device.h"
#include "instrument/simulation/paper_model.h"
#include "tests/support/fixtures.h"
#include "tests/support/scripted_device.h"

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::instrument::datacolor;
using namespace chromapad::test;

namespace {

const QByteArray measurement = datacolorReply("ENR000xxxx1xxxxs9.23", datacolorBlock(knownPiece(0)));

/// The replies in a stream that arrives in these fragments.
std::vector<Reply> repliesIn(const QList<QByteArray>& fragments) {
    std::vector<Reply> replies;
    QByteArray input;
    for (const QByteArray& fragment : fragments) {
        input += fragment;
        for (Decoded decoded = decodeReply(input); decoded.consumed > 0; decoded = decodeReply(input)) {
            input.remove(0, decoded.consumed);
            if (const auto* reply = std::get_if<Reply>(&decoded.frame)) {
                replies.push_back(*reply);
            }
        }
    }
    return replies;
}

} // namespace

class TestDatacolorCodec : public QObject {
    Q_OBJECT

private slots:
    void commandsHaveTheDocumentedChecksums() {
        for (const QByteArray frame :
             {"S   00B3", "AN  00CF", "GE  00CC", "F00200D8", "B2R 00E6", "W2R 00FB", "M1@ 00DE", "TY  00ED"}) {
            QCOMPARE(encodeCommand(frame.left(4).trimmed()), frame + ":\r\n");
            QCOMPARE(decodeCommand(frame), frame.left(4));
        }
        QCOMPARE(decodeCommand("M1@ ****"), "M1@ ");
        QVERIFY(!decodeCommand("M1@ 00DF"));
        QVERIFY(!decodeCommand(""));
    }

    void eachStatusFieldIsReadFromItsPosition() {
        const QByteArray bytes = datacolorReply("ESB123xxab2cdefm4.56");
        const Reply reply = repliesIn({bytes}).at(0);
        const Status& status = reply.status;
        QCOMPARE(opticsOf(status), (Optics{Specular::Excluded, Aperture::Small, UvMode::Partial, 123}));
        const std::string letters{status.calibration,   status.calibrationError, status.firmwareError,
                                  status.viewer,        status.measurementError, status.specularError,
                                  status.apertureError, status.filterError,      status.model};
        QCOMPARE(letters, "Bab2cdefm");
        QCOMPARE(status.firmware, "4.56");
        QCOMPARE(encodeReply(reply), bytes);
    }

    void dataAreFortyPercentages() {
        QCOMPARE(measurement.size(), 366);
        const QByteArray body = repliesIn({measurement}).at(0).body;
        const std::vector<double> fractions = decodeFractions(body).value();
        QVERIFY(fractions[0] == 0.7 && fractions[1] == 0.703 && fractions[39] == 0.802);
        QCOMPARE(encodeFractions(fractions), body);
        QCOMPARE(decodeFractions(QByteArray(body).replace(",0", "  ")), fractions);
        QVERIFY(!decodeFractions(body.mid(8)));
        QVERIFY(!decodeFractions(QByteArray(body).replace(3, 1, "x")));
    }

    void repliesArriveInFragmentsOrTogether() {
        QList<QByteArray> fragments;
        for (const char byte : "\xFC" + measurement) {
            fragments.append(QByteArray(1, byte));
        }
        fragments.append(measurement + measurement);
        const std::vector<Reply> replies = repliesIn(fragments);
        QCOMPARE(replies.size(), 3U);
        for (const Reply& reply : replies) {
            QCOMPARE(reply.body, datacolorBlock(knownPiece(0)));
        }
    }

    void aReplyThatBrokeOffDoesNotSpoilTheNext() {
        QCOMPARE(repliesIn({measurement.left(100), measurement}).size(), 1U);
    }

    void noFlippedBitPassesForAReply() {
        for (qsizetype bit = 0; bit < 8 * measurement.size(); ++bit) {
            QByteArray damaged = measurement;
            damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ (1 << (bit % 8)));
            QVERIFY2(repliesIn({damaged}).empty(), QByteArray::number(bit));
        }
    }

    void endlessNoiseIsNotHoarded() {
        const QByteArray noise = '*' + QByteArray(5000, '7');
        QCOMPARE(decodeReply(noise).consumed, noise.size());
    }

    void theSimulatorSpeaksTheDocumentedBytes() {
        const auto device = makeSimulatedDevice(std::make_shared<SimulatedPad>(Paper::Office, 1));
        QCOMPARE(device->receive("*:\r\n"), "?");
        QCOMPARE(device->receive("GE  00"), "");
        QCOMPARE(device->receive("CC:\r\n"), datacolorReply("ENR000xxxx1xxxxs1.00"));
        QCOMPARE(device->receive("B2R 00E6:\r\nF002****:\r\n"),
                 datacolorReply("ENB000xxxx1xxxxs1.00") + datacolorReply("ENB002xxxx1xxxxs1.00"));
        QCOMPARE(device->receive("W2R 00FB:\r\n").size(), 366);
        const std::vector<double> fractions =
            decodeFractions(repliesIn({device->receive("*M1@ 00DE:\r\n")}).at(0).body).value();
        QVERIFY(fractions[0] == fractions[6] && fractions[6] != fractions[7]); // cut off at 420 nm
        QVERIFY(fractions[39] == fractions[34] && fractions[34] != fractions[33]);
        QCOMPARE(device->receive("M1@ 00DF:\r\nF256****:\r\nGQ  ****:\r\nZZZZ****:\r\n"), "????");
    }
};

QTEST_GUILESS_MAIN(TestDatacolorCodec)
#include "test_datacolor_codec.moc"
