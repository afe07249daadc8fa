#include "core/lab/pads/lookup.h"
#include "core/lab/reports/report_issue.h"
#include "tests/support/mill.h"
#include "ui/plots/product_font.h"
#include "ui/report/report_pdf.h"

#include <QFontDatabase>
#include <QTemporaryFile>

using namespace chromapad;
using namespace chromapad::test;

class TestMissingFont : public QObject {
    Q_OBJECT

public:
    static void initMain() {
        static QTemporaryFile noFonts;
        if (!noFonts.open() || noFonts.write("<fontconfig></fontconfig>") < 0 || !noFonts.flush()) {
            qFatal("No font configuration could be written");
        }
        qputenv("FONTCONFIG_FILE", QFile::encodeName(noFonts.fileName()));
    }

private slots:
    void noDocumentIsIssuedWithoutAFont() {
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        const Id padId = storeColour(laboratory, {.sample = "R-1"}, {90, 0, 2}).pad.id;
        // As where the system refuses the program's own font.
        std::ignore = ui::productFont(10);
        QVERIFY(QFontDatabase::removeAllApplicationFonts());
        CHECK_FAILS(lab::issueReport(laboratory, {.padId = padId, .place = "Mill"}, ui::drawReport), Input, "No font");
        QVERIFY(must(lab::reportsOf(laboratory, padId)).empty());
    }
};

QTEST_MAIN(TestMissingFont)
#include "test_missing_font.moc"
