#include "core/exchange/layout/words.h"

#include "core/exchange/fields.h"
#include "core/exchange/read/prose.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// An underscore parts words too.
QRegularExpression wholeWords(const QString& pattern) {
    return wordPattern(R"((?<![\p{L}\d])(?:)" + pattern + R"()(?![\p{L}\d]))");
}

const QString meanWords = "mean|average|avg|mittel(?:wert)?|durchschnitt|moyenne|promedio|média|medelvärde|keskiarvo";

/// Takes the first match out of `rest`, and returns it.
QRegularExpressionMatch takeOut(QString& rest, const QRegularExpression& pattern) {
    QRegularExpressionMatch match = pattern.match(rest);
    if (match.hasMatch()) {
        rest.replace(match.capturedStart(), match.capturedLength(), u' ');
    }
    return match;
}

/// A taught number would be found in every "Piece 1", and a single letter in "C-1042".
bool takeOutTaught(QString& rest, const QString& word) {
    if (std::ranges::none_of(word, [](QChar character) { return character.isLetter(); })) {
        return false;
    }
    const auto parts = [&](qsizetype at) {
        return at < 0 || at >= rest.size() || (word.size() > 1 ? !rest[at].isLetterOrNumber() : rest[at].isSpace());
    };
    for (qsizetype at = -1; (at = rest.indexOf(word, at + 1, Qt::CaseInsensitive)) >= 0;) {
        if (parts(at - 1) && parts(at + word.size())) {
            rest.replace(at, word.size(), u' ');
            return true;
        }
    }
    return false;
}

void readTaughtWords(NameParts& parts, const Layout& layout) {
    auto words = layout.words;
    std::ranges::stable_sort(words, std::greater<>(), [](const auto& entry) { return entry.first.size(); });
    for (const auto& [word, meaning] : words) {
        if (!takeOutTaught(parts.rest, word)) {
            continue;
        }
        if (std::holds_alternative<Side>(meaning)) {
            parts.side = std::get<Side>(meaning);
        } else if (std::holds_alternative<Backing>(meaning)) {
            parts.backing = std::get<Backing>(meaning);
        } else if (std::holds_alternative<RowKind>(meaning)) {
            parts.kind = std::get<RowKind>(meaning);
        } else {
            parts.uvWord = word;
        }
    }
}

void readKnownWords(NameParts& parts) {
    static const QRegularExpression uv = wholeWords(
        R"(UV[ _:=-]*\(?(?:D65|C|ex\p{L}*|inc\p{L}*|cut[ -]?(?:off)? ?\d*|4[026]0)\)?(?: ?nm)?|cut-4[026]0)");
    // "Black" alone is also the name of a colour.
    static const QRegularExpression cavity = wordPattern(
        R"(black[ _-]?cavity|over black|über schwarz|schwarzhohlraum|(?<=\d)[ _,(-]+(?:black|schwarz)\)?\s*$)");
    // "White Top Liner" is a grade.
    static const QRegularExpression side = wholeWords(
        R"((top|felt)(?:[ _]?side|(?![ _-]*\p{L}{2}))|(wire|bottom)[ _]?side|(wire|oberseite|siebseite|unterseite))");
    static const QRegularExpression count = wordPattern(R"(\(?\bn\s*=\s*(\d{1,4})\)?)");
    static const QRegularExpression mean = wordPattern(QString(R"(^\W*(?:%1)\b|\b(?:%1)\W*$)").arg(meanWords));
    static const QRegularExpression standard =
        wordPattern(R"(^\W*(?:target|baseline|sollwert)\b|\b(?:target|baseline|sollwert)\W*$)");
    if (parts.uvWord.isEmpty()) {
        parts.uvWord = takeOut(parts.rest, uv).captured();
    }
    if (!parts.backing && takeOut(parts.rest, cavity).hasMatch()) {
        parts.backing = Backing::BlackCavity;
    }
    if (const auto match = takeOut(parts.rest, count); match.hasMatch()) {
        parts.count = match.captured(1).toInt();
    }
    if (!parts.kind && takeOut(parts.rest, mean).hasMatch()) {
        parts.kind = RowKind::Mean;
    } else if (!parts.kind && takeOut(parts.rest, standard).hasMatch()) {
        parts.kind = RowKind::Standard;
    }
    if (const auto match = parts.side ? QRegularExpressionMatch() : takeOut(parts.rest, side); match.hasMatch()) {
        parts.side = sideNamed(match.captured());
    }
}

QString withoutLooseEnds(const QString& text) {
    static const QRegularExpression ends(R"(^[\s_,:;/-]+|[\s_,:;/-]+$|\(\s*\))");
    return text.simplified().remove(ends).simplified();
}

} // namespace

