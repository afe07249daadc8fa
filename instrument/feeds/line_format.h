#pragma once

#include "core/model/error.h"
#include "instrument/profile.h"

namespace chromapad::instrument {

/// The shape of the lines that an instrument prints, learnt from one of them. Pure: it does no input or output.
class LineFormat {
    Q_DECLARE_TR_FUNCTIONS(LineFormat)

public:
    /// Where the settings do not say what the line holds, its labels must: X, Y, Z or L*, a*, b*.
    [[nodiscard]] static Result<LineFormat> learn(const FeedSettings& settings);

    /// Absent for a heading or the like. Fails for a line that looks like a reading, but not like the sample.
    [[nodiscard]] Result<std::optional<Measurement>> read(const QString& line) const;
    /// What the sample line was taken to say, for the user to confirm.
    [[nodiscard]] QString description() const { return m_description; }

private:
    struct Number {
        double value = 0;
        qsizetype decimals = 0;
        /// The text since the number before, without blanks.
        QString before;
    };

    LineFormat() = default;
    [[nodiscard]] std::vector<Number> numbersIn(const QString& line) const;
    void findValues(const FeedSettings& settings);
    /// The index of the first of three numbers with these labels.
    [[nodiscard]] std::optional<std::size_t> labelled(const QStringList& labels) const;
    [[nodiscard]] std::optional<std::size_t> labelled(ColourForm form) const;
    [[nodiscard]] std::optional<Measurement> measurementOf(std::span<const Number> numbers) const;

    bool m_decimalComma = false;
    std::vector<Number> m_sample;
    std::size_t m_first = 0;
    std::size_t m_count = 3;
    std::optional<colorimetry::Grid> m_grid;
    bool m_percent = false;
    bool m_fixedDecimals = false;
    DirectColour m_colour;
    QString m_description;
};

} // namespace chromapad::instrument
