#pragma once

#include "core/lab/evaluation/calculator.h"
#include "core/model/property_table.h"

#include <map>

namespace chromapad::lab {

/// The piece's reading that has this finished figure, and was not made in a way that rules it out. Null if there is
/// none.
[[nodiscard]] const Reading* readingWithFigure(const Reading& piece, Property property, Answer fwa);

/// Finds the readings that a formula asks for, among those of one pad's pieces.
class PieceValues {
public:
    explicit PieceValues(const Pad& pad) : m_pad(pad) {}

    /// The error's cause says what was not measured.
    [[nodiscard]] Result<paper::Rated> valueOf(const formula::OfPiece& method, const Reading& piece);

private:
    [[nodiscard]] Result<paper::Rated> valueUnder(UvMode uv, const formula::OfPiece& method, const Reading& piece);
    [[nodiscard]] Result<formula::Piece> look(const Reading& piece, Backing backing, UvMode uv,
                                              std::optional<Method> viewing);
    [[nodiscard]] Result<formula::Piece> withGrammages(formula::Piece known, formula::Grammages needed) const;

    const Pad& m_pad;
    std::map<Method, Calculator> m_calculators;
};

} // namespace chromapad::lab
