#include "core/lab/files/file_import.h"
#include "core/lab/files/file_pads.h"
#include "tests/support/checks.h"
#include "tests/support/random_layout.h"

#include <QRandomGenerator>

using namespace chromapad;
using namespace chromapad::test;

namespace {

Result<lab::FilePads> read(const QByteArray& text, const exchange::Layout& layout) {
    const lab::FileStatement statement{.illuminant = colorimetry::Illuminant::D65,
                                       .observer = colorimetry::Observer::Cie1964,
                                       .teaching = {.taught = layout}};
    return lab::readStatedTable(text, statement).and_then([](const exchange::SampleFile& file) {
        return lab::padsOf(file, lab::arrange(file, {.grouping = lab::Grouping::Auto, .sample = "file"}),
                           {.grouping = lab::Grouping::Auto});
    });
}

KnownPad asKnown(const Pad& pad) {
    KnownPad known{pad.details.sample, pad.details.machine, pad.sampledAt(), {}};
    for (const Reading& reading : pad.readings) {
        KnownPiece& piece = known.pieces.emplace_back(KnownPiece{.side = reading.side});
        for (const double value : reading.measurement.values()) {
            piece.values.push_back(reading.measurement.spectrum ? 100 * value : value);
        }
        for (const auto& [property, figure] : reading.measurement.figures) {
            piece.values.push_back(figure);
        }
    }
    return known;
}

QString textOf(const KnownPad& pad) {
    QString text = QStringList{pad.reel, pad.machine, pad.time.toString(Qt::ISODate)}.join(u' ');
    for (const KnownPiece& piece : pad.pieces) {
        text += " | " + keyOf(piece.side);
        std::ranges::for_each(piece.values, [&text](double value) { text += u' ' + QString::number(value, 'f', 6); });
    }
    return text;
}

/// What stands in the columns that are named as unused cannot be expected.
KnownPad withoutUnused(KnownPad pad, const WrittenPads& written, const QStringList& unused) {
    QStringList roles;
    for (const QString& heading : unused) {
        roles.append(written.answers.roles.value(heading).key);
    }
    pad.reel = roles.contains("sample") ? "file" : pad.reel;
    pad.machine = roles.contains("machine") ? QString() : pad.machine;
    for (KnownPiece& piece : pad.pieces) {
        piece.values.resize(piece.values.size() - (roles.contains("opacity") ? 2 : 0));
    }
    return pad;
}

/// Empty if there is none.
QString differenceOf(const lab::FilePads& made, const WrittenPads& written) {
    if (made.pads.size() != written.pads.size()) {
        return QString("%1 pads for %2").arg(made.pads.size()).arg(written.pads.size());
    }
    for (std::size_t index = 0; index < made.pads.size(); ++index) {
        const QString actual = textOf(asKnown(made.pads[index]));
        const QString expected = textOf(withoutUnused(written.pads[index], written, made.unused.columns));
        if (actual != expected) {
            return actual + "\nfor\n" + expected;
        }
    }
    return {};
}

} // namespace

/// Each file is read back exactly or draws a question, and is read exactly once that is answered.
class TestRandomLayouts : public QObject {
    Q_OBJECT

private slots:
    void noneIsMisread() {
        constexpr int files = 3000;
        int known = 0;
        int readAtOnce = 0;
        QStringList faults;
        for (quint32 seed = 1; seed <= files; ++seed) {
            QRandomGenerator random(seed);
            const WrittenPads written = writeRandomPads(random);
            const auto untaught = read(written.text, {});
            const auto taught = read(written.text, written.answers);
            QString fault = taught ? differenceOf(*taught, written) : taught.error().message();
            if (taught && std::ranges::any_of(taught->unused.columns, [&](const QString& heading) {
                    return written.answers.roles.contains(heading);
                })) {
                fault = "a column that was taught is not used";
            }
            if (fault.isEmpty() && (untaught || untaught.error().code != Error::Code::Question)) {
                fault = untaught ? differenceOf(*untaught, written) : untaught.error().message();
                fault.prepend(fault.isEmpty() ? "" : "untaught: ");
            }
            if (!fault.isEmpty()) {
                faults.append(QString("seed %1: %2\n%3").arg(seed).arg(fault, QString::fromUtf8(written.text)));
            }
            known += written.isForeign ? 0 : 1;
            readAtOnce += untaught && !written.isForeign ? 1 : 0;
        }
        for (const QString& fault : faults.mid(0, 400)) {
            qWarning("%s", qPrintable(fault));
        }
        QCOMPARE(faults.size(), 0);
        qInfo("%d of %d English and German files needed no answer", readAtOnce, known);
        // Asking about everything would pass the rest.
        QCOMPARE_GT(readAtOnce, known * 4 / 5);
    }
};

QTEST_GUILESS_MAIN(TestRandomLayouts)
#include "test_random_layouts.moc"
