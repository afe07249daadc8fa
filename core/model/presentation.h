#pragma once

#include "core/model/terms.h"

#include <QLocale>

class QDateTime;

/// The language and the forms of numbers and dates that people read. Data files use none of this.
namespace chromapad {

enum class Language { English, German };

[[nodiscard]] std::span<const Term<Language>> termsOf(Language /*tag*/);

/// By default English, with decimal points and ISO dates.
struct Presentation {
    Language language = Language::English;
    /// For the decimal sign.
    QLocale locale = QLocale::c();
    /// Dates as the locale writes them.
    bool localDates = false;

    /// Depends on the language alone, so that a report is the same from every workstation.
    [[nodiscard]] static Presentation ofDocument(Language language);
    /// By the user's locale. Without a language, the user's own if there is a translation.
    [[nodiscard]] static Presentation ofScreen(std::optional<Language> language, const QLocale& locale = QLocale());
};

/// Makes tr() follow presentation(). Call it once the application exists, and before there are other threads.
void installPresentation(const Presentation& usual);
/// This thread's.
[[nodiscard]] const Presentation& presentation();

/// Overrides the usual presentation on this thread while it lives.
class PresentationScope {
public:
    explicit PresentationScope(Presentation chosen);
    ~PresentationScope();
    Q_DISABLE_COPY_MOVE(PresentationScope)

private:
    Presentation m_chosen;
    const Presentation* m_outer;
};

/// Gives a number's text the presentation's decimal sign.
[[nodiscard]] QString localised(QString number);
/// Rounded as core/paper/rounding.h says.
[[nodiscard]] QString shownNumber(double value, int decimals);
/// With the decimals that it needs, up to nine.
[[nodiscard]] QString shownNumber(double value);
/// A number that a user typed, with a decimal point or a comma.
[[nodiscard]] std::optional<double> typedNumber(QString text);

/// "2026-12-18 21:15" in the local time zone, or as the presentation has it. Empty for an invalid time.
[[nodiscard]] QString localText(const QDateTime& time);
/// As localText() or ISO 8601 writes it. Invalid if it is neither.
[[nodiscard]] QDateTime typedTime(const QString& text);
[[nodiscard]] QDate typedDay(const QString& text);
[[nodiscard]] QString dayText(QDate day);
/// The day in the local time zone.
[[nodiscard]] QString dayText(const QDateTime& time);
/// "2026-12-18 21:15 UTC+01:00", for documents that leave the building.
[[nodiscard]] QString zonedText(const QDateTime& time);

[[nodiscard]] QString capitalised(QString text);

} // namespace chromapad
