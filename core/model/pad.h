#pragma once

#include "core/colorimetry/spectrum.h"
#include "core/model/conditions.h"
#include "core/model/direct_colour.h"

#include <QDateTime>
#include <QUuid>

#include <vector>

namespace chromapad {

/// A row of the database. Zero until stored.
using Id = qint64;

enum class Side { Top, Wire };
enum class Origin { Measured, Imported, Typed, Simulated };
enum class Answer { Unknown, Yes, No };
enum class PadStatus { Incomplete, Complete };
enum class Method { Iso5631Part2, Iso5631Part1, Iso5631Part3 };

[[nodiscard]] constexpr Side opposite(Side side) {
    return side == Side::Top ? Side::Wire : Side::Top;
}

/// A black and white calibration, or an event that voids the one before.
struct Calibration {
    enum class Stage {
        Begun,
        Completed,
        /// The instrument said that it has none, or had been reset.
        Lost,
    };

    enum class Kind {
        BlackAndWhite,
        White,
        /// Done outside this program, and recorded on the tester's word.
        Attested,
    };

    /// What a completed calibration rests on.
    struct Basis {
        Kind kind = Kind::BlackAndWhite;
        /// The factors that bring a reading onto the reference standard's scale.
        std::optional<colorimetry::Spectrum> scale;
        std::optional<Id> transferId;
        std::optional<Id> uvAdjustmentId;
        /// The last day of whichever of those two's reference standards expires first. Invalid for none.
        QDate referenceExpiresOn;
    };

    Id id = 0;
    InstrumentIdentity instrument;
    Optics optics;
    Stage stage = Stage::Begun;
    QDateTime performedAt;
    QDateTime dueAt;
    QString operatorName;
    Basis basis;
    /// The instrument's last daily check failed. Only a passed check clears this.
    bool checkFailed = false;
};

/// A reading as it comes from an instrument or a file, before it has a place in a pad.
struct Measurement {
    /// Exactly one of these two is present.
    std::optional<colorimetry::Spectrum> spectrum;
    std::optional<DirectColour> directColour;
    Conditions conditions;
    Origin origin = Origin::Measured;
    /// Invalid where a file does not say.
    QDateTime takenAt;
    /// The sample's name in the file that it came from.
    QString name;
    /// Lets a store whose outcome is in doubt be repeated without doubling the reading.
    QUuid uid = QUuid::createUuid();

    [[nodiscard]] std::span<const double> values() const {
        return spectrum ? spectrum->fractions() : directColour->values;
    }
};

/// Why a reading does not count. The reading itself stays.
struct Exclusion {
    enum class Kind { Excluded, Retaken };

    Kind kind = Kind::Excluded;
    QString reason;
    QString operatorName;
    QDateTime at;
};

struct Reading {
    Id id = 0;
    Side side = Side::Top;
    /// From 1 on each side. A retake has the number of the reading that it replaces.
    int piece = 1;
    Measurement measurement;
    /// As the instrument gave it, where the calibration's scale has been applied to the measurement.
    std::optional<colorimetry::Spectrum> rawSpectrum;
    std::optional<Calibration> calibration;
    QString operatorName;
    QDateTime storedAt;
    std::optional<Exclusion> exclusion;
};

/// ISO 5631-2, 12 d).
struct Conditioning {
    Answer conditioned = Answer::Unknown;
    std::optional<double> celsius;
    std::optional<double> relativeHumidity;

    /// Both figures are given, and air can have them.
    [[nodiscard]] bool hasPossibleAtmosphere() const;
    [[nodiscard]] QString description() const;
    [[nodiscard]] bool operator==(const Conditioning&) const = default;
};

/// What people say about a sample. Only `sample` is required.
struct PadDetails {
    QString sample;
    QString machine;
    QString grade;
    QString position;
    QDateTime turnUpAt;
    QString lot;
    QString customer;
    Conditioning conditioning;
    /// Whether the paper contains a fluorescent whitening agent.
    Answer fwa = Answer::Unknown;
    Answer fluorescentDye = Answer::Unknown;
    /// Printed beneath the derived departures.
    QString remarks;
    Method method = Method::Iso5631Part2;

    [[nodiscard]] bool operator==(const PadDetails&) const = default;
};

/// The file that a pad was imported from.
struct SourceFile {
    QString name;
    QString sha256;
};

struct Pad {
    Id id = 0;
    PadDetails details;

    PadStatus status = PadStatus::Incomplete;
    QDateTime createdAt;
    std::optional<SourceFile> source;
    /// In the order stored, excluded ones too.
    std::vector<Reading> readings;

    /// The readings that are not excluded, by side and piece. They point into this pad.
    [[nodiscard]] std::vector<const Reading*> counted() const;
    [[nodiscard]] std::vector<const Reading*> counted(Side side) const;
    [[nodiscard]] const Reading* reading(Id readingId) const;
    [[nodiscard]] int nextPiece(Side side) const;
    [[nodiscard]] bool isSimulated() const;
    [[nodiscard]] bool hasSpectra() const;
};

/// A line of the history.
struct PadSummary {
    Id id = 0;
    QString sample;
    QString machine;
    QString grade;
    PadStatus status = PadStatus::Incomplete;
    QDateTime createdAt;
    int countedReadings = 0;
    bool simulated = false;
};

/// A page of the history, newest first.
struct HistoryQuery {
    /// Looked for anywhere in the sample, machine, grade, lot and customer.
    QString text;
    /// Only pads older than this one.
    std::optional<Id> before;
    int limit = 100;
};

[[nodiscard]] std::span<const Term<Side>> termsOf(Side /*tag*/);
[[nodiscard]] std::span<const Term<Origin>> termsOf(Origin /*tag*/);
[[nodiscard]] std::span<const Term<Answer>> termsOf(Answer /*tag*/);
[[nodiscard]] std::span<const Term<PadStatus>> termsOf(PadStatus /*tag*/);
[[nodiscard]] std::span<const Term<Method>> termsOf(Method /*tag*/);
[[nodiscard]] std::span<const Term<Calibration::Stage>> termsOf(Calibration::Stage /*tag*/);
[[nodiscard]] std::span<const Term<Calibration::Kind>> termsOf(Calibration::Kind /*tag*/);
[[nodiscard]] std::span<const Term<Exclusion::Kind>> termsOf(Exclusion::Kind /*tag*/);

} // namespace chromapad
