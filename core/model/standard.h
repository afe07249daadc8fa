#pragma once

#include "core/model/pad.h"

namespace chromapad {

/// One of the physical standards of ISO 5631-2, 5.2 to 5.4. A new entry supersedes the last one of its kind.
struct Standard {
    enum class Kind { Reference, FluorescentReference, PrimaryPlate, ControlPlate, Tablet, BlackCavity };

    Id id = 0;
    Kind kind = Kind::Reference;
    QString name;
    QString issuer;
    /// Its last valid day, in UTC. Invalid for none.
    QDate expiresOn;
    /// Assigned to the non-fluorescent reference.
    std::optional<colorimetry::Spectrum> spectrum;
    /// Assigned to the fluorescent reference: CIE whiteness (D65/10°), and ISO brightness in percent.
    std::optional<double> whiteness;
    std::optional<double> brightness;
    /// The black cavity's reflectance factor, in percent.
    std::optional<double> nominal;
    /// For the daily check. Absent for the usual one.
    std::optional<double> limit;
    /// Stands at a simulated instrument's port, and is never used for a real one.
    bool simulated = false;

    [[nodiscard]] bool isReference() const { return kind == Kind::Reference || kind == Kind::FluorescentReference; }
    [[nodiscard]] bool hasExpired(const QDateTime& at) const;
    [[nodiscard]] double checkLimit() const;
    /// "whiteness 148.20, brightness 99.10 %"
    [[nodiscard]] QString valuesDescription() const;
};

struct StandardReading {
    Standard standard;
    colorimetry::Spectrum raw;
    colorimetry::Spectrum corrected;
    /// From the assigned value: ΔE*ab for a plate, the largest difference in percent for the black cavity, and
    /// whiteness or brightness for a fluorescent standard. Absent where this reading assigns the value.
    std::optional<double> deviation;
    std::optional<double> limit;
    /// Of a feed's reading, so that it never comes again as a test piece. Otherwise null.
    QUuid uid;

    [[nodiscard]] bool isWithinLimit() const { return !deviation || !limit || std::abs(*deviation) <= *limit; }
};

/// An occasion on which an instrument read standards.
struct Verification {
    enum class Kind { Transfer, UvAdjustment, Check };

    Id id = 0;
    Kind kind = Kind::Check;
    InstrumentIdentity instrument;
    Optics optics;
    bool passed = false;
    QDateTime performedAt;
    QString operatorName;
    std::vector<StandardReading> readings;

    /// Null if that standard was not read.
    [[nodiscard]] const StandardReading* readingOf(Standard::Kind standard) const;
    /// The verdict, then a line for each standard.
    [[nodiscard]] QStringList summary() const;
};

/// An instrument's verifications of one kind, newest first.
struct VerificationQuery {
    Verification::Kind kind = Verification::Kind::Check;
    InstrumentIdentity instrument;
    /// Only those that passed with this specular port and aperture, and with this UV mode unless it is unknown.
    std::optional<Optics> passedWith;
    int limit = 1;
};

[[nodiscard]] std::span<const Term<Standard::Kind>> termsOf(Standard::Kind /*tag*/);
[[nodiscard]] std::span<const Term<Verification::Kind>> termsOf(Verification::Kind /*tag*/);

} // namespace chromapad
