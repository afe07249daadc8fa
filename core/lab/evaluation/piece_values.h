#pragma once

#include "core/lab/evaluation/calculator.h"
#include "core/model/property_table.h"

#include <map>

namespace chromapad::lab {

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
