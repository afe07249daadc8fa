#include "tests/fuzz/targets.h"

#include <QRandomGenerator>
#include <QTest>

using namespace chromapad::test;

namespace {

QByteArray mutated(QByteArray bytes, const QByteArray& other, QRandomGenerator& random) {
    static const QByteArrayList tokens{
        "\"", ",", ";", "\t", "\n", "\r", "-", "1e999", "nan", "99999999999", "<", "%", QByteArray(1, '\0')};
    for (int edits = random.bounded(1, 5); edits > 0 && !bytes.isEmpty(); --edits) {
        const qsizetype at = random.bounded(bytes.size());
        const int length = random.bounded(1, 40);
        switch (random.bounded(5)) {
        case 0:
            bytes[at] = static_cast<char>(random.bounded(256));
            break;
        case 1:
            bytes.remove(at, length);
            break;
        case 2:
            bytes.insert(at, tokens[random.bounded(tokens.size())]);
            break;
        case 3:
            bytes.insert(at, other.mid(random.bounded(other.size()), length));
            break;
        default:
            bytes.truncate(at);
        }
    }
    return bytes;
}

} // namespace

/// The fuzzers' targets under a short, repeatable run of damaged inputs.
class TestMutations : public QObject {
    Q_OBJECT

private slots:
    void damagedInputIsRefusedOrSound_data() {
        QTest::addColumn<FuzzTarget>("target");
        for (const FuzzTarget& target : fuzzTargets()) {
            QTest::newRow(target.name) << target;
        }
    }

    void damagedInputIsRefusedOrSound() {
        QFETCH(FuzzTarget, target);
        for (const QByteArray& seed : target.seeds) {
            QVERIFY2(target.run(seed), seed.left(200).constData());
        }
        QRandomGenerator random(5631);
        const auto anySeed = [&] { return target.seeds[random.bounded(target.seeds.size())]; };
        int refused = 0;
        for (int round = 0; round < 3000; ++round) {
            const QByteArray seed = anySeed();
            refused += target.run(mutated(seed, anySeed(), random)) ? 0 : 1;
        }
        QCOMPARE_GT(refused, 0);
    }
};

QTEST_GUILESS_MAIN(TestMutations)
#include "test_mutations.moc"
