#pragma once

#include "instrument/feeds/feed.h"
#include "instrument/profile.h"

namespace chromapad::instrument {

/// Takes the files that appear or change from now on, and those of the last hour. A file counts as complete once it has
/// stayed the same for `settling`, or five times as long if its last line has no end.
[[nodiscard]] Result<std::unique_ptr<Feed>> watchFolder(const QString& path, const FeedSettings& settings,
                                                        const Conditions& conditions,
                                                        std::chrono::milliseconds settling = std::chrono::seconds(2));

} // namespace chromapad::instrument
