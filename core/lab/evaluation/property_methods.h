#pragma once

#include "core/model/pad.h"

/// What follows from the table of properties for a pad.
namespace chromapad::lab {

/// Such as "ISO 2470-1". Those of colour have the pad's own.
[[nodiscard]] QString standardOf(Property property, Method method);

/// What a document must say of how it was found. Empty for most.
[[nodiscard]] QString noteOn(Property property, const Specification* specification);

[[nodiscard]] bool includes(Programme programme, Property property);

/// What a paper without a whitening agent does not have.
[[nodiscard]] bool isOfFluorescence(Property property);

/// The UV settings that a piece on this backing is read under. None if the paper has no whitening agent, since any
/// setting then serves.
[[nodiscard]] std::vector<UvMode> uvModesFor(const PadDetails& details, Backing backing);

/// The piece's reading under this UV, or under any if the paper has no whitening agent. Null if there is none.
[[nodiscard]] const Reading* readingUnder(const Reading& piece, Backing backing, UvMode uv, Answer fwa);

[[nodiscard]] int piecesRequiredFor(Property property);
/// Zero if the programme measures nothing on that backing.
[[nodiscard]] int piecesWantedOn(Backing backing, Programme programme);

[[nodiscard]] bool needsGrammage(Programme programme);
[[nodiscard]] bool needsNominalGrammage(Property property);

/// As its standard rounds it, with a decimal point.
[[nodiscard]] QString reportedText(Property property, double value);

} // namespace chromapad::lab
