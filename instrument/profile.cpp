#include "instrument/profile.h"

namespace chromapad::instrument {
namespace {

QString key(const char* name) {
    return QString("instrument/") + name;
}

template <typename Enum>
QString keyOrNothing(std::optional<Enum> value) {
    return value ? keyOf(*value) : QString();
}

} // namespace

bool needsPosition(UvMode mode) {
    return mode == UvMode::AdjustedToD65 || mode == UvMode::AdjustedToC || mode == UvMode::Partial;
}

std::optional<Profile> loadProfile(const lab::Workstation& workstation) {
    const auto text = [&workstation](const char* name) { return workstation.value(key(name)).toString(); };
    const auto positive = [&text](const char* name) {
        return text(name).toInt() > 0 ? std::optional(text(name).toInt()) : std::nullopt;
    };
    if (text("driver").isEmpty() && text("port").isEmpty()) {
        return std::nullopt;
    }
    Profile profile{.driver = text("driver"),
                    .port = text("port"),
                    .adapterSerialNumber = text("adapter"),
                    .baudRate = positive("baud"),
                    .characterFormat = fromKey<CharacterFormat>(text("character-format")),
                    .flowControl = fromKey<FlowControl>(text("flow-control")),
                    .wavelengthStep = positive("wavelength-step"),
                    .optics = {.specular = fromKey<Specular>(text("specular")).value_or(Specular::Unknown),
                               .aperture = fromKey<Aperture>(text("aperture")).value_or(Aperture::Unknown),
                               .uv = fromKey<UvMode>(text("uv")).value_or(UvMode::Unknown),
                               .uvPosition = positive("uv-position")},
                    .geometry = fromKey<Geometry>(text("geometry")).value_or(Geometry::Unknown),
                    .bandpass = fromKey<BandpassState>(text("bandpass")).value_or(BandpassState::Unstated)};
    if (const auto hours = positive("calibration-hours")) {
        profile.calibrationInterval = std::chrono::hours(*hours);
    }
    return profile;
}

Result<void> saveProfile(const lab::Workstation& workstation, const Profile& profile) {
    return workstation.setValues({{key("driver"), profile.driver},
                                  {key("port"), profile.port},
                                  {key("adapter"), profile.adapterSerialNumber},
                                  {key("baud"), profile.baudRate.value_or(0)},
                                  {key("character-format"), keyOrNothing(profile.characterFormat)},
                                  {key("flow-control"), keyOrNothing(profile.flowControl)},
                                  {key("wavelength-step"), profile.wavelengthStep.value_or(0)},
                                  {key("specular"), keyOf(profile.optics.specular)},
                                  {key("aperture"), keyOf(profile.optics.aperture)},
                                  {key("uv"), keyOf(profile.optics.uv)},
                                  {key("uv-position"), profile.optics.uvPosition.value_or(0)},
                                  {key("geometry"), keyOf(profile.geometry)},
                                  {key("bandpass"), keyOf(profile.bandpass)},
                                  {key("calibration-hours"), static_cast<int>(profile.calibrationInterval.count())}});
}

} // namespace chromapad::instrument
