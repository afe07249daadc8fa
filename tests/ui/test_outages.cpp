#include "tests/support/mill.h"
#include "tests/support/window_driver.h"

#include <QDir>
#include <QFile>
#include <sched.h>
#include <sys/mount.h>
#include <unistd.h>

using namespace chromapad;
using namespace chromapad::test;

namespace {

/// The tester is told, the reading is held, and once `mend` has run it is stored exactly once.
void holdThrough(WindowDriver& app, const QString& database, const std::function<void()>& breakIt, const char* told,
                 const std::function<void()>& mend) {
    app.saveProfile();
    must(app.workstation.setValues({{lab::Workstation::databaseKey, database}}));
    QVERIFY(app.start() && app.startPad("R-1") && app.measure(4));
    breakIt();
    for (int attempt = 0; attempt < 2; ++attempt) {
        app.press(Qt::Key_Space);
        QTRY_COMPARE_WITH_TIMEOUT(app.text("instruction"), "This reading is not stored yet.", 30'000);
        CHECK_CONTAINS(app.text("notice"), told);
    }
    QCOMPARE(app.rowsShown(), 4);
    mend();
    QVERIFY(app.measure(6));
    QCOMPARE(app.text("figure"), "90.2 0.748 2.45 0.25");
    QCOMPARE(Cli(app.folder).run({"verify", "--db", database}).status, 0);
}

bool write(const char* path, const QByteArray& content) {
    QFile file(path);
    return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write(content) == content.size();
}

/// Mounts of this program's own, which nothing else sees.
bool enterMountNamespace() {
    const QByteArray user = QByteArray::number(geteuid());
    const QByteArray group = QByteArray::number(getegid());
    const bool entered = geteuid() == 0
                             ? unshare(CLONE_NEWNS) == 0
                             : unshare(CLONE_NEWUSER | CLONE_NEWNS) == 0 && write("/proc/self/setgroups", "deny") &&
                                   write("/proc/self/uid_map", user + ' ' + user + " 1") &&
                                   write("/proc/self/gid_map", group + ' ' + group + " 1");
    return entered && mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0;
}

} // namespace

class TestOutages : public QObject {
    Q_OBJECT

public:
    /// Before there is a second thread.
    static void initMain() { mayMount = enterMountNamespace(); }
    static inline bool mayMount = false;

private slots:
    void aFullDisk() {
        if (!mayMount) {
            QSKIP("No small file system can be mounted here");
        }
        const Folder disk;
        QCOMPARE(mount("tmpfs", qPrintable(disk.path()), "tmpfs", 0, "size=3m"), 0);
        const auto unmount = qScopeGuard([&disk] { umount2(qPrintable(disk.path()), MNT_DETACH); });
        WindowDriver app;
        const QByteArray filler = disk.path("filler").toUtf8();
        const auto fill = [&] {
            QVERIFY(!write(filler, QByteArray(4'000'000, 'x')));
            QCOMPARE(Cli(app.folder).run({"backup", "--db", disk.database(), "--output", disk.path("copy.db")}).status,
                     4);
            QVERIFY(QDir(disk.path()).entryList({"copy*"}).isEmpty());
        };
        holdThrough(app, disk.database(), fill, "is full", [&filler] { QFile::remove(filler); });
    }

    void aServerThatDropsOut() {
        WindowDriver app;
        holdThrough(
            app, Server::shared().createDatabase(), [] { Server::shared().crash(); }, "database server",
            [] { Server::shared().start(); });
    }
};

QTEST_MAIN(TestOutages)
#include "test_outages.moc"
