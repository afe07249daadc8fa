#include "core/exchange/fields.h"
#include "core/exchange/write/writer.h"
#include "core/model/numbers.h"

#include <QBuffer>
#include <QXmlStreamWriter>

#include <algorithm>
#include <deque>

namespace chromapad::exchange {
namespace {

/// Readings that one ColorSpecification can serve.
bool shareSpecification(const Exported& one, const Exported& other) {
    return one.viewing == other.viewing && one.measurement().conditions == other.measurement().conditions &&
           std::ranges::equal(one.wavelengths(), other.wavelengths());
}

// The schema lets a spectrum start from 360 to 400 nm, and has its values between -0.1 and 3.

std::size_t bandsBeforeSchema(const Exported& reading) {
    return static_cast<std::size_t>(std::ranges::lower_bound(reading.wavelengths(), 360.0) -
                                    reading.wavelengths().begin());
}

[[noreturn]] void refuseForSchema(const QString& cause, const Exported& reading) {
    refuse(cause.arg(reading.pad->id),
           QCoreApplication::translate("Exchange", "Export it as CSV, XLSX, JSON or CGATS."));
}

int startOf(const Exported& reading) {
    const auto [first, step] = reading.wholeSteps("CxF");
    const int start = first + step * static_cast<int>(bandsBeforeSchema(reading));
    if (start > 400) {
        refuseForSchema(QCoreApplication::translate(
                            "Exchange", "CxF holds only spectra that begin at 400 nm or below, and pad %1 has others."),
                        reading);
    }
    return start;
}

std::span<const double> valuesInSchema(const Exported& reading) {
    const std::span<const double> values = reading.fractions().subspan(bandsBeforeSchema(reading));
    if (std::ranges::any_of(values, [](double value) { return value <= -0.1 || value >= 3; })) {
        refuseForSchema(QCoreApplication::translate(
                            "Exchange", "CxF holds only values from -10 % to 300 %, and pad %1 has others."),
                        reading);
    }
    return values;
}

class CxfWriter final : public Writer {
public:
    explicit CxfWriter(PendingFile& file) : Writer(file) {
        m_buffer.open(QIODevice::WriteOnly);
        m_xml.setAutoFormatting(true);
    }

    void add(ExportedRun readings, const QJsonArray& /*results*/) override {
        if (m_objects == 0 && !readings.empty()) {
            begin(std::ranges::any_of(readings, [](const Exported& reading) { return reading.pad->isSimulated(); }));
        }
        for (const Exported& reading : readings) {
            object(reading);
            drain();
        }
    }

    void finish() override {
        m_xml.writeEndElement();
        element("ColorSpecificationCollection", [&] {
            for (std::size_t index = 0; index < m_specifications.size(); ++index) {
                specification(m_specifications[index], index);
            }
        });
        m_xml.writeEndDocument();
        drain();
    }

private:
    static constexpr const char* core = "http://colorexchangeformat.com/CxF3-core";

    void begin(bool simulated) {
        m_xml.writeStartDocument();
        m_xml.writeNamespace(core, "cc");
        m_xml.writeStartElement(core, "CxF");
        element("FileInformation", [&] {
            text("Creator", ("Chromapad " + QCoreApplication::applicationVersion()).trimmed());
            text("CreationDate", utcText(QDateTime::currentDateTimeUtc()));
            if (simulated) {
                text("Description", "Includes SIMULATED readings");
            }
        });
        m_xml.writeStartElement(core, "Resources");
        m_xml.writeStartElement(core, "ObjectCollection");
    }

    void drain() {
        put(std::exchange(m_buffer.buffer(), {}));
        m_buffer.seek(0);
    }

    /// XML cannot hold control characters other than tabs and line ends.
    static QString safe(QString value) {
        for (QChar& character : value) {
            const bool forbidden =
                (character < u' ' && !QStringView(u"\t\n\r").contains(character)) || character >= QChar(0xFFFE);
            character = forbidden ? QChar::ReplacementCharacter : character;
        }
        return value;
    }

    void element(const char* name, const std::function<void()>& content) {
        m_xml.writeStartElement(core, name);
        content();
        m_xml.writeEndElement();
    }
    void text(const QString& name, const QString& value) { m_xml.writeTextElement(core, name, safe(value)); }
    void attribute(const char* name, const QString& value) { m_xml.writeAttribute(name, safe(value)); }

    QString specificationOf(const Exported& reading) {
        const auto found = std::ranges::find_if(
            m_specifications, [&reading](const Exported& other) { return shareSpecification(reading, other); });
        const auto index = found - m_specifications.begin();
        if (found == m_specifications.end()) {
            m_specifications.push_back(
                {nullptr, &m_kept.emplace_back(*reading.reading), reading.colour, reading.viewing});
        }
        return QString("spec%1").arg(index + 1);
    }

