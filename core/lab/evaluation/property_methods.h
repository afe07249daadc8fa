#pragma once

#include "core/model/error.h"
#include "core/model/pad.h"
#include "core/paper/rated.h"

/// Each property's standard, the light that it needs, and its value for one piece.
namespace chromapad::lab {

/// Such as "ISO 2470-1". Those of colour have the pad's own.
[[nodiscard]] QString standardOf(Property property, Method method);

[[nodiscard]] bool includes(Programme programme, Property property);

/// What a paper without a whitening agent does not have.
[[nodiscard]] bool isOfFluorescence(Property property);

/// The UV settings that a piece on this backing is read under. None if the paper has no whitening agent, since any
/// setting then serves.
[[nodiscard]] std::vector<UvMode> uvModesFor(const PadDetails& details, Backing backing);

/// The piece's reading under this UV, or under any if the paper has no whitening agent. Null if there is none.
[[nodiscard]] const Reading* readingUnder(const Reading& piece, Backing backing, UvMode uv, Answer fwa);

/// Opacity, s and k take five pairs of readings, and all else ten pieces.
[[nodiscard]] int piecesRequiredFor(Property property);

/// For the properties that are not of colour. The error's cause says what was not measured.
[[nodiscard]] Result<paper::Rated> valueOf(Property property, const Reading& piece, const PadDetails& details);

/// As its standard rounds it, with a decimal point.
[[nodiscard]] QString reportedText(Property property, double value);

} // namespace chromapad::lab
