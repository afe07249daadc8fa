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
        QVERIFY(fractions[0] == 0.7);
        QVERIFY(fractions[1] == 0.703);
        QVERIFY(fractions[39] == 0.802);
        QCOMPARE(encodeFractions(fractions), body);
        QCOMPARE(decodeFractions(QByteArray(body).replace(",0", "  ")), fractions);
        QVERIFY(!decodeFractions(body.mid(8)));
        QVERIFY(!decodeFractions(QByteArray(body).replace(3, 1, "x")));
    }

    void onlyMeasuredBandsAreChecked() {
        const Bands measured{.firstNm = 420, .lastNm = 700};
        for (const char* wild : {"412.500", "-55.000", "-------"}) {
            for (int nm = 360; nm <= 750; nm += 10) {
                QByteArrayList values(40, "080.000");
                values[(nm - 360) / 10] = wild;
                const auto fractions = decodeFractions(values.join(','), measured);
                QCOMPARE(fractions, nm < 420 || nm > 700 ? std::optional(std::vector(29, 0.8)) : std::nullopt);
            }
        }
        // A value too few would shift every wavelength.
        QVERIFY(!decodeFractions(QByteArrayList(39, "080.000").join(','), measured));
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
        const QByteArrayList values = wordsOf(repliesIn({device->receive("*M1@ 00DE:\r\n")}).at(0).body);
        QCOMPARE(values.first(5), QByteArrayList(5, "000.000")); // cut off at 420 nm
        QVERIFY(values[5].toDouble() > 300);
        QVERIFY(values[6].toDouble() < 100);
        QVERIFY(values[39] == values[34]);
        QVERIFY(values[34] != values[33]);
        QCOMPARE(device->receive("M1@ 00DF:\r\nF256****:\r\nGQ  ****:\r\nZZZZ****:\r\n"), "????");
    }
};

QTEST_GUILESS_MAIN(TestDatacolorCodec)
#include "test_datacolor_codec.moc"