    void object(const Exported& reading) {
        const QDateTime& takenAt = reading.measurement().takenAt;
        element("Object", [&] {
            attribute("ObjectType", "Trial");
            attribute("Name", reading.name());
            attribute("Id", QString("reading%1").arg(++m_objects));
            text("CreationDate", utcText(takenAt.isValid() ? takenAt : QDateTime::currentDateTimeUtc()));
            if (reading.colour) {
                element("ColorValues", [&] { colourValues(reading); });
            }
            element("TagCollection", [&] {
                attribute("Name", "Chromapad");
                for (const auto& field : reading.fields()) {
                    if (!field.second.isEmpty()) {
                        element("Tag", [&] {
                            attribute("Name", field.first);
                            attribute("Value", field.second);
                        });
                    }
                }
            });
        });
    }

    void colourValues(const Exported& reading) {
        const QString specification = specificationOf(reading);
        if (reading.measurement().spectrum) {
            if (bandsBeforeSchema(reading) > 0) {
                note(QCoreApplication::translate("Exchange",
                                                 "Values below 360 nm were left out, since CxF cannot hold them."));
            }
            element("ReflectanceSpectrum", [&] {
                attribute("StartWL", QString::number(startOf(reading)));
                attribute("ColorSpecification", specification);
                QStringList values;
                std::ranges::transform(valuesInSchema(reading), std::back_inserter(values), exactText);
                m_xml.writeCharacters(values.join(u' '));
            });
        }
        const auto& direct = reading.measurement().directColour;
        const bool asXyz = direct && direct->form == ColourForm::Xyz;
        // Noise can take a black below zero, which the schema does not allow.
        const std::vector<double> all = reading.figures();
        const std::vector<double> figures(all.begin() + (asXyz ? 0 : 3), all.end());
        element(asXyz ? "ColorCIEXYZ" : "ColorCIELab", [&] {
            attribute("ColorSpecification", specification);
            for (std::size_t part = 0; part < 3; ++part) {
                text(QChar((asXyz ? "XYZ" : "LAB")[part]),
                     exactText(part == 0 || asXyz ? std::max(0.0, figures.at(part)) : figures.at(part)));
            }
        });
    }

    void geometry(const Conditions& conditions) {
        if (conditions.geometry == Geometry::Directional45) {
            element("SingleAngle", [&] {
                // The schema wants one of two. The tags have what is known.
                text("SingleAngleConfiguration", "Annular");
                text("IlluminationAngle", "45");
                text("MeasurementAngle", "0");
            });
        } else if (conditions.geometry == Geometry::Unknown) {
            text("UnknownGeometry", "unknown");
        } else {
            // CxF has no word for d/0°; the tags have it.
            const char* stated =
                conditions.optics.specular == Specular::Included ? "Specular_Included" : "Specular_Excluded";
            text("SphereGeometry", conditions.optics.specular == Specular::Unknown ? "Diffuse" : stated);
        }
    }

    void specification(const Exported& reading, std::size_t index) {
        const Measurement& measurement = reading.measurement();
        const Conditions& conditions = measurement.conditions;
        element("ColorSpecification", [&] {
            attribute("Id", QString("spec%1").arg(index + 1));
            element("TristimulusSpec", [&] {
                text("Illuminant", QString::fromStdString(reading.viewing.light.name()));
                text("Observer",
                     QString("%1_Degree").arg(colorimetry::fieldDegrees(*reading.viewing.observer.standard())));
                const char* table = conditions.bandpass == BandpassState::Uncorrected ? "E308_Table6" : "E308_Table5";
                const bool byTable = measurement.spectrum && (measurement.spectrum->grid().liesOn(10) ||
                                                              measurement.spectrum->grid().liesOn(20));
                text("Method", byTable ? table : "unknown");
            });
            element("MeasurementSpec", [&] {
                text("MeasurementType", measurement.spectrum ? "Spectrum_Reflectance" : "Colorimetric_Reflectance");
                element("GeometryChoice", [&] { geometry(conditions); });
                if (measurement.spectrum) {
                    element("WavelengthRange", [&] {
                        attribute("StartWL", QString::number(startOf(reading)));
                        attribute("Increment", QString::number(reading.wholeSteps("CxF").second));
                    });
                }
                if (conditions.bandpass != BandpassState::Unstated) {
                    text("BandpassCorrected", conditions.bandpass == BandpassState::Corrected ? "true" : "false");
                }
            });
        });
    }

    QBuffer m_buffer;
    QXmlStreamWriter m_xml{&m_buffer};
    /// A reading of each kind. They outlive their pads, so they point into m_kept alone.
    std::vector<Exported> m_specifications;
    std::deque<Reading> m_kept;
    int m_objects = 0;
};

} // namespace

std::unique_ptr<Writer> makeCxfWriter(PendingFile& file) {
    return std::make_unique<CxfWriter>(file);
}

} // namespace chromapad::exchange
