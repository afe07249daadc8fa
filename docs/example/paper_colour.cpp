#include <chromapad/colorimetry/differences.h>
#include <chromapad/colorimetry/weights.h>
#include <chromapad/paper/whiteness.h>

#include <cstdio>
#include <vector>

using namespace chromapad::colorimetry;

int main() {
    // Build the weights once for the instrument's grid: here 400 to 700 nm in steps of 10 nm.
    const Grid grid = Grid::regular(400, 10, 31);
    const Viewing indoors{Illuminant::C, Observer::Cie1931};
    const Weights weights(grid, Bandpass::Corrected, indoors);

    const Colour grey = weights.colourOf(Spectrum::fromPercent(grid, std::vector<double>(grid.size(), 85)));
    const auto whiteness = chromapad::paper::cieWhiteness(grey.xyz, weights.referenceWhite());
    std::printf("%s: L* %.3f, whiteness %.2f%s\n", weights.name().c_str(), grey.lab.L, whiteness.index.value,
                whiteness.isWhite() ? "" : " (not white)");

    // A batch reads the spectra where they are, one after another.
    const std::vector<double> fractions(1000 * grid.size(), 0.5);
    std::vector<Lab> colours(1000);
    weights.labOf(SpectraView::ofFractions(grid, fractions), colours);
    std::printf("The last of the batch differs by %.2f\n", deltaEab(grey.lab, colours.back()));
}
