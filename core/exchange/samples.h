#pragma once

#include "core/model/pad.h"

/// What a file holds, whatever its format.
namespace chromapad::exchange {

enum class Scale { Auto, Percent, Fraction };
enum class Quantity { Unstated, Reflectance, Transmittance, Absorbance, Power, Counts };

[[nodiscard]] std::span<const Term<Scale>> termsOf(Scale /*tag*/);
[[nodiscard]] std::span<const Term<Quantity>> termsOf(Quantity /*tag*/);

/// What a file says of a sample besides its name and its numbers.
struct Description {
    Conditions conditions;
    bool simulated = false;
    QDateTime takenAt;
    Quantity quantity = Quantity::Unstated;
    Scale scale = Scale::Auto;
    /// Of the file's XYZ or CIELAB.
    std::optional<colorimetry::Illuminant> illuminant;
    std::optional<colorimetry::Observer> observer;
    /// One that is named, but that Chromapad does not have.
    QString otherIlluminant;
    /// Which of the two is the reading, where a file has both and no spectrum.
    std::optional<ColourForm> form;
    /// Tells the file's pads apart.
    QString pad;
    std::optional<Side> side;
    /// A word for the side that was not understood.
    QString otherSide;
    /// The name and the text of each detail that was not understood.
    QList<std::pair<QString, QString>> otherDetails;
    PadDetails details;

    [[nodiscard]] bool operator==(const Description&) const = default;
};

/// What a run of samples has in common, kept once so that a large file stays small in memory.
struct Series {
    /// Absent for XYZ or CIELAB.
    std::optional<colorimetry::Grid> grid;
    /// Without the time, which each sample has.
    Description description;
    /// Of a workbook.
    QString sheet;

    [[nodiscard]] std::size_t width() const { return grid ? grid->size() : 3; }
};

struct Sample {
    QString name;
    QDateTime takenAt;
    std::size_t series = 0;
    /// Of its first value.
    std::size_t offset = 0;
    /// Zero where the format has no lines to speak of.
    int line = 0;
};

/// The XYZ or CIELAB that a file has beside a spectrum. It is only a cross-check.
struct OwnColour {
    std::size_t sample = 0;
    ColourForm form = ColourForm::Xyz;
    std::array<double, 3> values{};
};

struct SampleFile {
    SourceFile source;
    /// In file order.
    std::vector<Sample> samples;
    std::vector<Series> series;
    /// Spectra as fractions, and XYZ with Y = 100 for white.
    std::vector<double> values;
    /// Of the first samples only.
    std::vector<OwnColour> ownColours;
    /// What was assumed or looked wrong, as sentences for the user.
    QStringList notes;

    [[nodiscard]] const Series& seriesOf(const Sample& sample) const { return series[sample.series]; }
    [[nodiscard]] std::span<const double> valuesOf(const Sample& sample) const {
        return std::span(values).subspan(sample.offset, seriesOf(sample).width());
    }
    /// Absent for XYZ or CIELAB.
    [[nodiscard]] std::optional<colorimetry::Spectrum> spectrumOf(const Sample& sample) const;
    /// Absent for a spectrum, and while the illuminant or the observer is unknown.
    [[nodiscard]] std::optional<DirectColour> directColourOf(const Sample& sample) const;
    [[nodiscard]] Measurement measurementOf(const Sample& sample) const;
    /// "line 3: ", to begin a message.
    [[nodiscard]] QString placeOf(const Sample& sample) const;
};

/// "line 3: ", "sheet “A”, row 3: ", or nothing.
[[nodiscard]] QString placeText(const QString& sheet, int line);

} // namespace chromapad::exchange
