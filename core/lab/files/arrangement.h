#pragma once

#include "core/exchange/samples.h"

/// Which of a file's samples go into which pad.
namespace chromapad::lab {

enum class Grouping { Auto, OnePad, AsInFile, ByName, ByConditions, ByCount };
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

/// Where one of the file's samples goes. Those with the same sample and group, and of the same pad in the file, make a
/// pad.
struct Placement {
    bool used = true;
    QString sample;
    Side side = Side::Top;
    /// The user put it there, so it joins every row with that sample.
    bool moved = false;
    /// Tells apart the pads of one reel number: from two machines, two positions, or two tests.
    int group = 0;
    /// The user has given its side, so the file's word for it does not matter.
    bool sideIsStated = false;
};

/// A flag for each sample. Standards and summaries are not used, unless the file has nothing else.
[[nodiscard]] std::vector<bool> usedByDefault(const exchange::SampleFile& file);

/// One for each sample. `used` is empty for the default, or has a flag for each.
[[nodiscard]] std::vector<Placement> arrange(const exchange::SampleFile& file, const Arrangement& arrangement,
                                             const std::vector<bool>& used = {});

/// What makes readings of one sheet differ by more than their scatter. Where any reading is under an adjusted UV, those
/// under other UV are further readings of the same pieces, so the UV is left out.
class SetUps {
public:
    explicit SetUps(const exchange::SampleFile& file);

    [[nodiscard]] Conditions of(const Conditions& conditions) const;

private:
    bool m_joinsUv;
};

/// "d/8°, gloss included, UV included, not adjusted", of what is known.
[[nodiscard]] QString knownConditions(const Conditions& conditions);

} // namespace chromapad::lab
