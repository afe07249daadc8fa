#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace chromapad::instrument {

/// One line as an instrument prints it, with the numbers in it found.
struct PrintedLine {
    PrintedLine(QString line, bool hasDecimalCommas);

    struct Number {
        double value = 0;
        qsizetype decimals = 0;
        /// In the text.
        qsizetype start = 0;
        qsizetype end = 0;
    };

    /// A number that is a value, and what it is a value of.
    struct Value {
        std::size_t index = 0;
        QString heading;
    };

    /// The text between the end of one number and the start of another, without blanks.
    [[nodiscard]] QString between(std::optional<std::size_t> one, std::size_t other) const;
    /// The words before a number, back to the last number with decimals, without "=" or ":".
    [[nodiscard]] QStringList wordsBefore(std::size_t index) const;
    [[nodiscard]] bool hasDecimals() const;

    /// For a line of the sample: the index in `other` of its first value, if that line is shaped like this one.
    [[nodiscard]] std::optional<std::size_t> findIn(const PrintedLine& other) const;
    /// What stands before and after the values of a line shaped like this one.
    [[nodiscard]] QString labelIn(const PrintedLine& other, std::size_t first) const;

    QString text;
    std::vector<Number> numbers;
    // Of a line of the sample.
    /// From the first to the last, every number with decimals is one.
    std::vector<Value> values;
    /// What must stand just before the first value, without blanks.
    QString anchor;
    bool hasFixedDecimals = false;

private:
    [[nodiscard]] bool isShapedLikeAt(const PrintedLine& other, std::size_t first) const;
};

} // namespace chromapad::instrument
