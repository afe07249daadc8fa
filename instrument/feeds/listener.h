#pragma once

#include "instrument/feeds/feed.h"
#include "instrument/feeds/line_format.h"
#include "instrument/transport/transport.h"

namespace chromapad::instrument {

/// Takes the readings that are printed, and sends nothing. Its time is that at which it is taken.
[[nodiscard]] std::unique_ptr<Feed> listenTo(std::unique_ptr<Transport> line, LineFormat format, Conditions conditions);

/// The lines up to the first pause after three or more values, to serve as the sample.
[[nodiscard]] Result<QString> hearLine(const Profile& profile, const std::stop_token& stop);

} // namespace chromapad::instrument
