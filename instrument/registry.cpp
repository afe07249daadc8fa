#include "instrument/registry.h"

#include "instrument/datacolor/codec.h"
#include "instrument/datacolor/driver.h"
#include "instrument/datacolor/simulated_device.h"
#include "instrument/minolta/driver.h"
#include "instrument/minolta/simulated_device.h"
#include "instrument/spectrolino/driver.h"
#include "instrument/spectrolino/simulated_device.h"
#include "instrument/spotread/driver.h"
#include "instrument/spotread/launcher.h"
#include "instrument/spotread/simulated_device.h"
#include "instrument/xrite/driver.h"
#include "instrument/xrite/simulated_device.h"

namespace chromapad::instrument {
namespace {

struct DriversText {
    Q_DECLARE_TR_FUNCTIONS(Drivers)
};

using Step = CalibrationStep::Kind;

DriverInfo datacolorInfo() {
    return {.name = datacolor::driverName,
            .title = DriversText::tr("Datacolor (Spectraflash, Dataflash, Microflash, 800)"),
            .evidence =
                DriversText::tr("Written from Datacolor's 1995 protocol manual and three real replies, and not yet "
                                "tried on hardware."),
            .line = {.baudRate = 19200},
            .hasChecksum = true,
            .specularModes = {Specular::Excluded, Specular::Included},
            .apertures = {Aperture::ExtraLarge, Aperture::Large, Aperture::Medium, Aperture::Small,
                          Aperture::UltraSmall, Aperture::ExtraUltraSmall},
            .uvModes = {UvMode::Included, UvMode::AdjustedToD65, UvMode::AdjustedToC, UvMode::Partial,
                        UvMode::CutOff400, UvMode::CutOff420},
            .uvFilter = UvFilter{.firstPosition = datacolor::firstAdjustableFilter,
                                 .lastPosition = datacolor::lastAdjustableFilter},
            .wavelengthSteps = {datacolor::wavelengthStep, datacolor::fineWavelengthStep},
            .calibrationSteps = {{Step::Black, DriversText::tr("Put the black trap at the port.")},
                                 {Step::White, DriversText::tr("Put the white tile at the port.")}},
            .makeDriver = datacolor::makeDriver,
            .makeSimulatedDevice = datacolor::makeSimulatedDevice};
}

DriverInfo elrephoInfo() {
    // The geometry stays the laboratory's statement, since no reply tells an Elrepho from a d/8° model.
    DriverInfo info = datacolorInfo();
    info.name = "elrepho";
    info.title = DriversText::tr("Datacolor Elrepho (unverified)");
    info.evidence =
        DriversText::tr("Unverified: no source says that an Elrepho speaks Datacolor's 1995 protocol, or how it "
                        "numbers its filters. This is the Datacolor driver, not yet tried on hardware.");
    info.wavelengthSteps = {datacolor::wavelengthStep};
    return info;
}

/// Completes what the Konica Minolta models have in common.
DriverInfo minoltaInfo(DriverInfo info) {
    info.geometry = Geometry::Diffuse8;
    info.specularModes = {Specular::Excluded, Specular::Included};
    info.calibrationSteps = {{Step::Black, DriversText::tr("Put the zero calibration box at the port.")},
                             {Step::White, DriversText::tr("Put the white calibration plate at the port.")}};
    return info;
}

DriverInfo cm700dInfo() {
    return minoltaInfo(
        {.name = "cm-700d",
         .title = DriversText::tr("Konica Minolta CM-700d, CM-600d"),
         .evidence = DriversText::tr("Written from two published drivers, one of which follows the maker's "
                                     "specification, and not yet tried on hardware."),
         .line = {.baudRate = 115200},
         .apertures = {Aperture::Medium, Aperture::Small},
         .makeDriver = minolta::makeCm700dDriver,
         .makeSimulatedDevice = minolta::makeSimulatedCm700d});
}

QString unguardedEvidence() {
    return DriversText::tr(
        "Written from two published drivers, without the maker's manual, and not yet tried on hardware. "
        "A digit changed on the line can pass unnoticed.");
}

DriverInfo cm2600dInfo() {
    return minoltaInfo({.name = "cm-2600d",
                        .title = DriversText::tr("Konica Minolta CM-2600d, CM-2500d"),
                        .evidence = unguardedEvidence(),
                        .line = {.flowControl = FlowControl::RtsCts},
                        .apertures = {Aperture::Medium, Aperture::Small},
                        .uvModes = {UvMode::Included},
                        .makeDriver = minolta::makeCm2600dDriver,
                        .makeSimulatedDevice = minolta::makeSimulatedCm2600d});
}

DriverInfo cm3700dInfo() {
    return minoltaInfo({.name = "cm-3700d",
                        .title = DriversText::tr("Konica Minolta CM-3700d"),
                        .evidence = unguardedEvidence(),
                        .line = {.flowControl = FlowControl::XonXoff},
                        .apertures = {Aperture::Large, Aperture::Medium, Aperture::Small},
                        .makeDriver = minolta::makeCm3700dDriver,
                        .makeSimulatedDevice = minolta::makeSimulatedCm3700d});
}

/// Completes what the X-Rite models have in common.
DriverInfo xriteInfo(DriverInfo info) {
    info.evidence =
        DriversText::tr("Written from two published drivers, without the maker's manual, and not yet tried on "
                        "hardware. It is calibrated on its own panel, so Chromapad records that you calibrated it, and "
                        "cannot check this.");
    info.calibrationSteps = {
        {Step::White, DriversText::tr("Calibrate the instrument, white and black, on its own panel.")}};
    info.calibrationIsAttested = true;
    return info;
}

DriverInfo xriteSphereInfo() {
    return xriteInfo({.name = "xrite-sp62",
                      .title = DriversText::tr("X-Rite SP62, SP64"),
                      .geometry = Geometry::Diffuse8,
                      .specularModes = {Specular::Excluded, Specular::Included},
                      .makeDriver = xrite::makeSphereDriver,
                      .makeSimulatedDevice = xrite::makeSimulatedSphere});
}

DriverInfo xriteDirectionalInfo() {
    return xriteInfo({.name = "xrite-962",
                      .title = DriversText::tr("X-Rite 962, 964"),
                      .geometry = Geometry::Directional45,
                      .makeDriver = xrite::makeDirectionalDriver,
                      .makeSimulatedDevice = xrite::makeSimulatedDirectional});
}

DriverInfo spectrolinoInfo() {
    return {.name = "spectrolino",
            .title = DriversText::tr("GretagMacbeth Spectrolino"),
            .evidence = DriversText::tr("Written from two published drivers. ArgyllCMS accepts its simulator as a "
                                        "Spectrolino, but it is not yet tried on hardware."),
            .geometry = Geometry::Directional45,
            .uvModes = {UvMode::Included, UvMode::Excluded},
            .uvChangedByHand = true,
            .calibrationSteps = {{Step::White, DriversText::tr("Put the instrument on its white tile.")}},
            .makeDriver = spectrolino::makeDriver,
            .makeSimulatedDevice = spectrolino::makeSimulatedDevice};
}

DriverInfo spotreadInfo() {
    return {.name = "spotread",
            .title = DriversText::tr("i1Pro, ColorMunki (through ArgyllCMS)"),
            .evidence =
                DriversText::tr("Runs spotread of ArgyllCMS, which must be installed. Tried with version 2.3.1 and a "
                                "simulated Spectrolino, and not yet tried on hardware."),
            .geometry = Geometry::Directional45,
            .calibrationSteps = {{Step::White,
                                  DriversText::tr("Put the instrument on its white reference, or turn its dial "
                                                  "to the calibration position.")}},
            .makeDriver = spotread::makeDriver,
            .makeSimulatedDevice = spotread::makeSimulatedDevice,
            .launch = spotread::launch};
}

DriverInfo feedInfo(DriverInfo info) {
    info.calibrationSteps = {
        {Step::White, DriversText::tr("Calibrate the instrument as its maker says, then confirm that you have.")}};
    info.calibrationIsAttested = true;
    return info;
}

} // namespace

std::vector<DriverInfo> drivers() {
    return {datacolorInfo(),   elrephoInfo(),          cm700dInfo(),      cm2600dInfo(), cm3700dInfo(),
            xriteSphereInfo(), xriteDirectionalInfo(), spectrolinoInfo(), spotreadInfo()};
}

std::vector<DriverInfo> feeds() {
    using Source = DriverInfo::Source;
    return {
        feedInfo({.name = "listener",
                  .title = DriversText::tr("Any instrument that prints to a serial line"),
                  .evidence =
                      DriversText::tr("Takes lines shaped like the sample line. A digit changed on the line can pass "
                                      "unnoticed. Not yet tried on hardware."),
                  .source = Source::PrintedLines}),
        feedInfo({.name = "folder",
                  .title = DriversText::tr("Files from the maker's program, in a folder"),
                  .evidence = DriversText::tr(
                      "Takes each new reading once, when its file is complete. The files are never changed or moved."),
                  .source = Source::Folder}),
        feedInfo({.name = "typed",
                  .title = DriversText::tr("Typed figures"),
                  .evidence = DriversText::tr(
                      "The figures are valid for one illuminant and observer, and are recorded as typed."),
                  .source = Source::Keyboard})};
}

std::vector<DriverInfo> driversAndFeeds() {
    std::vector<DriverInfo> all = drivers();
    std::ranges::move(feeds(), std::back_inserter(all));
    return all;
}

QStringList driverNames(const std::vector<DriverInfo>& among) {
    QStringList names;
    for (const DriverInfo& info : among) {
        names.append(info.name);
    }
    return names;
}

Result<DriverInfo> driverNamed(const QString& name) {
    for (const DriverInfo& info : driversAndFeeds()) {
        if (info.name == name) {
            return info;
        }
    }
    return fail(Error::Code::Input, DriversText::tr("There is no driver “%1”.").arg(name),
                DriversText::tr("Choose from: %1.").arg(driverNames(driversAndFeeds()).join(", ")));
}

} // namespace chromapad::instrument
