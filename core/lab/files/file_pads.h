#pragma once

#include "core/exchange/samples.h"
#include "core/model/error.h"

/// How a file's samples become pads.
namespace chromapad::lab {

enum class Grouping { OnePad, AsInFile, ByName, ByConditions, ByCount };
enum class Sides { AsInFile, Top, Wire, Both };

[[nodiscard]] std::span<const Term<Grouping>> termsOf(Grouping /*tag*/);
[[nodiscard]] std::span<const Term<Sides>> termsOf(Sides /*tag*/);

struct Arrangement {
    Grouping grouping = Grouping::OnePad;
    /// Rows in each pad, for Grouping::ByCount.
    int count = 10;
    /// With Both, the first half of each pad is its top side.
    Sides sides = Sides::AsInFile;
    /// Names the pad, or begins the pads' names. Empty for what the file says, or else the file's name.
    QString sample;
};

/// Where one of the file's samples goes. Those with the same sample, and of the same pad in the file, make a pad.
struct Placement {
    bool used = true;
    QString sample;
    Side side = Side::Top;
    /// The user put it there, so it joins every row with that sample.
    bool moved = false;
};

/// By the file's pads if it has several, else by conditions if they differ, else one pad.
[[nodiscard]] Grouping likeliestGrouping(const exchange::SampleFile& file);

/// One for each sample. `used` is empty for all, or has a flag for each.
[[nodiscard]] std::vector<Placement> arrange(const exchange::SampleFile& file, const Arrangement& arrangement,
                                             const std::vector<bool>& used = {});

/// What the user says about every pad of a file. What is left empty or unknown is taken from the file.
struct PadStatement {
    /// Without the sample and the method.
    PadDetails details;
    std::optional<Method> method;
    /// Even if it is the default one.
    bool programmeIsStated = false;
    /// For spectra of which neither the file nor a grade names one.
    std::optional<Method> usualMethod;
};

struct FilePads {
    /// Complete, not stored, and sure to evaluate.
    std::vector<Pad> pads;
    /// For each sample that is used, the index of its pad.
    std::vector<std::size_t> padOfSample;
};

/// Fails for transmittance, and rather than average readings that were made under different conditions.
[[nodiscard]] Result<FilePads> padsOf(const exchange::SampleFile& file, std::span<const Placement> placements,
                                      const PadStatement& statement);

/// Each pad's grade, if it is among these and not retired, fills in what neither the file nor the statement says.
void fillInFromGrades(std::span<Pad> pads, std::span<const Specification> grades, const PadStatement& statement);

/// "d/8°, gloss included, UV included, not adjusted", of what is known.
[[nodiscard]] QString knownConditions(const Conditions& conditions);

} // namespace chromapad::lab
