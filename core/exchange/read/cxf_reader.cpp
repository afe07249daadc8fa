#include "core/exchange/fields.h"
#include "core/exchange/layout/dates.h"
#include "core/exchange/read/cells.h"
#include "core/exchange/read/formats.h"
#include "core/exchange/read/prose.h"
#include "core/exchange/read/xml_walker.h"

#include <QHash>

namespace chromapad::exchange {
namespace {

std::optional<double> numberOf(const QString& text) {
    return numberIn(text.trimmed().toStdString());
}

/// Objects refer to specifications that come later in the file, so all is gathered first.
class CxfReader {
    Q_DECLARE_TR_FUNCTIONS(CxfReader)

public:
    explicit CxfReader(Collector& collector) : m_collector(collector) {}

    void take(const XmlElement& element) {
        const XmlElement* root = element.within(u"CxF");
        if (!(root ? root : &element)->namespaceUri.endsWith("/CxF3-core")) {
            refuse(tr("this is XML, but not CxF3, so the format is unknown."), knownFormats());
        }
        if (!root || element.namespaceUri != root->namespaceUri || element.within(u"CustomResources")) {
            return;
        }
        if (element.name == "Object" || element.within(u"Object")) {
            takeFromObject(element);
        } else if (const XmlElement* specification = element.within(u"ColorSpecification")) {
            takeFromSpecification(element, m_specifications[specification->attribute(u"Id")]);
        }
    }

    void finish() {
        const bool anySpectra =
            std::ranges::any_of(m_objects, [](const Object& object) { return !object.spectra.empty(); });
        for (const Object& object : m_objects) {
            for (const Values& spectrum : object.spectra) {
                addSpectrum(object, spectrum);
            }
            if (object.spectra.empty() && object.colours.empty() && !object.tags.isEmpty()) {
                addFigures(object);
            }
            if (!object.spectra.empty() || object.colours.empty()) {
                continue;
            }
            if (anySpectra && object.tags.isEmpty()) {
                m_collector.leaveOutRow(object.colours.front().line,
                                        tr("“%1” has no spectrum and was left out.").arg(object.name));
            } else {
                addColour(object);
            }
        }
    }

private:
    struct Values {
        std::vector<double> numbers;
        QString specification;
        int line = 0;
        std::optional<double> startNm;
        /// For a spectrum, what its element says it is.
        Quantity quantity = Quantity::Unstated;
        ColourForm form = ColourForm::Cielab;
    };

    struct Object {
        QString name;
        QDateTime created;
        bool isStandard = false;
        std::vector<Values> spectra;
        std::vector<Values> colours;
        /// Those that Chromapad wrote.
        QList<std::pair<QString, QString>> tags;
    };

    struct Specification {
        Description said;
        std::optional<double> startNm;
        std::optional<double> increment;
        QList<double> angles;
        QString filter;
    };

    [[nodiscard]] double numberIn(const XmlElement& element, const QString& word) const {
        const auto number = numberOf(word);
        if (!number) {
            m_collector.refuseAt(element.line,
                                 tr("“%1” in %2 is not a number.").arg(word.trimmed().left(40), element.name),
                                 tr("Correct the value or export the file again."));
        }
        return *number;
    }

    void takeFromObject(const XmlElement& element) {
        const auto valuesOf = [&element] {
            return Values{.specification = element.attribute(u"ColorSpecification"),
                          .line = element.line,
                          .startNm = numberOf(element.attribute(u"StartWL"))};
        };
        if (element.name == "Object") {
            m_object.name = m_object.name.isEmpty()
                                ? element.attribute(u"Name").trimmed().normalized(QString::NormalizationForm_C)
                                : m_object.name;
            m_object.isStandard = element.attribute(u"ObjectType") == "Standard";
            m_objects.push_back(std::exchange(m_object, {}));
        } else if (element.name == "CreationDate") {
            m_object.created = timeIn(element.text);
        } else if (element.name == "Tag" && element.parent->attribute(u"Name") == "Chromapad") {
            m_object.tags.append({element.attribute(u"Name"), element.attribute(u"Value")});
        } else if (element.name == "Tag" && element.attribute(u"Name") == "SampleName") {
            m_object.name = element.attribute(u"Value").trimmed();
        } else if (element.name == "ReflectanceSpectrum" || element.name == "TransmittanceSpectrum" ||
                   element.name == "EmissiveSpectrum") {
            Values& spectrum = m_object.spectra.emplace_back(valuesOf());
            Description said;
            readQuantity(element.name, said);
            spectrum.quantity = said.quantity;
            for (const QString& word : element.text.simplified().split(u' ')) {
                spectrum.numbers.push_back(numberIn(element, word));
            }
        } else if (element.name == "ColorCIELab" || element.name == "ColorCIEXYZ") {
            Values colour = valuesOf();
            colour.form = element.name == "ColorCIELab" ? ColourForm::Cielab : ColourForm::Xyz;
            for (const QChar part : QStringView(colour.form == ColourForm::Cielab ? u"LAB" : u"XYZ")) {
                colour.numbers.push_back(numberIn(element, m_parts.take(part)));
            }
            m_object.colours.push_back(std::move(colour));
        } else if (element.name.size() == 1 && element.parent->name.startsWith("ColorCIE")) {
            m_parts[element.name.front()] = element.text;
        }
    }

