#include "ui/report/report_pdf.h"

#include "ui/report/page_frame.h"
#include "ui/report/sections.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace chromapad::ui {
namespace {

using namespace report;

/// The largest plots that cost no extra page, with as little split as that allows.
std::vector<Strips> layOut(const lab::ReportContent& content, const QRectF& area) {
    const double width = area.width();
    const double room = area.height() - heightOf(pageFoot(content, width, 1, 1));
    const double firstRoom = room - heightOf(pageHead(content, width, true));
    const double laterRoom = room - heightOf(pageHead(content, width, false));
    const auto pagesWith = [&](int plotHeight, Layout::Whole whole) {
        const Layout layout{.plotHeight = static_cast<double>(plotHeight), .whole = whole};
        return paginate(reportBody(content, width, layout), firstRoom, laterRoom);
    };
    // Cramped plots are the price of keeping one side to two pages. Two sides may take a third.
    const int leastHeight = content.result.sides.size() == 1 ? 220 : 340;
    std::vector<Strips> tightest = pagesWith(leastHeight, Layout::Whole::Nothing);
    for (int height = 400; height >= leastHeight; height -= 20) {
        for (const auto whole : {Layout::Whole::PlotsAndTables, Layout::Whole::Tables, Layout::Whole::Nothing}) {
            if (std::vector<Strips> pages = pagesWith(height, whole); pages.size() <= tightest.size()) {
                return pages;
            }
        }
    }
    return tightest;
}

} // namespace

QByteArray drawReport(const lab::ReportContent& content) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(unitsPerInch);
    writer.setPageSize(
        QPageSize(content.letterhead.paperSize == PaperSize::Letter ? QPageSize::Letter : QPageSize::A4));
    writer.setPageMargins({});
    writer.setCreator("Chromapad");
    const QString& sample = content.result.pad.details.sample;
    writer.setTitle(
        content.draft ? sample
                      : QCoreApplication::translate("Report", "Test report %1: %2").arg(content.number.text(), sample));

    const QRectF area = QRectF(0, 0, writer.width(), writer.height()).adjusted(104, 72, -88, -56);
    const std::vector<Strips> pages = layOut(content, area);
    QPainter painter(&writer);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        Strips strips = pageHead(content, area.width(), page == 0);
        paintStrips(painter, strips += pages[page], area);
        const Strips foot = pageFoot(content, area.width(), page + 1, pages.size());
        paintStrips(painter, foot, area.adjusted(0, area.height() - heightOf(foot), 0, 0));
    }
    painter.end();
    return buffer.data();
}

} // namespace chromapad::ui
