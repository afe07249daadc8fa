#pragma once

#include "core/lab/laboratory.h"
#include "ui/control/worker.h"

#include <variant>

namespace chromapad::ui {

/// The window's way to the laboratory's record: every call runs on a thread of its own and answers later.
class Records final : public QObject {
    Q_OBJECT

public:
    using Outcome = std::function<void(const Result<void>&)>;

    /// If that fails, a database that is already open stays open.
    void open(const QString& path, const QString& operatorName, const Outcome& done);
    void setOperator(const QString& name);

    /// Opens a second connection to the same record, for a thread that must not queue behind this one.
    [[nodiscard]] std::function<Result<lab::Laboratory>()> opener() const;

    /// `job` takes the Laboratory and returns a Result, which `done` receives on the window's thread.
    template <typename Job, typename Done>
    void run(Job job, QObject* receiver, Done done) {
        using Answer = std::invoke_result_t<Job, lab::Laboratory&>;
        const auto withLaboratory = [job = std::move(job)](State& state) -> Answer {
            if (!state.laboratory) {
                // The cause may have been mended since.
                if (const auto opened = state.open(state.path); !opened) {
                    return fail(opened.error());
                }
            }
            return job(*state.laboratory);
        };
        m_worker.run(withLaboratory, receiver, std::move(done));
    }

    /// For slow work with files, which needs no database.
    template <typename Job, typename Done>
    void runAside(Job job, QObject* receiver, Done done) {
        m_files.run([job = std::move(job)](std::monostate& /*none*/) { return job(); }, receiver, std::move(done));
    }

signals:
    void opened();
    void operatorChanged(const QString& name);
    /// Emitted by whoever has changed a pad or issued its report, so that other views follow.
    void padChanged(chromapad::Id padId);

private:
    struct State {
        std::optional<lab::Laboratory> laboratory;
        QString path;
        QString operatorName;

        [[nodiscard]] Result<void> open(const QString& newPath);
    };

    // As the window's thread knows them.
    QString m_path;
    QString m_operatorName;
    Worker<State> m_worker;
    /// Apart, so that a slow file or share never holds up a reading.
    Worker<std::monostate> m_files;
};

} // namespace chromapad::ui
