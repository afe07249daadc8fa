#pragma once

#include "core/exchange/samples.h"

#include <functional>

/// One vocabulary for all that is said about a reading: as column headings, keywords, tags and keys, in every format.
namespace chromapad::exchange {

struct Field {
    /// As Chromapad writes it. Permanent.
    const char* key;
    /// Other programs' names for it, in lower case and without punctuation.
    const char* aliases;
    std::function<void(const QString& text, Description& description)> read;
    /// Null for a field that is only read.
    std::function<QString(const Pad& pad, const Reading& reading)> write;
    /// As in PadField.
    int format = 1;
    bool isDate = false;
};

[[nodiscard]] std::span<const Field> allFields();
/// Ignores case, blanks and punctuation. Null if there is none.
[[nodiscard]] const Field* fieldNamed(const QString& name);
/// Does nothing for an unknown name or an empty text.
void readField(const QString& name, const QString& text, Description& description);

/// In lower case, and with letters and digits only.
[[nodiscard]] QString plainName(const QString& name);

/// For CGATS and QTX, which have no way of their own to hold a quote or a line break: "&#34;", as in XML.
[[nodiscard]] QString escaped(const QString& text, QStringView special);
[[nodiscard]] QString unescaped(QString text);

} // namespace chromapad::exchange
