#include "core/lab/calibration/failed_checks.h"

#include "core/records/standards.h"

#include <set>

namespace chromapad::lab {
namespace {

using Kind = Standard::Kind;

bool bearsOn(Kind standard, const Optics& then, const Optics& now) {
    const bool samePort = then.specular == now.specular && then.aperture == now.aperture;
    const bool fluorescent = standard == Kind::Tablet || standard == Kind::FluorescentReference;
    return standard == Kind::BlackCavity || (samePort && (!fluorescent || then.uv == now.uv));
}

} // namespace

bool hasUnresolvedCheckFailure(records::Sql& sql, const InstrumentIdentity& instrument, const Optics& optics,
                               const QString& workstation) {
    constexpr int lookedBack = 100;
    for (const Verification::Kind kind : {Verification::Kind::Check, Verification::Kind::UvAdjustment}) {
        std::set<Kind> seen;
        for (const Verification& verification :
             records::verifications(sql, {.kind = kind, .instrument = instrument, .limit = lookedBack}, workstation)) {
            for (const StandardReading& reading : verification.readings) {
                if (bearsOn(reading.standard.kind, verification.optics, optics) &&
                    seen.insert(reading.standard.kind).second && !reading.isWithinLimit()) {
                    return true;
                }
            }
        }
    }
    return false;
}

} // namespace chromapad::lab
