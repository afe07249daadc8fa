#include "core/exchange/fields.h"

#include "core/exchange/companions.h"
#include "core/exchange/layout/dates.h"
#include "core/exchange/layout/words.h"
#include "core/exchange/read/cells.h"
#include "core/exchange/read/prose.h"
#include "core/model/numbers.h"
#include "core/model/pad_fields.h"

#include <QHash>

namespace chromapad::exchange {
namespace {

template <typename Enum>
bool readTerm(const QString& text, Enum& value) {
    const auto term = fromKey<Enum>(text.toLower());
    value = term.value_or(value);
    return term.has_value();
}

QString textOfNumber(std::optional<double> number) {
    return number ? exactText(*number) : QString();
}

/// As Chromapad writes it, of whatever a spreadsheet has made of that.
QString ownSpelling(PadMember::Kind kind, const QString& text) {
    if (kind == PadMember::Kind::Day || kind == PadMember::Kind::Time) {
        const QDateTime time = timeIn(text);
        const QString own = kind == PadMember::Kind::Day ? time.date().toString(Qt::ISODate) : utcText(time);
        return time.isValid() ? own : text;
    }
    if (const auto number = kind == PadMember::Kind::Number ? numberIn(text.toStdString()) : std::nullopt) {
        return exactText(*number);
    }
    return kind == PadMember::Kind::Term ? text.toLower() : text;
}

Field fieldOfDetail(const PadField& detail) {
    const auto read = [&detail](const QString& text, Description& said) {
        const bool isRead = detail.member.setText(said.details, ownSpelling(detail.member.kind, text));
        std::optional<double>& grammage = said.details.grammage;
        const bool isImpossible = grammage && !isPossibleGrammage(*grammage);
        grammage = isImpossible ? std::nullopt : grammage;
        if (!isRead || isImpossible) {
            said.otherDetails.append({detail.labelText(), text});
        }
    };
    const auto write = [&detail](const Pad& pad, const Reading& /*reading*/) {
        return detail.member.text(pad.details);
    };
    const bool isDate = detail.member.kind == PadMember::Kind::Day || detail.member.kind == PadMember::Kind::Time;
    return {detail.fileKey, detail.aliases, read, write, detail.format, isDate};
}

template <QString InstrumentIdentity::*member>
Field identity(const char* key, const char* aliases = "") {
    return {
        key, aliases, [](const QString& text, Description& said) { said.conditions.instrument.*member = text; },
        [](const Pad& /*pad*/, const Reading& reading) { return reading.measurement.conditions.instrument.*member; }};
}

/// One of our keys, or else another program's words.
template <auto member>
Field optics(const char* key, const char* aliases) {
    return {key, aliases,
            [](const QString& text, Description& said) {
                if (!readTerm(text, said.conditions.optics.*member)) {
                    readConditions(text, said);
                }
            },
            [](const Pad& /*pad*/, const Reading& reading) {
                return keyOf(reading.measurement.conditions.optics.*member);
            }};
}

void readSide(const QString& text, Description& said) {
    said.side = sideNamed(text);
    if (!said.side) {
        said.unclear.push_back({.text = text, .kind = Side()});
    }
}

/// After the date, or with one of its own.
void readTime(const QString& text, Description& said) {
    if (const QTime time = timeOfDayIn(text); time.isValid() && said.takenAt.isValid()) {
        said.takenAt.setTime(time);
    } else if ((text == "24:00" || text == "24:00:00") && said.takenAt.isValid()) {
        said.takenAt = said.takenAt.date().addDays(1).startOfDay();
    } else if (looksLikeDate(text) && timeIn(text).isValid()) {
        said.takenAt = timeIn(text);
    } else if (said.takenAt.isValid()) {
        said.otherDetails.append({QCoreApplication::translate("Roles", "time"), text});
    }
}

template <std::size_t part>
void readPartOfDate(const QString& text, Description& said) {
    std::get<part>(said.partsOfDate) = text;
    if (const auto& [year, month, day] = said.partsOfDate; !year.isEmpty() && !month.isEmpty() && !day.isEmpty()) {
        const QString date = QStringList{year.size() == 2 ? "20" + year : year, month, day}.join(u'-');
        said.partsOfDate = {};
        said.takenAt = timeIn(date);
        if (!said.takenAt.isValid()) {
            said.unclear.push_back({.about = Unclear::About::Date, .text = date});
        }
    }
}

void readDateOfTest(const QString& text, Description& said) {
    said.takenAt = timeIn(text);
    if (!said.takenAt.isValid()) {
        said.otherDetails.append({QCoreApplication::translate("Roles", "date"), text});
    }
}

void readCount(const QString& text, Description& said) {
    bool isWhole = false;
    if (const int count = text.toInt(&isWhole); isWhole && count >= 0 && count <= 10'000) {
        said.own.count = count;
    } else {
        said.otherDetails.append({QCoreApplication::translate("Roles", "pieces in the mean"), text});
    }
}

void readFigures(const QString& text, Description& said) {
    if (const auto figures = figuresFromText(text)) {
        said.own.figures.insert(figures->begin(), figures->end());
    } else {
        said.unclear.push_back({.about = Unclear::About::Figure, .text = text, .heading = "givenFigures"});
    }
}

void readBandpass(const QString& text, Description& said) {
    if (const QString word = text.toLower(); !readTerm(word, said.conditions.bandpass)) {
        if (QStringList{"true", "yes", "1"}.contains(word)) {
            said.conditions.bandpass = BandpassState::Corrected;
        } else if (QStringList{"false", "no", "0"}.contains(word)) {
            said.conditions.bandpass = BandpassState::Uncorrected;
        }
    }
}

void readKind(const QString& text, Description& said) {
    if (const auto form = fromKey<ColourForm>(text)) {
        said.form = form;
    } else if (const QString word = plainName(text); word == "illuminant" || word == "observer") {
        said.quantity = Quantity::Power;
    } else if (!readQuantityHeading(text, true, said)) {
        readQuantity(text, said);
        readConditions(text, said);
    }
}

/// "Illumination=D65 ObserverAngle=10° Filter=No". A bare "A" names the lamp, not the calculation's illuminant.
void readSource(const QString& text, Description& said) {
    static const QRegularExpression setting(R"(\b(Illumination|ObserverAngle|Filter)=(\S+))");
    readConditions(text, said);
    for (const QRegularExpressionMatch& match : setting.globalMatch(text)) {
        match.captured(1) == "Filter" ? readFilter(match.captured(2), said) : readViewing(match.captured(2), said);
    }
}

// The lambdas' parameters are named only where they are used.
// NOLINTBEGIN(readability-named-parameter)
Field fieldOfPadId() {
    return {"pad", "padid padno", [](const QString& text, Description& said) { said.pad = text; },
            [](const Pad& pad, const Reading&) { return QString::number(pad.id); }};
}

std::vector<Field> fieldsOfReading() {
    return {
        {"side", "seite", readSide, [](const Pad&, const Reading& reading) { return keyOf(reading.side); }},
        {"piece", "pieceno sheet sheetno specimen testpiece blatt blattnr",
         [](const QString& text, Description& said) { said.own.piece = partsOfName(text, {}).piece; },
         [](const Pad&, const Reading& reading) { return QString::number(reading.piece); }},
        {"takenAt",
         "date datetime timestamp created creationdate measured measuredat testdate dateoftest testedon datesaved "
         "sampledate sampledat productiondate datum prüfdatum messdatum produktionsdatum zeitstempel datumuhrzeit",
         readDateOfTest, [](const Pad&, const Reading& reading) { return utcText(reading.measurement.takenAt); }, 1,
         true},
        {"origin", "",
         [](const QString& text, Description& said) {
             said.simulated = said.simulated || text == keyOf(Origin::Simulated);
             said.literal = fromKey<Origin>(text).has_value();
         },
         [](const Pad&, const Reading& reading) { return keyOf(reading.measurement.origin); }},
        identity<&InstrumentIdentity::model>("instrument", "instrumentname insttype"),
        identity<&InstrumentIdentity::serialNumber>("serialNumber",
                                                    "serialno instrumentserialno instrumentserialnumber instrumentsn"),
        identity<&InstrumentIdentity::firmware>("firmware", "firmwareversion"),
        {"geometry", "measurementgeometry", readConditions,
         [](const Pad&, const Reading& reading) { return keyOf(reading.measurement.conditions.geometry); }},
        optics<&Optics::specular>("specular", "specularcomponent"),
        optics<&Optics::aperture>("aperture", "measurementarea"),
        optics<&Optics::uv>("uv", "uvsetting uvmode uvcontent uvfilter uvanteil uveinstellung measurementcondition"),
        {"uvPosition", "",
         [](const QString& text, Description& said) { said.conditions.optics.uvPosition = text.toInt(); },
         [](const Pad&, const Reading& reading) {
             return textOfNumber(reading.measurement.conditions.optics.uvPosition);
         }},
        {"bandpass", "bandpasscorrected", readBandpass,
         [](const Pad&, const Reading& reading) { return keyOf(reading.measurement.conditions.bandpass); }},
    };
}

std::vector<Field> fieldsOfValues() {
    return {
        {"givenFigures", "", readFigures,
         [](const Pad&, const Reading& reading) { return figuresText(reading.measurement.figures); }, 2},
        {"meanOf", "n pieces sheets numberofpieces anzahl", readCount,
         [](const Pad&, const Reading& reading) { return textOfNumber(reading.measurement.meanOf); }, 2},
        {"companions", "", [](const QString& text, Description& said) { said.own.companions = text; },
         [](const Pad&, const Reading& reading) { return companionsText(reading); }, 2},
        {"backing", "hinterlegung unterlage",
         [](const QString& text, Description& said) { said.backing = fromKey<Backing>(text); }, nullptr},
        {"quantity", "spectrumtype meastype measurementtype measurementmode", readKind,
         [](const Pad&, const Reading& reading) {
             const auto& direct = reading.measurement.directColour;
             const Quantity quantity = reading.measurement.spectrum ? Quantity::Reflectance : Quantity::Unstated;
             return direct ? keyOf(direct->form) : keyOf(quantity);
         }},
        {"scale", "", [](const QString& text, Description& said) { readTerm(text, said.scale); }, nullptr},
        {"illuminant", "illuminationname illuminant1 cordillum illname illobs illuminantobserver weightingfunction",
         readViewing, nullptr},
        {"year", "jahr", readPartOfDate<0>, nullptr},
        {"month", "monat", readPartOfDate<1>, nullptr},
        {"day", "tag", readPartOfDate<2>, nullptr},
        {"time", "uhrzeit zeit testtime timeofday", readTime, nullptr},
        {"unit", "units mode yunits", [](const QString& text, Description& said) { readCorner(text, said); }, nullptr},
        {"observer", "observerangle", readViewing, nullptr},
        {"instrumentation", "targetinstrument", readInstrument, nullptr},
        {"measurementSource", "", readSource, nullptr},
        {"filter", "measurementfilter devicefilter", readFilter, nullptr},
        {"viewing", "measdllparams spheregeometry deviceillumination", readConditions, nullptr},
    };
}
// NOLINTEND(readability-named-parameter)

} // namespace

std::span<const Field> allFields() {
    // In the order of the exported columns.
    static const auto fields = [] {
        std::vector<Field> all{fieldOfPadId(), fieldOfDetail(padFields().front())};
        std::ranges::move(fieldsOfReading(), std::back_inserter(all));
        for (const PadField& detail : padFields().subspan(1)) {
            if (detail.fileKey != nullptr) {
                all.push_back(fieldOfDetail(detail));
            }
        }
        std::ranges::move(fieldsOfValues(), std::back_inserter(all));
        return all;
    }();
    return fields;
}

const Field* fieldNamed(const QString& name) {
    static const auto byName = [] {
        QHash<QString, const Field*> all;
        for (const Field& field : allFields()) {
            all.insert(plainName(field.key), &field);
            for (const QString& alias : QString(field.aliases).split(u' ', Qt::SkipEmptyParts)) {
                all.insert(alias, &field);
            }
        }
        return all;
    }();
    return byName.value(plainName(name));
}

void readField(const QString& name, const QString& text, Description& description) {
    if (const Field* field = fieldNamed(name); field != nullptr && !text.isEmpty()) {
        field->read(text, description);
    }
}

QString plainName(const QString& name) {
    QString plain = name.left(100).toLower();
    plain.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
    return plain;
}

QString escaped(const QString& text, QStringView special) {
    QString result;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const bool escape = text[i] < u' ' || special.contains(text[i]) || QStringView(text).mid(i).startsWith(u"&#");
        result += escape ? QString("&#%1;").arg(static_cast<int>(text[i].unicode())) : QString(text[i]);
    }
    return result;
}

QString unescaped(QString text) {
    static const QRegularExpression reference(R"(&#(\d{1,3});)");
    if (!text.contains(u"&#")) {
        return text;
    }
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : reference.globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toInt());
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

} // namespace chromapad::exchange
