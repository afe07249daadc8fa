#include "instrument/capabilities.h"

#include "instrument/protocol/line.h"

#include <algorithm>

namespace chromapad::instrument {
namespace {

struct CapabilitiesText {
    Q_DECLARE_TR_FUNCTIONS(Capabilities)
};

void requireChoice(const DriverInfo& info, const QString& wanted, const QStringList& choices) {
    require(choices.contains(wanted), CapabilitiesText::tr("%1 cannot be set to “%2”.").arg(info.title, wanted),
            choices.isEmpty() ? CapabilitiesText::tr("Leave that setting as it is on the instrument.")
                              : CapabilitiesText::tr("Choose from: %1.").arg(choices.join("; ")));
}

template <typename Enum>
void requireOffered(const DriverInfo& info, Enum wanted, const std::vector<Enum>& offered) {
    if (wanted != Enum::Unknown) {
        QStringList labels;
        std::ranges::transform(offered, std::back_inserter(labels), labelOf<Enum>);
        requireChoice(info, labelOf(wanted), labels);
    }
}

} // namespace

Result<void> checkOptics(const DriverInfo& info, const Optics& optics) {
    return catchFailure([&] {
        require(
            needsPosition(optics.uv) == optics.uvPosition.has_value(),
            CapabilitiesText::tr("The UV setting “%1” and the filter position do not go together.")
                .arg(labelOf(optics.uv)),
            CapabilitiesText::tr("Give a position for an adjusted or partly filtered UV content, and for no other."));
        require(optics.uv != UvMode::CutOff460,
                CapabilitiesText::tr("Behind a 460 nm cut-off filter, too little of the spectrum is left for colour."),
                CapabilitiesText::tr("Choose another UV content."));
        requireOffered(info, optics.specular, info.specularModes);
        requireOffered(info, optics.aperture, info.apertures);
        requireOffered(info, optics.uv, info.uvModes);
        if (optics.uvPosition) {
            const UvFilter filter = info.uvFilter.value_or(UvFilter{});
            require(optics.uvPosition >= filter.firstPosition && optics.uvPosition <= filter.lastPosition,
                    CapabilitiesText::tr("The UV filter cannot be set to position %1.").arg(*optics.uvPosition),
                    CapabilitiesText::tr("Give a position from %1 to %2.")
                        .arg(filter.firstPosition)
                        .arg(filter.lastPosition));
        }
    });
}

Result<void> checkProfile(const DriverInfo& info, const Profile& profile) {
    return catchFailure([&] {
        orThrow(checkOptics(info, profile.optics));
        if (info.geometry != Geometry::Unknown) {
            requireOffered(info, profile.geometry, {info.geometry});
        }
        const auto inNm = [](int step) { return CapabilitiesText::tr("steps of %1 nm").arg(step); };
        QStringList steps;
        std::ranges::transform(info.wavelengthSteps, std::back_inserter(steps), inNm);
        requireChoice(info, inNm(profile.wavelengthStep.value_or(info.wavelengthSteps.front())), steps);
    });
}

LineSettings lineSettingsOf(const DriverInfo& info, const Profile& profile) {
    return {.baudRate = profile.baudRate.value_or(info.line.baudRate),
            .format = profile.characterFormat.value_or(info.line.format),
            .flowControl = profile.flowControl.value_or(info.line.flowControl)};
}

} // namespace chromapad::instrument
