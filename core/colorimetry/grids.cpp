#include "grids.h"

#include "internal/weight_table.h"

namespace chromapad::colorimetry {

bool isTabulated(const Grid& grid) {
    return grid.liesOn(1) || grid.liesOn(5) || grid.liesOn(10) || grid.liesOn(20);
}

bool isFine(const Grid& grid) {
    return grid.widestStep(400, 700) < 5 - 1e-6;
}

bool bandpassMatters(const Grid& grid) {
    // Scanning instruments miss their nominal 5 nm by a few hundredths.
    return grid.widestStep(400, 700) > 5.5;
}

bool coversRecommendedRange(const Grid& grid) {
    return grid.covers(400, 700);
}

Grid fullGrid(int step, const Viewing& viewing) {
    const Grid lattice = Grid::regular(400, step, 2);
    const int lastNm = step < 5 ? lastCieWavelength : internal::abridgedEnd(viewing);
    return Grid(internal::bandsSpanning(internal::products(viewing, 1, lastNm), lattice));
}

} // namespace chromapad::colorimetry
