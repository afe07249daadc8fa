#include "core/model/conditions.h"

namespace chromapad {

std::span<const Term<Geometry>> termsOf(Geometry /*tag*/) {
    static constexpr Term<Geometry> terms[] = {
        {Geometry::Unknown, "unknown", QT_TRANSLATE_NOOP("Terms", "geometry not recorded")},
        {Geometry::Diffuse0, "d/0", QT_TRANSLATE_NOOP("Terms", "d/0°")},
        {Geometry::Diffuse8, "d/8", QT_TRANSLATE_NOOP("Terms", "d/8°")},
        {Geometry::Directional45, "45/0", QT_TRANSLATE_NOOP("Terms", "45°/0°")},
    };
    return terms;
}

std::span<const Term<Specular>> termsOf(Specular /*tag*/) {
    static constexpr Term<Specular> terms[] = {
        {Specular::Unknown, "unknown", QT_TRANSLATE_NOOP("Terms", "not recorded")},
        {Specular::Excluded, "excluded", QT_TRANSLATE_NOOP("Terms", "gloss excluded")},
        {Specular::Included, "included", QT_TRANSLATE_NOOP("Terms", "gloss included")},
    };
    return terms;
}

std::span<const Term<Aperture>> termsOf(Aperture /*tag*/) {
    static constexpr Term<Aperture> terms[] = {
        {Aperture::Unknown, "unknown", QT_TRANSLATE_NOOP("Terms", "not recorded")},
        {Aperture::ExtraLarge, "extra-large", QT_TRANSLATE_NOOP("Terms", "extra-large aperture")},
        {Aperture::Large, "large", QT_TRANSLATE_NOOP("Terms", "large aperture")},
        {Aperture::Medium, "medium", QT_TRANSLATE_NOOP("Terms", "medium aperture")},
        {Aperture::Small, "small", QT_TRANSLATE_NOOP("Terms", "small aperture")},
        {Aperture::UltraSmall, "ultra-small", QT_TRANSLATE_NOOP("Terms", "ultra-small aperture")},
        {Aperture::ExtraUltraSmall, "extra-ultra-small", QT_TRANSLATE_NOOP("Terms", "extra-ultra-small aperture")},
    };
    return terms;
}

std::span<const Term<BandpassState>> termsOf(BandpassState /*tag*/) {
    static constexpr Term<BandpassState> terms[] = {
        {BandpassState::Unstated, "unknown", QT_TRANSLATE_NOOP("Terms", "not stated")},
        {BandpassState::Corrected, "corrected", QT_TRANSLATE_NOOP("Terms", "bandpass-corrected")},
        {BandpassState::Uncorrected, "uncorrected", QT_TRANSLATE_NOOP("Terms", "not bandpass-corrected")},
    };
    return terms;
}

std::span<const Term<UvMode>> termsOf(UvMode /*tag*/) {
    static constexpr Term<UvMode> terms[] = {
        {UvMode::Unknown, "unknown", QT_TRANSLATE_NOOP("Terms", "UV content not recorded")},
        {UvMode::Included, "included", QT_TRANSLATE_NOOP("Terms", "UV included, not adjusted")},
        {UvMode::AdjustedToD65, "d65", QT_TRANSLATE_NOOP("Terms", "UV adjusted to D65")},
        {UvMode::AdjustedToC, "c", QT_TRANSLATE_NOOP("Terms", "UV adjusted to C")},
        {UvMode::Partial, "partial", QT_TRANSLATE_NOOP("Terms", "UV partly filtered")},
        {UvMode::CutOff400, "cut-400", QT_TRANSLATE_NOOP("Terms", "UV cut off at 400 nm")},
        {UvMode::CutOff420, "cut-420", QT_TRANSLATE_NOOP("Terms", "UV cut off at 420 nm")},
        {UvMode::CutOff460, "cut-460", QT_TRANSLATE_NOOP("Terms", "UV cut off at 460 nm")},
        {UvMode::Excluded, "excluded", QT_TRANSLATE_NOOP("Terms", "UV excluded")},
    };
    return terms;
}

bool InstrumentIdentity::isSimulated() const {
    return serialNumber == simulatedSerialNumber;
}

QString InstrumentIdentity::description() const {
    QStringList parts{model.isEmpty() ? QCoreApplication::translate("Conditions", "type not recorded") : model};
    if (!serialNumber.isEmpty()) {
        parts.append(QCoreApplication::translate("Conditions", "serial no. %1").arg(serialNumber));
    }
    if (!firmware.isEmpty()) {
        parts.append(QCoreApplication::translate("Conditions", "firmware %1").arg(firmware));
    }
    return parts.join(", ");
}

QString Conditions::geometryDescription() const {
    QStringList parts{labelOf(geometry)};
    if (optics.specular != Specular::Unknown) {
        parts.append(labelOf(optics.specular));
    }
    if (optics.aperture != Aperture::Unknown) {
        parts.append(labelOf(optics.aperture));
    }
    return parts.join(", ");
}

QString Conditions::uvDescription() const {
    if (!optics.uvPosition) {
        return labelOf(optics.uv);
    }
    return QCoreApplication::translate("Conditions", "%1 (filter position %2)")
        .arg(labelOf(optics.uv))
        .arg(*optics.uvPosition);
}

} // namespace chromapad
