#pragma once

#include "core/model/conditions.h"
#include "core/model/error.h"

#include <QDateTime>

#include <vector>

/// What the readers of all formats have in common. They throw Failure, and readSpectralFile() adds the file's name.
namespace chromapad::exchange {

struct RawRow {
    QString name;
    int line = 0;
    std::vector<double> values;
};

/// A file's numbers as written, before their scale is known.
struct RawSpectra {
    /// Rising.
    std::vector<double> wavelengths;
    std::vector<RawRow> rows;
    bool hasPercentSigns = false;
    Conditions conditions;
    QDateTime takenAt;
    QStringList notes;
};

[[noreturn]] inline void refuse(const QString& cause, const QString& remedy) {
    throw Failure{{.code = Error::Code::Input, .cause = cause, .remedy = remedy}};
}

[[noreturn]] inline void refuseLine(int line, const QString& cause, const QString& remedy) {
    refuse(QCoreApplication::translate("Exchange", "line %1: %2").arg(QString::number(line), cause), remedy);
}

} // namespace chromapad::exchange
