#pragma once

#include "core/lab/evaluation/feed_steps.h"
#include "core/lab/files/file_import.h"
#include "core/lab/pads/storing.h"
#include "instrument/profile.h"

/// From a file, a printed line or a typed form to a reading in a pad. All three go this one way.
namespace chromapad::instrument {

/// A reading as its labels describe it.
struct Arrival {
    /// Under the profile's conditions, but for the UV content that a label gives.
    Measurement measurement;
    bool hasUvLabel = false;
    std::optional<Side> side;
    std::optional<Backing> backing;
    /// The reel that it names, if any.
    QString sample;
    /// As its source numbers it. Zero if it does not.
    int piece = 0;
    exchange::RowKind kind = exchange::RowKind::Piece;
    /// The earliest that it can have been made.
    QDateTime earliest;
    /// It came with readings of other pieces, or its label is unlike the sample's.
    bool isInDoubt = false;
    /// Its values are so small that they were read as fractions, but the feed's other files are in percent.
    bool mayBePercent = false;

    /// Whether it names a reel, and that one.
    [[nodiscard]] bool names(const QString& reel) const;
};

/// "L*", "a*", "b*": the headings that need no teaching.
[[nodiscard]] QStringList labelsOf(ColourForm form);

[[nodiscard]] lab::FileStatement statementOfFeed(const FeedSettings& settings, const Conditions& conditions);

/// One for each sample. Throws Failure for what is unclear, or contradicts the profile.
[[nodiscard]] std::vector<Arrival> arrivalsOf(const exchange::SampleFile& file, const FeedSettings& settings,
                                              const Conditions& conditions);

/// What the settings and their layout say that the instrument gives.
[[nodiscard]] Result<lab::FeedOffer> offerOf(const FeedSettings& settings, const Conditions& conditions);

/// What the tester was doing when a reading came.
struct Expectation {
    Pad pad;
    Side side = Side::Top;
    lab::Step step;
    bool isRetake = false;
};

/// Its side and its piece, by its labels, and by the step for whatever they leave open. Without the pad's id and
/// details.
[[nodiscard]] lab::NewReading placed(const Arrival& arrival, const Expectation& expected, const lab::FeedOffer& offer);

} // namespace chromapad::instrument
