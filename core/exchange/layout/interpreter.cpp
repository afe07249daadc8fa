#include "core/exchange/layout/interpreter.h"

#include "core/exchange/layout/words.h"
#include "core/exchange/read/cells.h"

#include <QRegularExpression>

#include <algorithm>

namespace chromapad::exchange {
namespace {

constexpr std::size_t mostNoted = 60;

} // namespace

Interpreter::Interpreter(const Teaching& teaching, Survey& survey, DateOrder order)
    : m_teaching(teaching), m_survey(survey), m_order(order) {
    m_survey = {.layout = teaching.taught};
}

void Interpreter::recognise(const QList<QStringList>& rows) {
    double best = 0;
    for (const Layout& kept : m_teaching.kept) {
        for (const QStringList& headings : rows) {
            if (const double fit = kept.fitTo(headings); fit > 0 && fit >= best) {
                best = fit;
                m_survey.layout = kept.with(m_teaching.taught);
            }
        }
    }
}

void Interpreter::noteHeadings(const QStringList& headings) {
    if (!std::exchange(m_hasHeadings, true)) {
        m_survey.layout.headings = headings;
    }
}

ColumnRole Interpreter::roleOfLabel(const QString& label) const {
    const auto taught = layout().roleOf(label);
    return taught ? *taught : proposeFromHeading(label, layout()).role;
}

void Interpreter::noteLabel(const QString& label, const ColumnRole& role) {
    auto& labels = m_survey.labels;
    if (!label.isEmpty() && labels.size() < mostNoted &&
        std::ranges::count(labels, label, &Survey::Column::heading) == 0) {
        labels.push_back({label, role});
    }
}

void Interpreter::noteWord(const Survey::Word& word) {
    const auto isSame = [&word](const Survey::Word& other) {
        return other.kind.index() == word.kind.index() && other.text == word.text;
    };
    if (m_survey.words.size() < mostNoted && std::ranges::none_of(m_survey.words, isSame)) {
        m_survey.words.push_back(word);
    }
}

template <typename Kind>
std::optional<Kind> Interpreter::readWord(const QString& text, std::optional<Kind> known, Description& said) {
    const auto taught = layout().meaningOf<Kind>(text);
    const auto ofRow = taught ? std::nullopt : layout().meaningOf<RowKind>(text);
    const std::optional<Kind> meaning = taught ? taught : known;
    if (ofRow) {
        said.own.kind = *ofRow;
        noteWord({text, Kind(), *ofRow});
        return std::nullopt;
    }
    if (meaning || !text.isEmpty()) {
        noteWord({text, Kind(), meaning ? std::optional<Meaning>(*meaning) : std::nullopt});
    }
    std::erase_if(said.unclear, [](const Unclear& unclear) { return unclear.isAbout<Kind>(); });
    if (!meaning) {
        said.unclear.push_back({.about = Unclear::About::Word, .text = text, .kind = Kind()});
    }
    return meaning;
}

void Interpreter::readUv(const Field& field, const QString& text, Description& said) {
    UvMode& uv = said.conditions.optics.uv;
    const bool isFilter = qstrcmp(field.key, "filter") == 0;
    if ((isFilter || text.isEmpty()) && uv != UvMode::Unknown) {
        return;
    }
    Description alone;
    field.read(text, alone);
    const UvMode read = alone.conditions.optics.uv;
    const auto key = fromKey<UvMode>(text.toLower());
    const bool isTaught = layout().meaningOf<UvMode>(text).has_value();
    if (!isTaught && read == UvMode::Unknown && (key == UvMode::Unknown || alone.conditions != Conditions())) {
        return field.read(text, said); // it speaks of the gloss or the geometry
    }
    field.read(text, said);
    const bool isSure = read != UvMode::Unknown && (read != UvMode::Partial || key == read);
    const std::size_t known = m_survey.words.size();
    uv = readWord(text, isSure ? std::optional(read) : std::nullopt, said).value_or(read);
    said.uvWord = text;
    if (m_survey.words.size() > known && likelyUvOf(text)) {
        m_survey.words.back().proposal = *likelyUvOf(text);
    }
}

void Interpreter::readDate(const Field& field, const QString& text, Description& said) {
    if (text != m_lastDate.first) {
        m_lastDate = {text,
                      m_dates.read(text, layout().dateOrder == DateOrder::Unknown ? m_order : layout().dateOrder)};
    }
    const FileDates::Read& read = m_lastDate.second;
    if (qstrcmp(field.key, "takenAt") != 0) {
        return field.read(read.time.isValid() ? read.time.toString(Qt::ISODateWithMs) : text, said);
    }
    said.takenAt = read.time;
    std::erase_if(said.unclear, [](const Unclear& unclear) { return unclear.isOfDate(); });
    if (!read.time.isValid()) {
        said.unclear.push_back(
            {.about = read.needsOrder ? Unclear::About::DateOrder : Unclear::About::Date, .text = text});
    }
}

void Interpreter::readCell(const Field& field, const QString& text, Description& said) {
    const QLatin1String key(field.key);
    const QString word = meansNothing(text) && key != "filter" ? QString() : text;
    if (key == "side" && !(word.isEmpty() && said.side)) {
        said.side = readWord(word, sideNamed(word), said);
    } else if (key == "backing") {
        said.backing = readWord(word, word.isEmpty() ? said.backing.value_or(Backing::Pad) : backingNamed(word), said);
    } else if (key == "uv" || key == "filter" || (key == "quantity" && layout().meaningOf<UvMode>(text))) {
        readUv(field, word, said);
    } else if (field.isDate && !word.isEmpty()) {
        readDate(field, word, said);
    } else if (!text.isEmpty() && !field.isDate && key != "side") {
        field.read(text, said);
    }
}

void Interpreter::readName(const QString& name, Description& said) {
    const NameParts parts = partsOfName(name, layout());
    if (parts.side && !said.side) {
        said.side = parts.side;
        std::erase_if(said.unclear,
                      [](const Unclear& unclear) { return unclear.isAbout<Side>() && unclear.text.isEmpty(); });
    }
    said.backing = said.backing ? said.backing : parts.backing;
    if (!parts.uvWord.isEmpty() && said.uvWord.isEmpty()) {
        readUv(*fieldNamed("uv"), parts.uvWord, said);
    }
    said.own.kind = said.own.kind == RowKind::Piece ? parts.kind.value_or(RowKind::Piece) : said.own.kind;
    said.own.count = said.own.count ? said.own.count : parts.count;
}

void Interpreter::readSheetName(const QString& name, Description& said) {
    static const QRegularExpression machine(R"(\bP[MK] ?\d\d?\b)");
    static const QRegularExpression side(R"(\b(?:TS|WS|OS|SS)\b)");
    if (name.isEmpty()) {
        return;
    }
    readName(name, said);
    said.side = said.side ? said.side : sideNamed(side.match(name).captured());
    said.details.machine = said.details.machine.isEmpty() ? machine.match(name).captured() : said.details.machine;
}

void Interpreter::readFigure(Property property, const QString& text, Scale scale, Description& said) {
    if (meansNothing(text)) {
        return;
    }
    const auto value = valueIn(text.toStdString());
    if (!value && std::ranges::none_of(text, [](QChar character) { return character.isDigit(); })) {
        return said.otherDetails.append({nameOf(property), text});
    }
    const bool isFraction = value && scale == Scale::Fraction && isInPercent(property) && value->number <= 1.5;
    const double number = value.value_or(Value{NAN}).number;
    const double figure = isFraction ? QString::number(100 * number, 'g', 15).toDouble() : number;
    if (isPossibleFigure(property, figure)) {
        said.own.figures[property] = figure;
    } else {
        said.unclear.push_back({.about = Unclear::About::Figure, .text = text, .heading = nameOf(property)});
    }
}

} // namespace chromapad::exchange
