#include "tests/support/checks.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QFontInfo>
#include <QListWidget>
#include <QMenu>

using namespace chromapad;

class TestLook : public QObject {
    Q_OBJECT

private slots:
    /// Windows gives these classes fonts of their own.
    void menusAndListsHaveTheProductsFont() {
        QApplication::setFont(QFont("DejaVu Serif", 6), "QMenu");
        QApplication::setFont(QFont("DejaVu Serif", 6), "QAbstractItemView");
        ui::applyTheme(ui::Appearance::Light);
        QMenu menu;
        QListWidget list;
        for (QWidget* widget : QWidgetList{&menu, &list}) {
            widget->ensurePolished();
            QCOMPARE(widget->fontInfo().family(), "Roboto");
            QCOMPARE(widget->fontInfo().pixelSize(), 14);
        }
    }

    void aLongWindowsPathBreaksIntoLines() {
        constexpr int width = 200;
        const QString path = R"(C:\Users\Laboratory\Documents\Reports\Machine\Quality\Report.pdf)";
        const std::unique_ptr<QLabel> label(ui::makeWrappingLabel(path));
        const QRect needed = label->fontMetrics().boundingRect(0, 0, width, 1000, Qt::TextWordWrap, label->text());
        QVERIFY(label->fontMetrics().horizontalAdvance(path) > width);
        QVERIFY(needed.width() <= width);
    }
};

QTEST_MAIN(TestLook)
#include "test_look.moc"