    static void takeFromSpecification(const XmlElement& element, Specification& specification) {
        const QString text = element.text.trimmed();
        Description& said = specification.said;
        if (element.name == "WavelengthRange") {
            specification.startNm = numberOf(element.attribute(u"StartWL"));
            specification.increment = numberOf(element.attribute(u"Increment"));
        } else if (element.name == "IlluminationAngle" || element.name == "MeasurementAngle") {
            specification.angles.append(numberOf(text).value_or(NAN));
        } else if (element.name == "SingleAngle" && specification.angles.contains(45.0) &&
                   specification.angles.contains(0.0)) {
            said.conditions.geometry = Geometry::Directional45;
        } else if (element.name == "DeviceFilter") {
            specification.filter = text;
        } else if (element.name == "Method" && text == "E308_Table6") {
            // That table is for data without bandpass correction.
            readField("bandpass", "false", said);
        } else if (element.name == "Model" && element.within(u"Device")) {
            readField("instrument", text, said);
        } else if (element.name != "Method") {
            readField(element.name, text, said);
        }
    }

    [[nodiscard]] Description describedBy(const Object& object, const Values& values) const {
        const Specification specification =
            object.tags.isEmpty() ? m_specifications.value(values.specification) : Specification();
        Description said = specification.said;
        // A filter takes away UV that the lamp has.
        Description behindFilter;
        readField("filter", specification.filter, behindFilter);
        const UvMode filtered = behindFilter.conditions.optics.uv;
        UvMode& uv = said.conditions.optics.uv;
        uv = uv == UvMode::Unknown || filtered == UvMode::Excluded ? filtered : uv;
        said.takenAt = object.tags.isEmpty() ? object.created : QDateTime();
        said.own.kind = object.isStandard ? RowKind::Standard : RowKind::Piece;
        for (const auto& [name, text] : object.tags) {
            readField(name, text, said);
        }
        return said;
    }

    void addSpectrum(const Object& object, const Values& spectrum) {
        const Specification specification = m_specifications.value(spectrum.specification);
        const auto startNm = spectrum.startNm ? spectrum.startNm : specification.startNm;
        if (!startNm || !specification.increment) {
            m_collector.refuseAt(
                spectrum.line,
                tr("the spectrum's specification “%1” has no WavelengthRange, so its wavelengths are unknown.")
                    .arg(spectrum.specification.left(40)),
                tr("Export the file again."));
        }
        std::vector<double> wavelengths;
        for (std::size_t band = 0; band < spectrum.numbers.size(); ++band) {
            wavelengths.push_back(*startNm + *specification.increment * static_cast<double>(band));
        }
        // No end is given, so a lost value shows only beside the other spectra.
        const std::size_t usual =
            m_lengths.value(spectrum.specification + QString::number(*startNm), wavelengths.size());
        m_lengths[spectrum.specification + QString::number(*startNm)] = usual;
        if (usual != wavelengths.size()) {
            m_collector.refuseAt(spectrum.line,
                                 tr("the spectrum has %1 values, but the first of its specification has %2.")
                                     .arg(wavelengths.size())
                                     .arg(usual),
                                 tr("Restore the missing value, or export the file again."));
        }
        Description said = describedBy(object, spectrum);
        said.scale = Scale::Fraction;
        said.quantity = spectrum.quantity;
        const auto own = std::ranges::find(object.colours, spectrum.specification, &Values::specification);
        m_collector.describe(m_collector.gridOf(std::move(wavelengths), spectrum.line), said);
        m_collector.add(object.name, spectrum.line, spectrum.numbers);
        if (own != object.colours.end()) {
            m_collector.addOwnColour(own->form, {own->numbers[0], own->numbers[1], own->numbers[2]});
        }
    }

    void addFigures(const Object& object) {
        Description said = describedBy(object, {});
        said.form.reset();
        m_collector.describe(std::nullopt, said);
        m_collector.add(object.name, 0, {});
    }

    void addColour(const Object& object) {
        const Values& colour = object.colours.front();
        Description said = describedBy(object, colour);
        said.form = colour.form;
        m_collector.describe(std::nullopt, said);
        m_collector.add(object.name, colour.line, colour.numbers);
    }

    Collector& m_collector;
    std::vector<Object> m_objects;
    Object m_object;
    QHash<QChar, QString> m_parts;
    QHash<QString, Specification> m_specifications;
    QHash<QString, std::size_t> m_lengths;
};

} // namespace

void readCxf(std::string_view text, Collector& collector) {
    // As a QString, so that the declared encoding is not applied a second time.
    const QString content = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
    QXmlStreamReader xml(content);
    CxfReader reader(collector);
    walkXml(xml, content.size(), collector, [&reader](const XmlElement& element) { reader.take(element); });
    reader.finish();
}

} // namespace chromapad::exchange
