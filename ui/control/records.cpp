#include "ui/control/records.h"

namespace chromapad::ui {

Result<void> Records::State::open(const QString& newPath) {
    auto opened = lab::Laboratory::open(newPath, operatorName);
    if (opened || !laboratory) {
        path = newPath;
    }
    if (!opened) {
        return fail(opened.error());
    }
    laboratory = std::move(*opened);
    return {};
}

void Records::open(const QString& path, const QString& operatorName, const Outcome& done) {
    const auto job = [path, operatorName](State& state) {
        state.operatorName = operatorName;
        return state.open(path);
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
    const auto job = [name](State& state) {
        if (state.laboratory) {
            state.laboratory->setOperator(name);
        }
        return state.operatorName = name;
    };
    m_worker.run(job, this, [this](const QString& current) { emit operatorChanged(current); });
}

} // namespace chromapad::ui
