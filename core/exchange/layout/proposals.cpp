#include "core/exchange/layout/proposals.h"

#include "core/exchange/fields.h"
#include "core/exchange/layout/dates.h"
#include "core/exchange/layout/words.h"
#include "core/exchange/read/cells.h"
#include "core/exchange/read/prose.h"
#include "core/model/property_table.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// Its unit and its standard are no part of its name.
QString bareHeading(QString heading) {
    static const QRegularExpression extras =
        wordPattern(R"(%|\bg ?/ ?(?:m[²2]|qm)|\bm[²2] ?/ ?kg|\b(?:ISO|DIN) ?\d{4,5}(?:-1)?(?![\d-])|\bpercent\b)");
    return heading.remove(extras);
}

QString figureKeyOf(const QString& heading) {
    static const auto keys = [] {
        QHash<QString, QString> all;
        for (const PropertyInfo& info : propertyTable()) {
            const QStringList names = QString(info.headings).split(u' ') << plainName(info.key) << plainName(info.name);
            for (const QString& name : canBeGiven(info.property) ? names : QStringList()) {
                // A column "K" is more often an ink, and "S" a count.
                if (name.size() > 1) {
                    all.insert(name, info.key);
                }
            }
        }
        return all;
    }();
    return keys.value(plainName(bareHeading(heading)));
}

/// "X(D65)", "L*(10°/D65)" and "Shade L*" count, but not "L(Hunter)". Lower-case x, y and z are chromaticities.
bool readColourHeading(const QString& heading, Proposal& proposal) {
    static const QRegularExpression bare(
        R"(^(?:(?i)cie)?[ _]?(?|([XYZ])(?:10)?|XYZ_([XYZ])|(?i)([lab]) ?\*?|(?i)lab_([lab])|(?i)(r[xyz]))\s*(\([^H)]{1,12}\))?$)");
    static const QRegularExpression starred(R"(^(.*[\s_,:-]|CIE|)([Lab])\*((?:[\s_,(\[-].*)?)$)");
    const auto match = bare.match(heading);
    const auto among = match.hasMatch() ? match : starred.match(heading);
    if (!among.hasMatch()) {
        return false;
    }
    const QString letters = among.captured(match.hasMatch() ? 1 : 2).toLower();
    const bool isCapital = letters != "a" && letters != "b";
    proposal.role.key = isCapital ? letters.left(1).toUpper() + letters.mid(1) : letters;
    proposal.remainder = match.hasMatch() ? match.captured(2) : (among.captured(1) + among.captured(3)).simplified();
    return true;
}

bool readValueHeading(const QString& heading, Proposal& proposal) {
    proposal.role.key = figureKeyOf(heading);
    return !proposal.role.key.isEmpty() ||
           readColourHeading(bareHeading(heading).remove("()").remove("[]").trimmed(), proposal);
}

/// "L* wire", "Brightness 2", "Target b*", "Top Opacity mean"
Proposal ofQualifiedValue(const QString& heading, const Layout& layout) {
    static const QRegularExpression token(R"([^\s_,;:]+)");
    static const QRegularExpression difference =
        wordPattern(R"(^(?:d|Δ|∆|dev|tol|spec|lo|hi|low|high|hunter|abw)\W*$)");
    Proposal proposal;
    NameParts parts = partsOfName(heading, layout);
    ColumnRole place{.side = parts.side, .backing = parts.backing, .piece = parts.piece};
    bool isTarget = parts.kind > RowKind::Mean;
    QStringList left;
    // The last figures of "Y10" or "R457 D65" are no piece.
    const bool hasPiece = parts.piece > 0 && !readValueHeading(parts.rest, proposal);
    place.piece = hasPiece ? parts.piece : 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(hasPiece ? parts.stem : parts.rest)) {
        const QString word = match.captured();
        const QString bare = plainName(word);
        const auto side = bare.size() > 1 && bare != "front" && bare != "back" ? sideNamed(word) : std::nullopt;
        const auto kind = kindNamed(bare);
        isTarget = isTarget || kind > RowKind::Mean || difference.match(word).hasMatch();
        place.side = side ? side : place.side;
        if (!side && !kind && bare != "side" && bare != "seite") {
            left.append(word);
        }
    }
    if (!parts.uvWord.isEmpty() || !readValueHeading(left.join(u' '), proposal)) {
        return {};
    }
    place.key = proposal.role.key;
    return {.role = isTarget ? ColumnRole() : place, .remainder = proposal.remainder, .isTarget = isTarget};
}

