#pragma once

#include "core/exchange/read/collector.h"

#include <QXmlStreamReader>

#include <functional>

namespace chromapad::exchange {

/// An element and those around it, by their local names.
struct XmlElement {
    QString name;
    QString namespaceUri;
    QXmlStreamAttributes attributes;
    /// Its own text, complete when it ends. A reader may add a child's to it as that ends.
    mutable QString text;
    int line = 0;
    const XmlElement* parent = nullptr;

    /// Whatever its prefix. Empty if absent.
    [[nodiscard]] QString attribute(QStringView localName) const;
    /// The nearest one of this name around it, or null.
    [[nodiscard]] const XmlElement* within(QStringView ancestor) const;
};

/// Calls `ended` as each element ends. Throws Failure for XML that is damaged, too deep, or has a document type, which
/// is the only way to entities, external or not.
void walkXml(QXmlStreamReader& xml, qsizetype size, const Collector& collector,
             const std::function<void(const XmlElement&)>& ended);

} // namespace chromapad::exchange
