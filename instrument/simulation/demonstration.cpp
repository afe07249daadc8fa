#include "instrument/simulation/demonstration.h"

#include "core/lab/laboratory.h"
#include "instrument/datacolor/driver.h"
#include "instrument/datacolor/simulated_device.h"
#include "instrument/instrument.h"
#include "instrument/procedures/procedures.h"

namespace chromapad::instrument {
namespace {

struct Reel {
    const char* sample;
    const char* machine;
    const char* grade;
    Paper paper;
    bool bothSides;
};

constexpr Reel reels[] = {
    {"K-7730", "PM 3", "Kraft liner 140", Paper::Kraft, true},
    {"N-2208", "PM 2", "Newsprint 45", Paper::Newsprint, true},
    {"R-1036", "PM 1", "Natural 90", Paper::Unbrightened, false},
    {"R-1037", "PM 1", "Pastel blue 80", Paper::Dyed, true},
    {"R-1038", "PM 1", "Office 80", Paper::Office, false},
    {"R-1039", "PM 1", "Office 80", Paper::Office, false},
    {"R-1040", "PM 1", "Office 80", Paper::Office, false},
    {"R-1041", "PM 1", "Office 80", Paper::Office, true},
};

void measureReel(lab::Laboratory& laboratory, const Reel& reel, const QDateTime& at) {
    laboratory.setClock([at] { return at; });
    const Profile profile = adjustedDemonstrationProfile(reel.paper);
    Instrument instrument = orThrow(connectAsAdjusted(profile, laboratory));
    orThrow(calibrate({instrument, laboratory, profile.calibrationInterval}));
    const PadDetails details{.sample = reel.sample,
                             .machine = reel.machine,
                             .grade = reel.grade,
                             .conditioning = {.conditioned = Answer::Yes, .celsius = 23, .relativeHumidity = 50},
                             .fwa = reel.paper == Paper::Office ? Answer::Yes : Answer::No};
    Id padId = 0;
    for (int piece = 0; piece < (reel.bothSides ? 2 : 1) * paper::minimumPieces; ++piece) {
        const Side side = piece < paper::minimumPieces ? Side::Top : Side::Wire;
        Measurement measurement = orThrow(instrument.measure(details.sample, side));
        measurement.takenAt = at;
        padId =
            orThrow(laboratory.store({.padId = padId, .details = details, .side = side, .measurement = measurement}))
                .pad.id;
    }
    orThrow(laboratory.finish(padId));
}

/// A transfer and a UV adjustment, then a check each day, so that the drift chart has something to show.
void verifyInstrument(lab::Laboratory& laboratory) {
    constexpr int days = 14;
    const Profile profile = demonstrationProfile();
    Instrument instrument = orThrow(Instrument::connect(profile));
    const Workbench bench{instrument, laboratory, profile.calibrationInterval};
    for (int day = days; day > 0; --day) {
        laboratory.setClock([at = QDateTime::currentDateTimeUtc().addDays(-day)] { return at; });
        if (day == days) {
            orThrow(transferScale(bench));
            orThrow(adjustUv(bench, UvMode::AdjustedToD65));
        }
        orThrow(runDailyCheck(bench));
    }
}

void fillHistory(lab::Laboratory& laboratory) {
    orThrow(laboratory.changeLetterhead([](Letterhead& letterhead) {
        letterhead = {.name = "Demonstration Mill, Quality Laboratory", .place = "Simulated optical bench"};
    }));
    verifyInstrument(laboratory);
    constexpr qint64 secondsPerReel = qint64{35} * 60;
    QDateTime at = QDateTime::currentDateTimeUtc().addSecs(-secondsPerReel * std::ssize(reels));
    for (const Reel& reel : reels) {
        measureReel(laboratory, reel, at);
        at = at.addSecs(secondsPerReel);
    }
    laboratory.setClock(&QDateTime::currentDateTimeUtc);
}

} // namespace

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
    return profile;
}

Result<void> prepareDemonstration(const lab::Workstation& workstation) {
    return catchFailure([&workstation] {
        workstation.createDataFolder();
        const Profile profile = adjustedDemonstrationProfile();
        if (!loadProfile(workstation)) {
            orThrow(saveProfile(workstation, profile));
            orThrow(workstation.setValues({{lab::Workstation::operatorKey, "Demonstration"}}));
        }
        lab::Laboratory laboratory =
            orThrow(lab::Laboratory::open(workstation.databasePath(), workstation.operatorName()));
        if (orThrow(laboratory.history({.limit = 1})).empty()) {
            fillHistory(laboratory);
        }
        Instrument instrument = orThrow(connectAsAdjusted(profile, laboratory));
        orThrow(calibrate({instrument, laboratory, profile.calibrationInterval}));
    });
}

} // namespace chromapad::instrument
