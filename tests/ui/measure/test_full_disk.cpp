#include "tests/support/mill.h"
#include "tests/support/outages.h"
#include "tests/support/skipping.h"

#include <QDir>
#include <QFile>
#include <sched.h>
#include <sys/mount.h>
#include <unistd.h>

using namespace chromapad;
using namespace chromapad::test;

namespace {

bool writeUnbuffered(const char* path, const QByteArray& content) {
    QFile file(path);
    return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write(content) == content.size();
}

/// Mounts of this program's own, which nothing else sees.
bool enterMountNamespace() {
    const QByteArray user = QByteArray::number(geteuid());
    const QByteArray group = QByteArray::number(getegid());
    const bool entered = geteuid() == 0 ? unshare(CLONE_NEWNS) == 0
                                        : unshare(CLONE_NEWUSER | CLONE_NEWNS) == 0 &&
                                              writeUnbuffered("/proc/self/setgroups", "deny") &&
                                              writeUnbuffered("/proc/self/uid_map", user + ' ' + user + " 1") &&
                                              writeUnbuffered("/proc/self/gid_map", group + ' ' + group + " 1");
    return entered && mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0;
}

/// A real file system of 3 MiB.
class SmallDisk : public Folder {
public:
    SmallDisk() {
        if (mount("tmpfs", qPrintable(path()), "tmpfs", 0, "size=3m") != 0) {
            qFatal("Cannot mount a small file system");
        }
    }
    ~SmallDisk() { umount2(qPrintable(path()), MNT_DETACH); }
    Q_DISABLE_COPY_MOVE(SmallDisk)

    void fill(qint64 leaving = 0) const {
        QFile filler(path("filler"));
        if (writeUnbuffered(qPrintable(filler.fileName()), QByteArray(4'000'000, 'x')) ||
            !filler.resize(filler.size() - leaving)) {
            qFatal("Cannot fill the small file system");
        }
    }
    void makeRoom() const { QFile::remove(path("filler")); }
};

} // namespace

class TestFullDisk : public QObject {
    Q_OBJECT

public:
    /// Before there is a second thread.
    static void initMain() {
        if (!enterMountNamespace()) {
            skipProgram("No small file system can be mounted here.");
        }
    }

private slots:
    void aReadingIsHeld() {
        const SmallDisk disk;
        WindowDriver app;
        const auto fill = [&] {
            disk.fill();
            QCOMPARE(Cli(app.folder).run({"backup", "--db", disk.database(), "--output", disk.path("copy.db")}).status,
                     4);
            QCOMPARE(QDir(disk.path()).entryList({"copy*", "*.part"}, QDir::Files | QDir::Hidden), QStringList());
        };
        holdThrough(app, disk.database(), fill, "is full", [&disk] { disk.makeRoom(); });
    }

    void aHandoffFileKeepsWaiting() {
        const SmallDisk disk;
        const Folder folder;
        const Cli cli(folder);
        QCOMPARE(cli.run({"handoff", "--folder", disk.path()}).status, 0);
        disk.fill();
        const Outcome imported = cli.run({"import", folder.write("pad.csv", knownPadCsv()), "--sample", "R-1"});
        CHECK_CONTAINS(imported.errors, "Files waiting for the mill's systems: 1.");
        CHECK_CONTAINS(imported.errors, "No space left on device");
        QCOMPARE(QDir(disk.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"filler"});
        disk.makeRoom();
        QCOMPARE(cli.run({"handoff", "--send"}).status, 0);
        CHECK_CONTAINS(contentOf(QDir(disk.path()).entryInfoList({"*.csv"}).value(0).filePath()),
                       ",top,L,ISO 5631-2,90.23");
    }

    void aWorkbookIsWholeOrRefusedWhileTheTemporaryFolderFills() {
        const SmallDisk disk;
        const Folder folder;
        Cli cli(folder);
        QCOMPARE(cli.run({"import", folder.write("pad.csv", knownPadCsv(200)), "--sample", "R-1"}).status, 0);
        cli.setEnvironment("TMPDIR", disk.path());
        QSet<int> statuses;
        for (qint64 room = 0; room < 2'000'000; room += 4096 + room / 3) {
            disk.fill(room);
            const QString workbook = folder.write("pad.xlsx", "The earlier file");
            const Outcome outcome = cli.run({"export", "1", "--output", workbook});
            statuses.insert(outcome.status);
            if (outcome.status == 0) {
                QCOMPARE(cli.run({"compute", workbook, "--format", "json"}).json()["samples"].toArray().size(), 200);
            } else {
                CHECK_CONTAINS(outcome.errors, "Make room in the temporary folder");
                QCOMPARE(contentOf(workbook), "The earlier file");
            }
        }
        QCOMPARE(statuses, (QSet{0, 2}));
    }
};

QTEST_MAIN(TestFullDisk)
#include "test_full_disk.moc"
