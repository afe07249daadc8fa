#include "tests/support/mill.h"
#include "tests/support/outages.h"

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
};

QTEST_MAIN(TestOutages)
#include "test_outages.moc"
