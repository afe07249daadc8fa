#include "ui/control/records.h"

namespace chromapad::ui {

void Records::open(const QString& path, const QString& operatorName, const Outcome& done) {
    const auto job = [path, operatorName](State& state) -> Result<void> {
        auto laboratory = lab::Laboratory::open(path, operatorName);
        if (!laboratory) {
            state.whyNot = laboratory.error();
            return fail(laboratory.error());
        }
        state.laboratory = std::move(*laboratory);
        return {};
    };
    m_worker.run(job, this, [this, done, operatorName](const Result<void>& outcome) {
        emit operatorChanged(operatorName);
        if (outcome) {
            emit opened();
        }
        done(outcome);
    });
}

void Records::setOperator(const QString& name) {
    const auto job = [name](lab::Laboratory& laboratory) -> Result<void> {
        laboratory.setOperator(name);
        return {};
    };
    run(job, this, [this, name](const Result<void>& /*outcome*/) { emit operatorChanged(name); });
}

} // namespace chromapad::ui
