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
    m_path = m_path.isEmpty() ? path : m_path;
    m_operatorName = operatorName;
    const auto job = [path, operatorName](State& state) {
        state.operatorName = operatorName;
        return state.open(path);
    };
    m_worker.run(job, this, [this, done, path, operatorName](const Result<void>& outcome) {
        emit operatorChanged(operatorName);
        if (outcome) {
            m_path = path;
            emit opened();
        }
        done(outcome);
    });
}

std::function<Result<lab::Laboratory>()> Records::opener() const {
    return [path = m_path, name = m_operatorName] { return lab::Laboratory::open(path, name); };
}

void Records::setOperator(const QString& name) {
    m_operatorName = name;
    const auto job = [name](State& state) {
        if (state.laboratory) {
            state.laboratory->setOperator(name);
        }
        return state.operatorName = name;
    };
    m_worker.run(job, this, [this](const QString& current) { emit operatorChanged(current); });
}

} // namespace chromapad::ui
