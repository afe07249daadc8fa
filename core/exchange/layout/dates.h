#pragma once

#include "core/exchange/layout/layout.h"

#include <QDateTime>

#include <array>

/// Dates and times in any usual spelling. Without a zone they are local. None is before 1971, or in the future.
namespace chromapad::exchange {

/// Invalid unless it can be only one date: 03/04/2024 could be either month.
[[nodiscard]] QDateTime timeIn(const QString& text);
/// Whether it is surely a date, in whatever order, and not some other numbers.
[[nodiscard]] bool looksLikeDate(const QString& text);
/// "06:30", "6.30 pm", or a spreadsheet's fraction of a day.
[[nodiscard]] QTime timeOfDayIn(const QString& text);

/// Reads the dates of one file, which settle the order of day, month and year together.
class FileDates {
public:
    struct Read {
        QDateTime time;
        /// It is invalid only because the order is not known yet.
        bool needsOrder = false;
    };

    [[nodiscard]] Read read(const QString& text, DateOrder order);
    /// If any date has needed an order: the one that all of them allow. Otherwise unknown.
    [[nodiscard]] DateOrder settledOrder() const;

private:
    /// Day, month, or year first.
    std::array<bool, 3> m_possible{true, true, true};
    bool m_anyNeededOrder = false;
    bool m_hasPoints = false;
    /// How often the first and the last of the three numbers have changed. The year changes least.
    std::array<int, 2> m_changes{};
    std::optional<std::array<int, 2>> m_ends;
};

} // namespace chromapad::exchange
