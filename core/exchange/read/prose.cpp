#include "core/exchange/read/prose.h"

namespace chromapad::exchange {
namespace {

template <typename Value>
using Patterns = std::vector<std::pair<QRegularExpression, Value>>;

/// Prose is short. A limit keeps the patterns quick on anything else.
constexpr qsizetype longest = 2000;

/// The first pattern that matches decides.
template <typename Value>
void choose(const Patterns<Value>& patterns, const QString& text, Value& value) {
    for (const auto& [pattern, meaning] : patterns) {
        if (pattern.match(text.left(longest)).hasMatch()) {
            value = meaning;
            return;
        }
    }
}

} // namespace

QRegularExpression wordPattern(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                           QRegularExpression::UseUnicodePropertiesOption);
}

void readConditions(const QString& text, Description& description) {
    static const Patterns<Geometry> geometries{
        {wordPattern(R"(\b(45°?[acx]?\s?[/:]\s?0°?|0°?\s?[/:]\s?45°?[acx]?)(?![\w:/]))"), Geometry::Directional45},
        {wordPattern(R"(\b(d[ie]?\s?[/:]\s?8|8°?\s?[/:]\s?d[ie]?)\b)"), Geometry::Diffuse8},
        {wordPattern(R"(\bde?\s?[/:]\s?0\b)"), Geometry::Diffuse0}};
    static const Patterns<Specular> speculars{
        {wordPattern(R"(\bSC[IE]\s?[+/&]\s?SC[IE]\b)"), Specular::Unknown},
        {wordPattern(R"(\b(SCI|SPIN)\b|specular[ _]included|specular component:\s?I\b)"), Specular::Included},
        {wordPattern(R"(\b(SCE|SPEX)\b|specular[ _]excluded|specular component:\s?E\b)"), Specular::Excluded}};
    static const Patterns<Aperture> apertures{
        {wordPattern(R"(\bXLAV\b)"), Aperture::ExtraLarge}, {wordPattern(R"(\bLAV\b)"), Aperture::Large},
        {wordPattern(R"(\bMAV\b)"), Aperture::Medium},      {wordPattern(R"(\bSAV\b)"), Aperture::Small},
        {wordPattern(R"(\bUSAV\b)"), Aperture::UltraSmall}, {wordPattern(R"(\bXUSAV\b)"), Aperture::ExtraUltraSmall}};
    // ISO 13655's M0 and M1 have UV, and M2 and M3 have none.
    const auto cutOff = [](const char* nm) {
        return wordPattern(QString(R"(\bUV[- ]?(cut-?(off)?:? ?)?%1|\b%1 ?nm ?cut|\bSC[IE] +%1 ?nm)").arg(nm));
    };
    static const Patterns<UvMode> uvModes{
        {wordPattern(R"(\b(no|without) UV[ -]?(cut|filter)|\bUV[- ]?\d+ ?(nm )?off\b)"), UvMode::Unknown},
        {cutOff("400"), UvMode::CutOff400},
        {cutOff("420"), UvMode::CutOff420},
        {cutOff("460"), UvMode::CutOff460},
        {wordPattern(R"(\bM[23](\b|_))"), UvMode::Excluded},
        {wordPattern(R"(\bM[01](\b|_))"), UvMode::Included},
        {wordPattern(R"(UV[ _]?(inc|100)|\b100 ?% full)"), UvMode::Included},
        {wordPattern(R"(UV[ _-]?(exc|cut\b))"), UvMode::Excluded},
        {wordPattern(R"(UV[ _]?(cal|D65|adj)|Filter_Partial)"), UvMode::Partial}};
    Conditions& conditions = description.conditions;
    choose(geometries, text, conditions.geometry);
    choose(apertures, text, conditions.optics.aperture);
    choose(uvModes, text, conditions.optics.uv);
    // "SCI+SCE" names a pair of rows, and says nothing of this one.
    Specular specular = Specular::Unknown;
    choose(speculars, text, specular);
    conditions.optics.specular = specular == Specular::Unknown ? conditions.optics.specular : specular;
}

void readFilter(const QString& text, Description& description) {
    static const Patterns<UvMode> filters{
        {wordPattern(R"(^(filter_)?(no|none|d50|m[01])$)"), UvMode::Included},
        {wordPattern(R"(^(filter_)?(uv|uv ?cut|uvexcluded|m[23])$)"), UvMode::Excluded},
        {wordPattern(R"(^(filter_)?(d65|uvd65|partial)$)"), UvMode::Partial}};
    if (description.conditions.optics.uv == UvMode::Unknown) {
        choose(filters, text, description.conditions.optics.uv);
    }
}

void readInstrument(const QString& text, Description& description) {
    static const QRegularExpression serial = wordPattern(R"(\s*[;,]\s*(?:Serial number\s+|SN=)(\w+))");
    // Reference data sets describe their conditions here, and name no instrument.
    static const QRegularExpression noModel = wordPattern(R"(^unknown\b|^D50,)");
    InstrumentIdentity& instrument = description.conditions.instrument;
    const auto match = serial.match(text.left(longest));
    instrument.model = noModel.match(text).hasMatch() ? QString() : text.left(match.capturedStart()).simplified();
    if (match.hasMatch() && match.captured(1) != u'0') {
        instrument.serialNumber = match.captured(1);
    }
    if (text.contains("ISO 13655") || text.contains("geometry", Qt::CaseInsensitive)) {
        readConditions(text, description);
    }
}

void readViewing(const QString& text, Description& description) {
    static const QRegularExpression illuminant(R"(\b(D\d\d|FL?\d\d?|LED-\w+|TL ?8\d|CWF|U3\d+|A|C)\b)");
    static const QRegularExpression observer = wordPattern(R"((?:^|[\s/,=(])(2|10)(?![\d.]))");
    const QString head = text.left(longest);
    if (const QString name = illuminant.match(head).captured(1); !name.isEmpty()) {
        description.illuminant = colorimetry::illuminantNamed(name.toStdString());
        description.otherIlluminant = description.illuminant ? QString() : name;
    }
    if (const auto match = observer.match(head); match.hasMatch()) {
        description.observer =
            match.captured(1) == u'2' ? colorimetry::Observer::Cie1931 : colorimetry::Observer::Cie1964;
    }
}

void readQuantity(const QString& text, Description& description) {
    // In the middle of a title such as "Water absorbance trial", the word says nothing of the values.
    const auto asSubject = [](const char* word) {
        return wordPattern(
            QString(R"((^|[:=(\[])\W*(%1)|(%1)(\W*$|\W*(spectr|data|scan|value|mode|measure|\()))").arg(word));
    };
    // IT8.7/1 is the format of transmission targets.
    static const Patterns<Quantity> quantities{
        {wordPattern(R"(reflect(ance|ive|ion)|radiance factor)"), Quantity::Reflectance},
        {wordPattern(R"(transmit+ance|transmissi(on|ve)|%T\b|^IT8\.7/1\b)"), Quantity::Transmittance},
        {asSubject("absorb[ae]nce"), Quantity::Absorbance},
        {asSubject("emissi(on|ve)"), Quantity::Power},
        {wordPattern(R"(irradiance|spectral power|^ambient)"), Quantity::Power}};
    choose(quantities, text, description.quantity);
}

} // namespace chromapad::exchange
