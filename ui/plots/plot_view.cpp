#include "ui/plots/plot_view.h"

#include "core/model/files.h"

#include <QBuffer>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QWheelEvent>

#include <cmath>

namespace chromapad::ui {

PlotView::PlotView(std::unique_ptr<Plot> plot, const QString& name, QWidget* parent)
    : QChartView(plot.get(), parent), m_plot(plot.release()), m_readOut(new QLabel(this)) {
    setAccessibleName(name);
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMouseTracking(true);
    // The layout's stretch factors share out the room, whatever the legend would like.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_readOut->setObjectName("readOut");
    m_readOut->setTextFormat(Qt::PlainText);
    m_readOut->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_readOut->hide();
}

void PlotView::display(PlotData content) {
    m_data = std::move(content);
    m_stale = true;
    redrawIfShown();
}

void PlotView::redrawIfShown() {
    if (m_stale && isVisible()) {
        m_stale = false;
        const bool dark = palette().color(QPalette::Text).lightness() > 128;
        m_plot->display(m_data, dark ? PlotStyle::dark() : PlotStyle::light());
    }
}

Result<void> PlotView::save(const QString& path) {
    const QSize size = m_plot->size().toSize();
    const auto paintOn = [this](QPaintDevice& device) {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        scene()->render(&painter, QRectF(0, 0, device.width(), device.height()), m_plot->geometry());
    };
    const QString suffix = QFileInfo(path).suffix().toLower();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (suffix == "png") {
        QImage image(size * 3, QImage::Format_RGB32);
        paintOn(image);
        image.save(&buffer, "PNG");
    } else if (suffix == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        svg.setTitle(accessibleName());
        paintOn(svg);
    } else if (suffix == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setPageSize(QPageSize(size, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        pdf.setTitle(accessibleName());
        paintOn(pdf);
    } else {
        return fail(Error::Code::Input, tr("A plot cannot be saved as “%1”.").arg(QFileInfo(path).fileName()),
                    tr("End the name with .png, .svg or .pdf."));
    }
    return writeFile(path, buffer.data());
}

void PlotView::askAndSave() {
    QFileDialog dialog(this, tr("Save plot"), fileNamePart(accessibleName()));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters({"PNG (*.png)", "SVG (*.svg)", "PDF (*.pdf)"});
    dialog.setDefaultSuffix("png");
    connect(&dialog, &QFileDialog::filterSelected, this,
            [&dialog](const QString& filter) { dialog.setDefaultSuffix(filter.left(3).toLower()); });
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    if (const auto saved = save(dialog.selectedFiles().constFirst()); !saved) {
        QMessageBox box(QMessageBox::Warning, tr("Save plot"), saved.error().message(), QMessageBox::Ok, this);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
}

void PlotView::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    m_plot->fitAxes();
}

void PlotView::showEvent(QShowEvent* event) {
    QChartView::showEvent(event);
    redrawIfShown();
}

void PlotView::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        m_stale = true;
        redrawIfShown();
    }
}

void PlotView::wheelEvent(QWheelEvent* event) {
    constexpr double oneNotch = 120;
    m_plot->zoomAbout(event->position(), std::pow(1.5, event->angleDelta().y() / oneNotch));
    showReadOut(event->position());
    event->accept();
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    m_pressedAt = m_dragFrom = event->position();
}

void PlotView::mouseReleaseEvent(QMouseEvent* event) {
    const bool dragged = (event->position() - m_pressedAt).manhattanLength() > 4;
    if (const Id padId = m_plot->padAt(event->position());
        padId != 0 && m_padOpener && event->button() == Qt::LeftButton && !dragged) {
        m_padOpener(padId);
    }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        m_plot->panBy(event->position() - std::exchange(m_dragFrom, event->position()));
    }
    showReadOut(event->position());
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* event) {
    m_dragFrom = event->position();
    m_plot->showWhole();
}

void PlotView::leaveEvent(QEvent* /*event*/) {
    m_readOut->hide();
}

void PlotView::showReadOut(const QPointF& position) {
    const bool inside = m_plot->plotArea().contains(position);
    m_readOut->setVisible(inside);
    viewport()->setCursor(m_plot->padAt(position) != 0 ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (!inside) {
        return;
    }
    m_readOut->setText(m_plot->readOut(position));
    m_readOut->adjustSize();
    const QPoint beside = position.toPoint() + QPoint(12, -12 - m_readOut->height());
    m_readOut->move(std::max(0, std::min(beside.x(), width() - m_readOut->width())), std::max(0, beside.y()));
}

void PlotView::contextMenuEvent(QContextMenuEvent* event) {
    const QPointF at = m_plot->plotArea().contains(event->pos()) ? event->pos() : m_plot->plotArea().center();
    QMenu menu(this);
    menu.addAction(tr("Zoom in\tWheel"), this, [this, at] { m_plot->zoomAbout(at, 3); });
    menu.addAction(tr("Show whole\tDouble click"), this, [this] { m_plot->showWhole(); })
        ->setEnabled(m_plot->isMagnified());
    menu.addSeparator();
    menu.addAction(tr("Save as PNG, SVG or PDF…"), this, [this] { askAndSave(); });
    menu.exec(event->globalPos());
}

} // namespace chromapad::ui
