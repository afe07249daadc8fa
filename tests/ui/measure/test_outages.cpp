#include "tests/support/mill.h"
#include "tests/support/outages.h"
#include "tests/support/relay.h"
#include "ui/review/review_page.h"

using namespace chromapad;
using namespace chromapad::test;

class TestOutages : public QObject {
    Q_OBJECT

private slots:
    void aServerThatDropsOut() {
        WindowDriver app;
        holdThrough(
            app, Server::shared().createDatabase(), [] { Server::shared().crash(); }, "database server",
            [] { Server::shared().start(); });
    }

    void aServerThatStopsAnswering() {
        WindowDriver app;
        const auto freeze = [&app] {
            Server::shared().setFrozen(true);
            // Each page asks the database as it is shown, and the reading must not wait for all of that in turn.
            for (int round = 0; round < 3; ++round) {
                app.press(Qt::Key_2, Qt::ControlModifier);
                app.press(Qt::Key_1, Qt::ControlModifier);
            }
        };
        const auto thaw = qScopeGuard([] { Server::shared().setFrozen(false); });
        holdThrough(app, Server::shared().createDatabase(), freeze, "database server",
                    [] { Server::shared().setFrozen(false); });

        // The window closes, too.
        Server::shared().setFrozen(true);
        app.quit();
    }

    void anImportWhoseAnswerIsLost() {
        Relay relay;
        WindowDriver app;
        const QString address = Server::shared().createDatabase();
        must(app.workstation.setValues({{lab::Workstation::databaseKey, relay.addressFor(address)}}));
        QVERIFY(app.start());
        dynamic_cast<ui::ReviewPage*>(app.find<QWidget>("reviewPage"))
            ->importFiles({app.folder.write("R-1.csv", knownPadCsv())});
        QVERIFY(app.dialog("importDialog"));
        relay.cutNextCommit(Relay::Cut::BeforeTheAnswer, Relay::Then::GoDown);
        app.find<QDialog>("importDialog")->accept();
        QTRY_VERIFY_WITH_TIMEOUT(app.text("objection").contains("No pad will be stored twice."), 30'000);
        QVERIFY(!app.text("objection").contains("Nothing was stored"));
        relay.comeBack();
        app.find<QDialog>("importDialog")->accept();
        QVERIFY(app.backInWindow());
        QCOMPARE(RawDatabase(address).rows("SELECT COUNT(*) FROM pad"), QStringList{"1"});
    }
};

QTEST_MAIN(TestOutages)
#include "test_outages.moc"
