#include "tests/support/programs.h"
#include "ui/plots/chromaticity_plot.h"
#include "ui/plots/lab_plots.h"
#include "ui/plots/plot_view.h"
#include "ui/plots/spectra_plot.h"

#include <QLegendMarker>
#include <QXYSeries>

using namespace chromapad;
using namespace chromapad::test;
using namespace chromapad::ui;
using Extent = ChromaticityPlot::Extent;

namespace {

lab::PadResult knownPad(int pieces, const QString& sample = "R-1") {
    Pad pad{.details = {.sample = sample}};
    for (int index = 0; index < pieces; ++index) {
        pad.readings.push_back({.piece = index + 1, .measurement = knownMeasurement(index)});
    }
    return must(lab::evaluate(pad));
}

PlotData knownData(int pieces = 10) {
    return plotDataOf(std::array{knownPad(pieces)});
}

std::unique_ptr<PlotView> shown(std::unique_ptr<Plot> plot, const PlotData& data, const QSize& size = {700, 420}) {
    auto view = std::make_unique<PlotView>(std::move(plot), "plot");
    view->resize(size);
    view->display(data);
    view->show();
    QCoreApplication::processEvents();
    return view;
}

double scaleRatio(const Plot& plot) {
    const QPointF step = plot.positionOf({1, 1}) - plot.positionOf({0, 0});
    return -step.x() / step.y();
}

QList<QPointF> pointsOf(const Plot& plot, int series) {
    return qobject_cast<QXYSeries*>(plot.series().at(series))->points();
}

} // namespace

class TestPlots : public QObject {
    Q_OBJECT

private slots:
    void scalesAreEqualAtAnySizeAndZoom() {
        for (const QSize& size : {QSize(700, 300), QSize(320, 640)}) {
            for (const auto& view :
                 {shown(std::make_unique<AbPlot>(), knownData(), size),
                  shown(std::make_unique<ChromaticityPlot>(Extent::Whole), knownData(), size),
                  shown(std::make_unique<ChromaticityPlot>(Extent::AroundSamples), knownData(), size)}) {
                CHECK_NEAR(scaleRatio(view->plot()), 1, 0.002);
                view->plot().zoomAbout(view->plot().plotArea().center(), 40);
                CHECK_NEAR(scaleRatio(view->plot()), 1, 0.002);
                view->resize(size.transposed());
                CHECK_NEAR(scaleRatio(view->plot()), 1, 0.002);
            }
        }
    }

    /// The CIE's chromaticity of 520 nm for the 10° observer. For the 2° one it is 0.0743, 0.8338.
    void theLocusIsThatOfTheObserverInUse() {
        PlotData data = knownData();
        const QPointF xy = pointsOf(shown(std::make_unique<ChromaticityPlot>(Extent::Whole), data)->plot(), 0).at(70);
        CHECK_NEAR(xy.x(), 0.1252, 1e-4);
        CHECK_NEAR(xy.y(), 0.8102, 1e-4);
        data.uniformChromaticity = true;
        const QPointF uv = pointsOf(shown(std::make_unique<ChromaticityPlot>(Extent::Whole), data)->plot(), 0).at(70);
        CHECK_NEAR(uv.x(), 0.0402, 1e-4);
        CHECK_NEAR(uv.y(), 0.5846, 1e-4);
    }

    void theInteriorIsColoured() {
        const auto view = shown(std::make_unique<ChromaticityPlot>(Extent::Whole), knownData());
        const QImage image = view->grab().toImage();
        const auto hueAt = [&](const QPointF& xy) {
            return image.pixelColor(view->plot().positionOf(xy).toPoint()).hsvHue();
        };
        CHECK_NEAR(hueAt({0.27, 0.62}), 120, 20);
        CHECK_NEAR(hueAt({0.17, 0.08}), 240, 20);
        CHECK_NEAR(hueAt({0.62, 0.35}), 15, 15);
        QCOMPARE(image.pixelColor(view->plot().positionOf({0.65, 0.75}).toPoint()), QColor(Qt::white));
    }

    void theMagnifiedViewResolvesThePieces() {
        const auto view = shown(std::make_unique<ChromaticityPlot>(Extent::AroundSamples), knownData());
        const QRectF range = view->plot().visibleRange();
        QVERIFY(range.height() < 0.002);
        const PlotData data = knownData();
        for (const lab::PieceResult& piece : data.groups.at(0).pieces) {
            QVERIFY(range.contains(piece.colour->xy.x, piece.colour->xy.y));
        }
    }

    void theCircleHasTheRadiusOfTheMcdm() {
        const auto view = shown(std::make_unique<AbPlot>(), knownData());
        for (const QPointF& point : pointsOf(view->plot(), 0)) {
            CHECK_NEAR(QLineF(point, {knownMean.a, knownMean.b}).length(), knownMcdm, 1e-4);
        }
    }

    void aSinglePieceShowsItsMarker() {
        const auto view = shown(std::make_unique<AbPlot>(), knownData(1));
        const QPoint marker = view->plot().positionOf({0.7331, 2.4049}).toPoint();
        QCOMPARE(view->grab().toImage().pixelColor(marker), PlotStyle::light().colour(0));
    }

    void theReadOutNamesWhatIsUnderThePointer() {
        const auto lightness = shown(std::make_unique<LightnessPlot>(), knownData());
        QCOMPARE(lightness->plot().readOut(lightness->plot().positionOf({10, 90.56})),
                 "Top side, piece 10\nPiece 10   L* 90.57");
        const auto spectra = shown(std::make_unique<SpectraPlot>(), knownData());
        QCOMPARE(spectra->plot().readOut(spectra->plot().positionOf({462, 20})), "Top side: 73.99 % at 460 nm");
    }

    void zoomingKeepsThePointUnderThePointer() {
        const auto view = shown(std::make_unique<SpectraPlot>(), knownData());
        Plot& plot = view->plot();
        const QRectF whole = plot.visibleRange();
        const QPointF pointer = plot.positionOf({460, 74});
        plot.zoomAbout(pointer, 4);
        CHECK_NEAR(plot.visibleRange().width(), whole.width() / 4, 0.01);
        QVERIFY(QLineF(plot.positionOf({460, 74}), pointer).length() < 10);
        plot.zoomAbout(pointer, 0.1);
        QCOMPARE(plot.visibleRange(), whole);
    }

    void aSamplesNameIsTextInTheLegend() {
        const auto view = shown(std::make_unique<AbPlot>(), plotDataOf(std::array{knownPad(2, "<b>&"), knownPad(2)}));
        QCOMPARE(view->plot().legend()->markers().at(1)->label(), "&lt;b&gt;&amp;");
    }

    void savesAsPngSvgAndPdf() {
        const Folder folder;
        const auto view = shown(std::make_unique<SpectraPlot>(), knownData());
        for (const char* name : {"plot.png", "plot.svg", "plot.pdf"}) {
            must(view->save(folder.path(name)));
        }
        QCOMPARE(QImage(folder.path("plot.png")).size(), view->size() * 3);
        CHECK_CONTAINS(contentOf(folder.path("plot.svg")), "Wavelength (nm)");
        CHECK_CONTAINS(pdfPages(folder.path("plot.pdf")).at(0), "Wavelength (nm)");
        CHECK_FAILS(view->save(folder.path("plot.doc")), Input, "plot.doc");
        CHECK_FAILS(view->save(folder.path("absent/plot.png")), Input, "Cannot write");
    }
};

QTEST_MAIN(TestPlots)
#include "test_plots.moc"
