#include "core/exchange/read/cells.h"

#include "core/exchange/read/prose.h"
#include "core/model/numbers.h"

#include <algorithm>

namespace chromapad::exchange {

QString textOf(Cell cell) {
    QString text = QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size())).trimmed();
    return static_cast<std::size_t>(text.size()) == cell.size() ? text : text.normalized(QString::NormalizationForm_C);
}

QString excerptOf(Cell cell) {
    return textOf(cell.substr(0, 200)).simplified().left(40);
}

std::optional<double> typedNumberIn(Cell cell) {
    constexpr std::size_t longest = 100;
    const bool wordFirst = cell.empty() || (cell.front() >= 'A' && cell.front() <= 'z');
    if (wordFirst || cell.size() > longest) {
        return std::nullopt;
    }
    QString text = textOf(cell);
    for (QChar& character : text) {
        constexpr char16_t minusSign = 0x2212;
        constexpr int fullWidthOffset = 0xFEE0;
        if (character >= QChar(0xFF01) && character <= QChar(0xFF5E)) {
            character = QChar(character.unicode() - fullWidthOffset);
        }
        if (character == u',' || character == minusSign) {
            character = character == u',' ? u'.' : u'-';
        }
    }
    return parseNumber(text);
}

std::optional<Band> bandIn(Cell cell) {
    static const QRegularExpression pattern = wordPattern(
        R"(^(%?\s*(?:spectral(?:_pct|_dec)?|spec|refl(?:ectance)?|trans(?:mittance)?|abs(?:orbance)?|sc[ie]|wl|[rtaxλ])?\s*%?))"
        R"((?:[\s_(\[@-]*|\s*at\s+)(?:nm)?[\s_]*(\d{3,4}(?:[.,]\d+)?)[\s_]*(?:[\[(]?nm)?[\])]?\s*(\(%\)|\[%\]|%[rt]|[rt]%)?$)");
    constexpr std::size_t longest = 60;
    if (cell.size() < 3 || cell.size() > longest) {
        return std::nullopt;
    }
    std::optional<Band> band;
    if (const auto nm = numberIn(cell)) {
        band = {.nm = *nm};
    } else if (const auto match = pattern.match(textOf(cell)); match.hasMatch() && !cell.starts_with('-')) {
        band = {.nm = numberIn(match.captured(2).toStdString()).value_or(0),
                .rest = match.captured(1) + match.captured(3)};
    }
    return band && band->nm >= 150 && band->nm <= 3500 ? band : std::nullopt;
}

bool namesWavelength(const QString& heading) {
    static const QRegularExpression pattern =
        wordPattern(R"(^\W*(nm|wl|w|λ|lambda|wave.*|wellenl.*|longueur.*|波長|波长)\W*(nm)?\W*$)");
    return pattern.match(heading).hasMatch();
}

bool readQuantityHeading(const QString& heading, bool lettersCount, Description& description) {
    static const QRegularExpression decoration =
        wordPattern(R"([\s%()\[\]._]+|percent|pct|factor|value|spectral|relative)");
    static const QRegularExpression powerUnit = wordPattern(
        R"([\[(][mµun]?W\b|^(spectral |relative |absolute |lamp )*(irradiance|power( distribution)?|spd)\b(\W*$|\s*[\[(]))");
    static const std::vector<std::pair<QRegularExpression, Quantity>> words{
        {wordPattern("^(r|refl|reflect(ance|ion|ivity)|reflexion|remission)$"), Quantity::Reflectance},
        {wordPattern("^(t|trans|transmittance|transmission)$"), Quantity::Transmittance},
        {wordPattern("^(a|abs(au)?|au|od|absorbance(au|a)?|absorption|extinktion|k/s|fr|log1/r)$"),
         Quantity::Absorbance},
        {wordPattern("^(s|sλ|intensity(au)?|emission|energy|lamp)$"), Quantity::Power},
        {wordPattern("^((intensity|scope)?counts)$"), Quantity::Counts}};
    const bool percent =
        heading.contains(u'%') || heading.contains("percent", Qt::CaseInsensitive) || heading.contains("_PCT");
    const QString word = QString(heading).remove(decoration);
    if (powerUnit.match(heading).hasMatch()) {
        description.quantity = Quantity::Power;
        return true;
    }
    const auto found =
        std::ranges::find_if(words, [&word](const auto& entry) { return entry.first.match(word).hasMatch(); });
    const bool known = found != words.end() && (word.size() > 1 || percent || lettersCount);
    if (!known && (!word.isEmpty() || heading.isEmpty())) {
        return false;
    }
    description.quantity = known ? found->second : description.quantity;
    description.scale = percent ? Scale::Percent : description.scale;
    return true;
}

bool readCorner(const QString& text, Description& description) {
    Description own;
    readQuantityHeading(text, false, own);
    description.quantity = own.quantity == Quantity::Unstated ? description.quantity : own.quantity;
    return own.quantity != Quantity::Unstated;
}

} // namespace chromapad::exchange
