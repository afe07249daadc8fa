#pragma once

#include "instrument/feeds/feed.h"
#include "instrument/feeds/line_format.h"
#include "instrument/transport/transport.h"

namespace chromapad::instrument {

/// Takes a reading from each line that arrives, and sends nothing. Its time is that at which it is taken.
[[nodiscard]] std::unique_ptr<Feed> listenTo(std::unique_ptr<Transport> line, LineFormat format, Conditions conditions);

/// The first whole line with three or more numbers in it, to serve as the sample line.
[[nodiscard]] Result<QString> hearLine(const Profile& profile, const std::stop_token& stop);

} // namespace chromapad::instrument
