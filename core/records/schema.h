#pragma once

#include <QList>
#include <QStringList>

namespace chromapad::records {

/// Step n, counting from 1, takes the schema from version n - 1 to n. Each string is one statement.
using SchemaSteps = QList<QStringList>;

[[nodiscard]] const SchemaSteps& schemaSteps();

} // namespace chromapad::records
