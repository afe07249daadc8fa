#pragma once

#include "core/exchange/layout/layout.h"
#include "core/model/pad.h"

/// What a file holds, whatever its format.
namespace chromapad::exchange {

enum class Quantity { Unstated, Reflectance, Transmittance, Absorbance, Power, Counts };

[[nodiscard]] std::span<const Term<Quantity>> termsOf(Quantity /*tag*/);

/// Something that bears on a reading and was not understood. No pad is made of that reading until it is settled.
struct Unclear {
    /// Grouping: a word above some columns, which may make them another side's or a target's. Reel: any of several
    /// columns may name it.
    enum class About { Word, Grouping, Reel, DateOrder, Date, Figure };

    About about = About::Word;
    QString text;
    /// For a word: any value of the kind that it must mean.
    Meaning kind;
    QString heading;

    template <typename Kind>
    [[nodiscard]] bool isAbout() const {
        return about == About::Word && std::holds_alternative<Kind>(kind);
    }
    [[nodiscard]] bool isOfDate() const { return about == About::Date || about == About::DateOrder; }
    [[nodiscard]] bool operator==(const Unclear&) const = default;
};

/// What few samples share with the next.
struct Particulars {
    RowKind kind = RowKind::Piece;
    /// As the file numbers it. Zero if it does not.
    int piece = 0;
    /// Of the pieces behind a mean. Zero if Chromapad wrote that this was not given.
    std::optional<int> count;
    Figures figures;
    /// Its further readings, as Chromapad writes them.
    QString companions;

    [[nodiscard]] bool operator==(const Particulars&) const = default;
};

/// What a file says of a sample besides its name and its numbers.
struct Description {
    Conditions conditions;
    bool simulated = false;
    QDateTime takenAt;
    /// Year, month and day from columns of their own, until all three are there.
    std::array<QString, 3> partsOfDate;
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
    std::optional<Backing> backing;
    /// That which gave the UV content.
    QString uvWord;
    std::vector<Unclear> unclear;
    /// By heading: the cells of unused columns that may yet tell one side, reel or reading from another.
    QMap<QString, QString> unexplained;
    /// The name and the text of each detail that was not understood.
    QList<std::pair<QString, QString>> otherDetails;
    PadDetails details;
    /// Chromapad wrote it, so its names mean just what they say.
    bool literal = false;
    Particulars own;

    [[nodiscard]] bool operator==(const Description&) const = default;
};

/// What a run of samples has in common, kept once so that a large file stays small in memory.
struct Series {
    /// Absent without a spectrum.
    std::optional<colorimetry::Grid> grid;
    /// Without the time and the particulars, which each sample has.
    Description description;
    /// Of a workbook.
    QString sheet;

    [[nodiscard]] bool hasColour() const { return grid || description.form; }
    [[nodiscard]] std::size_t width() const {
        if (grid) {
            return grid->size();
        }
        return description.form ? 3 : 0;
    }
};

struct Sample {
    QString name;
    QDateTime takenAt;
    std::size_t series = 0;
    /// Of its first value.
    std::size_t offset = 0;
    /// Zero where the format has no lines to speak of, and negative for a column.
    int line = 0;
    int piece = 0;
    RowKind kind = RowKind::Piece;
    /// Among the file's, where the first are empty.
    std::uint32_t particulars = 0;
};

struct UnusedRow {
    QString sheet;
    int line = 0;
    QString reason;
};

/// All that a file holds and that was not taken.
struct Unused {
    QStringList columns;
    std::vector<UnusedRow> rows;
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
    std::vector<Particulars> particulars = std::vector<Particulars>(1);
    Unused unused;
    /// That which read it, with the file's headings.
    Layout layout;
    /// Whether it is a table, which the user can correct, and not a format with keywords of its own.
    bool isTable = false;
    /// Of spectra whose scale only their values have told.
    Scale guessedScale = Scale::Auto;

    [[nodiscard]] const Series& seriesOf(const Sample& sample) const { return series[sample.series]; }
    [[nodiscard]] const Particulars& particularsOf(const Sample& sample) const {
        return particulars[sample.particulars];
    }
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

/// "line 3: ", "sheet “A”, row 3: ", "column 3: ", or nothing.
[[nodiscard]] QString placeText(const QString& sheet, int line);

} // namespace chromapad::exchange
