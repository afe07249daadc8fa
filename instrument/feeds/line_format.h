#pragma once

#include "instrument/feeds/arrival.h"
#include "instrument/feeds/printed_line.h"

#include <map>

namespace chromapad::instrument {

/// The shape of the readings that an instrument prints, learnt from one of them. It sets each out as a table, which is
/// then read as a file is. It does no input or output.
class LineFormat {
    Q_DECLARE_TR_FUNCTIONS(LineFormat)

public:
    /// Where the settings do not say what the values are, their labels must.
    [[nodiscard]] static Result<LineFormat> learn(const FeedSettings& settings, const Conditions& conditions = {});
    /// The sample's readings with a column for every number with decimals, for teaching a layout.
    [[nodiscard]] static Result<QByteArray> tableOfSample(const FeedSettings& settings);

    /// Takes the next line. Absent until a reading is whole. Fails for a line that looks like a reading, but not like
    /// the sample.
    [[nodiscard]] Result<std::optional<Arrival>> read(const QString& line);
    /// After a pause. Fails if a reading whose lines have no labels was begun, since its rest could not be told from
    /// the next.
    [[nodiscard]] Result<void> notePause();
    /// What the sample was taken to say, for the user to confirm.
    [[nodiscard]] QString description() const { return m_description; }

private:
    /// A number of the sample, by its line and its place in that.
    using Place = std::pair<std::size_t, std::size_t>;
    enum class Columns { WithRole, All };

    LineFormat(const FeedSettings& settings, Conditions conditions, Columns columns);
    void learnFrom(const QStringList& lines, Columns columns);
    [[nodiscard]] std::vector<Place> placesOfNumbers(bool onlyDecimals) const;
    [[nodiscard]] std::optional<std::size_t> labelled(std::span<const Place> places, const QStringList& labels) const;
    [[nodiscard]] std::map<Place, QString> headingsOfColour() const;
    [[nodiscard]] std::map<Place, QString> headingsOfPairs() const;
    [[nodiscard]] QString headingOf(const Place& place, Columns columns) const;
    void describeSample();

    /// True once the reading is whole. Throws Failure.
    bool gather(const QString& text);
    [[nodiscard]] QByteArray headingsRow() const;
    /// Of the reading that is whole, which it then forgets.
    [[nodiscard]] QByteArray takeRow();
    [[nodiscard]] exchange::SampleFile fileOf(const QByteArray& row) const;
    /// Throws Failure for a word where the sample has none. True for others than the sample's.
    [[nodiscard]] bool hasStrangeWords(const QString& label) const;

    FeedSettings m_settings;
    Conditions m_conditions;
    bool m_hasDecimalCommas = false;
    /// Those of the sample's lines that have values.
    std::vector<PrintedLine> m_lines;
    std::vector<PrintedLine> m_headingLines;
    exchange::Scale m_scale = exchange::Scale::Auto;
    QString m_sampleLabel;
    QString m_description;

    // Of the reading that is arriving.
    std::size_t m_linesRead = 0;
    QStringList m_labels;
    QStringList m_cells;
};

} // namespace chromapad::instrument