/// 1, 2, 3, and then perhaps again from 1.
bool countsPieces(const QStringList& cells) {
    int last = 0;
    int restarts = 0;
    for (const QString& cell : cells) {
        const int number = cell.toInt();
        if (number < 1 || (number != 1 && number != last && number != last + 1)) {
            return false;
        }
        restarts += number < last ? 1 : 0;
        last = number;
    }
    return restarts > 0 && cells.contains("3");
}

} // namespace

qsizetype rankAsName(const QString& heading) {
    static const QStringList preferred{"samplename", "name",        "dataname",  "usercolorname", "sampleid1", "sample",
                                       "probe",      "bezeichnung", "sampleloc", "sampleid",      "id"};
    return preferred.indexOf(plainName(heading));
}

bool isIncidental(const QString& heading) {
    static const QRegularExpression words = wordPattern(
        R"(^(?:comments?|remarks?|notes?|bemerkung(?:en)?|kommentar|operator|tester|user|shift|prüfer|schicht|index|no|nr|row|)"
        R"(unnamed\d*|judge?ment|verdict|result|status|passfail|ergebnis|file(?:name)?)$)");
    return words.match(plainName(heading)).hasMatch();
}

Proposal proposeFromHeading(const QString& heading, const Layout& layout) {
    static const QStringList labels{"property", "parameter", "test", "merkmal", "eigenschaft", "kenngröße"};
    static const QStringList values{"value", "result", "wert", "messwert", "ergebnis"};
    const QString plain = plainName(heading);
    if (plain.isEmpty()) {
        return {};
    }
    Proposal proposal;
    if (const Field* field = fieldNamed(bareHeading(heading))) {
        proposal.role.key = roleKeyOf(*field);
    } else if (rankAsName(heading) >= 0) {
        proposal.role.key = role::name;
    } else if (namesWavelength(heading) || labels.contains(plain) || values.contains(plain)) {
        proposal.role.key = values.contains(plain) ? role::value : role::label;
    } else if (!readValueHeading(heading, proposal) || !proposal.remainder.isEmpty()) {
        return ofQualifiedValue(heading, layout);
    }
    return proposal;
}

ColumnRole proposeFromCells(const QStringList& cells, const Layout& layout) {
    const auto all = [&cells](auto holds) {
        return !cells.isEmpty() &&
               std::ranges::all_of(cells, [&holds](const QString& cell) { return bool(holds(cell)); });
    };
    const auto any = [&cells](auto holds) { return std::ranges::any_of(cells, holds); };
    const auto isWord = [](const QString& cell) { return !numberIn(cell.toStdString()); };
    if (!any(isWord)) {
        return {.key = countsPieces(cells) ? "piece" : ""};
    }
    if (all(looksLikeDate)) {
        return {.key = "date"};
    }
    if (all([](const QString& cell) { return cell.contains(u':') && timeOfDayIn(cell).isValid(); })) {
        return {.key = "time"};
    }
    const auto isSide = [&layout](const QString& cell) {
        const NameParts parts = partsOfName(cell, layout);
        return parts.side && parts.rest.isEmpty();
    };
    const auto isUv = [&layout](const QString& cell) {
        const NameParts parts = partsOfName(cell, layout);
        return !parts.uvWord.isEmpty() && parts.rest.isEmpty();
    };
    const auto backingOf = [&layout](const QString& cell) {
        return layout.meaningOf<Backing>(cell) ? layout.meaningOf<Backing>(cell) : backingNamed(cell);
    };
    const auto kindOf = [&layout](const QString& cell) {
        return layout.meaningOf<RowKind>(cell) ? layout.meaningOf<RowKind>(cell) : kindNamed(cell);
    };
    const bool varies = cells.count(cells.first()) < cells.size();
    if (all(isSide) || all(isUv)) {
        return {.key = all(isSide) ? "side" : "uv"};
    }
    const auto isTaughtBacking = [&layout](const QString& cell) { return layout.meaningOf<Backing>(cell).has_value(); };
    if (all(backingOf) && (varies || all(isTaughtBacking) || backingOf(cells.first()) == Backing::Pad)) {
        return {.key = "backing"};
    }
    return {.key = all(kindOf) ? QString(role::kind) : QString()};
}

} // namespace chromapad::exchange