std::optional<Side> sideNamed(const QString& word) {
    static const QStringList top{"top",   "topside", "t",         "ts",   "felt",     "feltside",
                                 "front", "os",      "oberseite", "oben", "filzseite"};
    static const QStringList wire{"wire", "wireside", "w",         "ws",         "bottom", "bottomside", "bs",
                                  "back", "ss",       "siebseite", "unterseite", "unten",  "us"};
    const QString name = plainName(word);
    if (top.contains(name) || wire.contains(name)) {
        return top.contains(name) ? Side::Top : Side::Wire;
    }
    return std::nullopt;
}

std::optional<Backing> backingNamed(const QString& word) {
    static const QStringList pad{"pad", "onpad", "stack", "opaquepad", "rinf", "stapel"};
    static const QStringList cavity{"black", "blackcavity", "cavity",          "overblack",
                                    "r0",    "schwarz",     "schwarzhohlraum", "hohlraum"};
    const QString name = plainName(word);
    if (pad.contains(name) || word == "R∞") {
        return Backing::Pad;
    }
    return cavity.contains(name) ? Backing::BlackCavity : fromKey<Backing>(word.toLower());
}

std::optional<RowKind> kindNamed(const QString& word) {
    const auto alone = [](const QString& words) {
        return wordPattern(QString(R"(^(?:%1)[.:]?\s*(?:\(?n ?= ?\d+\)?|%?R?|\(%\))$)").arg(words));
    };
    static const std::array kinds{
        std::pair(alone(meanWords + "|mw|ø|⌀|x̄|media"), RowKind::Mean),
        std::pair(
            alone(
                R"(median|min(?:imum)?|max(?:imum)?|(?:grand )?totals?|sum|sd|st(?:an)?d(?:ard)?[._ ]*dev(?:iation)?|)"
                R"(stdev|summe|gesamt|stabw|standardabweichung|cv|range|spannweite|delta|diff(?:erence|erenz)?)"),
            RowKind::Summary),
        std::pair(
            wordPattern(
                R"(^(?:std|standards?|targets?|ref(?:erence|erenz)?|baseline|soll(?:werte?)?|ziel(?:wert)?|vorlage|)"
                R"(aim|specs?|vorgaben?|)"
                R"(nominal|[lu]sl|(?:lower |upper )?limit|tolerance|toleranz)[.:]?[\s_#]*\d{0,2}$)"),
            RowKind::Standard),
        std::pair(alone("piece|batch|trial|sample|measured|probe|ist(?:wert)?|gemessen"), RowKind::Piece)};
    const auto* found =
        std::ranges::find_if(kinds, [&word](const auto& kind) { return kind.first.match(word).hasMatch(); });
    return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

std::optional<UvMode> likelyUvOf(const QString& word) {
    static const std::array modes{std::pair(wordPattern("D ?65"), UvMode::AdjustedToD65),
                                  std::pair(wordPattern(R"((?:^|[\W_]|UV)C\W*$)"), UvMode::AdjustedToC),
                                  std::pair(wordPattern(R"(420|(?:^|[\W_]|UV)(?:ex|cut|ohne))"), UvMode::CutOff420)};
    const auto* found =
        std::ranges::find_if(modes, [&word](const auto& mode) { return mode.first.match(word).hasMatch(); });
    return found == modes.end() ? std::nullopt : std::optional(found->second);
}

bool meansNothing(const QString& text) {
    static const QStringList words{"", "na", "nv", "ka", "nan", "null", "none"};
    return words.contains(plainName(text));
}

bool NameParts::namesOnlyPiece() const {
    static const QStringList words{"",        "p",           "piece",   "testpiece", "sheet", "specimen", "sample",
                                   "reading", "measurement", "no",      "nr",        "batch", "trial",    "scan",
                                   "blatt",   "probe",       "messung", "tabelle",   "data",  "daten",    "readings"};
    return words.contains(plainName(stem));
}

NameParts partsOfName(const QString& name, const Layout& layout) {
    static const QRegularExpression number(R"((?:^|[\s_#./-]+|(?<=\p{L}))(\d\d?)$)");
    constexpr qsizetype longest = 300;
    NameParts parts{.rest = name.left(longest).simplified()};
    const QString whole = parts.rest;
    readTaughtWords(parts, layout);
    readKnownWords(parts);
    parts.rest = parts.rest == whole ? whole : withoutLooseEnds(parts.rest);
    if (const auto kind = kindNamed(parts.rest); kind && kind != RowKind::Piece && !parts.kind) {
        parts.kind = kind;
        parts.rest.clear();
    }
    parts.stem = parts.rest;
    parts.piece = takeOut(parts.stem, number).captured(1).toInt();
    parts.stem = parts.stem.trimmed();
    return parts;
}

} // namespace chromapad::exchange
