#pragma once

#include "core/lab/files/arrangement.h"

/// How a file's samples become pads.
namespace chromapad::lab {

/// What the user says about every pad of a file. What is left empty or unknown is taken from the file.
struct PadStatement {
    /// Without the sample and the method.
    PadDetails details;
    std::optional<Method> method;
    /// Even if it is the default one.
    bool programmeIsStated = false;
    /// For spectra of which neither the file nor a grade names one.
    std::optional<Method> usualMethod;
    /// By which the placements were made.
    Grouping grouping = Grouping::OnePad;
    /// The user has asked for that grouping, and so for rows of different reels in one pad.
    bool joinsReels = false;
    /// False for pads that will not be stored.
    bool needsDates = true;
};

struct FilePads {
    /// Complete, not stored, and sure to evaluate.
    std::vector<Pad> pads;
    /// For each sample that is used, the index of its pad.
    std::vector<std::size_t> padOfSample;
    /// Those of the file, and the samples that are in no pad.
    exchange::Unused unused;
    /// Besides the file's.
    QStringList notes;
};

/// Fails for transmittance, for whatever is unclear about a reading, and rather than average readings of different
/// reels or under different conditions.
[[nodiscard]] Result<FilePads> padsOf(const exchange::SampleFile& file, std::span<const Placement> placements,
                                      const PadStatement& statement);

/// Each pad's grade, if it is among these and not retired, fills in what neither the file nor the statement says.
void fillInFromGrades(std::span<Pad> pads, std::span<const Specification> grades, const PadStatement& statement);

} // namespace chromapad::lab
