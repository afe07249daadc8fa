#include "core/exchange/read/xml_walker.h"

#include <deque>

namespace chromapad::exchange {
namespace {

struct XmlText {
    Q_DECLARE_TR_FUNCTIONS(Xml)
};

} // namespace

QString XmlElement::attribute(QStringView localName) const {
    const auto* found = std::ranges::find(attributes.constData(), attributes.constData() + attributes.size(), localName,
                                          &QXmlStreamAttribute::name);
    return found == attributes.constData() + attributes.size() ? QString() : found->value().toString();
}

const XmlElement* XmlElement::within(QStringView ancestor) const {
    const XmlElement* element = parent;
    while (element && element->name != ancestor) {
        element = element->parent;
    }
    return element;
}

void walkXml(QXmlStreamReader& xml, qsizetype size, const Collector& collector,
             const std::function<void(const XmlElement&)>& ended) {
    const auto refuseHere = [&](const QString& cause, const QString& remedy) {
        refuse((collector.inWorkbook() ? QString() : placeText({}, static_cast<int>(xml.lineNumber()))) + cause,
               remedy);
    };
    xml.setEntityExpansionLimit(1);
    std::deque<XmlElement> open;
    while (!xml.atEnd()) {
        const auto token = xml.readNext();
        if (token == QXmlStreamReader::DTD) {
            refuseHere(XmlText::tr("the XML has a document type (DOCTYPE), which Chromapad does not follow."),
                       XmlText::tr("Remove it, or export the file again."));
        } else if (token == QXmlStreamReader::StartElement) {
            if (open.size() >= limits::xmlDepth) {
                refuseHere(XmlText::tr("the XML is nested more than %1 deep.").arg(limits::xmlDepth),
                           XmlText::tr("Export the file again."));
            }
            open.push_back({.name = xml.name().toString(),
                            .namespaceUri = xml.namespaceUri().toString(),
                            .attributes = xml.attributes(),
                            .line = static_cast<int>(xml.lineNumber()),
                            .parent = open.empty() ? nullptr : &open.back()});
        } else if (token == QXmlStreamReader::Characters && !open.empty()) {
            open.back().text += xml.text();
        } else if (token == QXmlStreamReader::EndElement) {
            collector.advance(static_cast<std::size_t>(xml.characterOffset()), static_cast<std::size_t>(size));
            ended(open.back());
            open.pop_back();
        }
    }
    if (xml.hasError()) {
        refuseHere(XmlText::tr("the XML is damaged or cut short: %1").arg(xml.errorString()),
                   XmlText::tr("Export or copy the file again."));
    }
}

} // namespace chromapad::exchange
