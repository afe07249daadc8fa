#include "instrument/simulation/demonstration.h"

#include "core/lab/clock.h"
#include "core/lab/laboratory.h"
#include "core/lab/pads/lookup.h"
#include "core/lab/reports/letterhead.h"
#include "instrument/datacolor/driver.h"
#include "instrument/datacolor/simulated_device.h"
#include "instrument/instrument.h"
#include "instrument/procedures/procedures.h"
#include "instrument/simulation/demonstration_month.h"

namespace chromapad::instrument {

Profile demonstrationProfile(Paper paper) {
    return {.driver = datacolor::driverName,
            .port = simulatedPort + u':' + keyOf(paper),
            .optics = {.specular = Specular::Excluded,
                       .aperture = Aperture::Large,
                       .uv = UvMode::AdjustedToD65,
                       .uvPosition = datacolor::simulatedD65Position},
            .geometry = Geometry::Diffuse0,
            .bandpass = BandpassState::Corrected};
}

Profile adjustedDemonstrationProfile(Paper paper) {
    Profile profile = demonstrationProfile(paper);
    profile.optics.uvPosition.reset();
    profile.switchesUv = true;
    return profile;
}

Result<void> prepareDemonstration(const lab::Workstation& workstation) {
    return catchFailure([&workstation] {
        workstation.createDataFolder();
        const Profile profile = adjustedDemonstrationProfile();
        if (!loadProfile(workstation)) {
            orThrow(saveProfile(workstation, profile));
            orThrow(workstation.setValues({{lab::Workstation::operatorKey, "Demonstration"},
                                           {lab::Workstation::gradeKey, "Office 80"},
                                           {lab::Workstation::machineKey, "PM 1"}}));
        }
        lab::Laboratory laboratory =
            orThrow(lab::Laboratory::open(workstation.databasePath(), workstation.operatorName()));
        // Nothing here is real, so a clock that has been set back must not stop it.
        std::ignore = lab::confirmClock(laboratory, laboratory.stamp().at.toLocalTime().date());
        if (orThrow(lab::history(laboratory, {.limit = 1})).empty()) {
            orThrow(lab::changeLetterhead(laboratory, [](Letterhead& letterhead) {
                letterhead = {.name = "Demonstration Mill, Quality Laboratory",
                              .address = "A simulated mill has no address",
                              .place = "Simulated optical bench",
                              .language = presentation().language};
            }));
            simulateMonth(laboratory);
        }
        Instrument instrument = orThrow(connectAsAdjusted(profile, laboratory));
        // Whoever has tried sign-in out calibrates after signing in.
        if (laboratory.checkRight(Role::Tester)) {
            orThrow(calibrate({instrument, laboratory, profile.calibrationInterval}));
        }
    });
}

} // namespace chromapad::instrument
