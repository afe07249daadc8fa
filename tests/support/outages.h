#pragma once

#include "tests/support/window_driver.h"

namespace chromapad::test {

/// The tester is told, the reading is held, and once `mend` has run it is stored exactly once.
inline void holdThrough(WindowDriver& app, const QString& database, const std::function<void()>& breakIt,
                        const char* told, const std::function<void()>& mend) {
    app.saveProfile();
    must(app.workstation.setValues({{lab::Workstation::databaseKey, database}}));
    QVERIFY(app.start());
    QVERIFY(app.startPad("R-1"));
    QVERIFY(app.measure(4));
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

} // namespace chromapad::test
