#pragma once

#include "pad_statistics.h"

#include <string>

/// Rounding is for display only. It works on the shortest decimal form of a number, takes a half away from zero,
/// writes a point whatever the locale, and never writes "-0". A value that is not finite throws
/// std::invalid_argument.
namespace chromapad::paper {

[[nodiscard]] std::string toDecimals(double value, int decimals);

/// Keeps trailing zeros: -0.1002 to three figures is "-0.100", 9.996 is "10.0" and 99.96 is "100".
[[nodiscard]] std::string toSignificantFigures(double value, int figures);

/// A side as ISO 5631-2, clause 10 reports it: L*, a*, b* to three significant figures and MCDM to two.
struct ReportedSide {
    std::string L, a, b, mcdm;
};

[[nodiscard]] ReportedSide reported(const SideStatistics& side);

} // namespace chromapad::paper
