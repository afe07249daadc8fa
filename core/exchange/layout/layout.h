#pragma once

#include "core/exchange/layout/roles.h"
#include "core/model/conditions.h"
#include "core/model/error.h"

#include <QMap>

#include <variant>

namespace chromapad::exchange {

enum class Scale { Auto, Percent, Fraction };
enum class DateOrder { Unknown, DayFirst, MonthFirst, YearFirst };
/// Only pieces, and a mean without its pieces, go into a pad.
enum class RowKind { Piece, Mean, Summary, Standard, Ignored };

[[nodiscard]] std::span<const Term<Scale>> termsOf(Scale /*tag*/);
[[nodiscard]] std::span<const Term<DateOrder>> termsOf(DateOrder /*tag*/);
[[nodiscard]] std::span<const Term<RowKind>> termsOf(RowKind /*tag*/);

/// What a word in a cell or a label says of its reading.
using Meaning = std::variant<Side, UvMode, Backing, RowKind>;

[[nodiscard]] std::vector<Meaning> allMeanings();
[[nodiscard]] std::optional<Meaning> meaningOfKey(const QString& key);
[[nodiscard]] QString keyOfMeaning(const Meaning& meaning);
[[nodiscard]] QString labelOfMeaning(const Meaning& meaning);

/// What the user says about a file's measurements. Whatever is left unknown is taken from the file, if it says.
struct Circumstances {
    Scale scale = Scale::Auto;
    BandpassState bandpass = BandpassState::Unstated;
    Geometry geometry = Geometry::Unknown;
    UvMode uv = UvMode::Unknown;
    QString instrument;
    /// Whose illuminant and observer a colour without a spectrum is for.
    std::optional<Method> viewing;

    /// With whatever these leave unknown taken from `others`.
    [[nodiscard]] Circumstances over(const Circumstances& others) const;
    [[nodiscard]] bool operator==(const Circumstances&) const = default;
};

/// What a laboratory has taught about one kind of file, or of printed line. All else is proposed from the data.
struct Layout {
    QString name;
    /// By heading or label, or by the column's number as "#5".
    QMap<QString, ColumnRole> roles;
    std::vector<std::pair<QString, Meaning>> words;
    DateOrder dateOrder = DateOrder::Unknown;
    Circumstances circumstances;
    /// Of the file that it was taught on, by which such files are known again.
    QStringList headings;

    /// A word may have one meaning of each kind, since "1" can be a side in one column and a UV content in the next.
    void teach(const QString& word, const Meaning& meaning);
    /// Capitals count only in a heading of one or two characters: B is not b.
    [[nodiscard]] std::optional<ColumnRole> roleOf(const QString& heading) const;

    template <typename Kind>
    [[nodiscard]] std::optional<Kind> meaningOf(const QString& word) const {
        for (const auto& [text, meaning] : words) {
            if (std::holds_alternative<Kind>(meaning) && isSameWord(text, word)) {
                return std::get<Kind>(meaning);
            }
        }
        return std::nullopt;
    }

    /// Whether it has a role, a word or an order of dates.
    [[nodiscard]] bool teachesAnything() const;
    /// From 0 to 1: how well a file with these headings fits. Zero unless it is surely of the same kind.
    [[nodiscard]] double fitTo(const QStringList& others) const;
    /// This, with what `more` teaches in place of its own.
    [[nodiscard]] Layout with(const Layout& more) const;

    [[nodiscard]] static bool isSameWord(const QString& one, const QString& other);
    [[nodiscard]] bool operator==(const Layout&) const = default;
};

/// What a reader is given.
struct Teaching {
    /// If it has a name, no other is looked for.
    Layout taught;
    /// The laboratory's layouts, oldest first.
    std::vector<Layout> kept;

    [[nodiscard]] bool operator==(const Teaching&) const = default;
};

/// The form in the database, and in a file for another laboratory. Permanent.
[[nodiscard]] QByteArray layoutJson(const Layout& layout);
[[nodiscard]] Result<Layout> layoutFromJson(const QByteArray& json);

} // namespace chromapad::exchange
