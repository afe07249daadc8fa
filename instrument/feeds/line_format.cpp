#include "instrument/feeds/line_format.h"

#include "core/exchange/fields.h"
#include "core/exchange/layout/proposals.h"
#include "core/exchange/layout/words.h"
#include "core/lab/evaluation/calculator.h"
#include "core/lab/evaluation/iso5631_parts.h"
#include "core/model/numbers.h"
#include "core/model/presentation.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace chromapad::instrument {
namespace {

/// Empty unless it is as "400:10:700".
QStringList wavelengthsIn(const QString& text) {
    static const QRegularExpression range(R"(^(\d{3}):(\d\d?):(\d{3})$)");
    const auto match = range.match(text);
    const int step = match.captured(2).toInt();
    const int span = match.captured(3).toInt() - match.captured(1).toInt();
    QStringList wavelengths;
    for (int past = 0; step > 0 && span > 0 && span % step == 0 && past <= span; past += step) {
        wavelengths.append(QString::number(match.captured(1).toInt() + past));
    }
    return wavelengths;
}

QStringList linesOf(const QString& text) {
    static const QRegularExpression end("[\r\n]+");
    return text.left(20'000).split(end, Qt::SkipEmptyParts);
}

/// Those of three letters or more that nothing explains.
QStringList unknownWordsIn(const QString& label, const exchange::Layout& layout) {
    static const QRegularExpression word(R"(\p{L}{3,})");
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(exchange::partsOfName(label, layout).rest)) {
        words.append(match.captured().toLower());
    }
    return words;
}

void requireSameViewing(const QString& label, const Measurement& measurement) {
    static const QRegularExpression viewing(R"(\b(?:D\d\d|FL?\d\d?|TL84|A|C) ?/ ?(?:2|10)\b)");
    const QString named = viewing.match(label).captured();
    if (named.isEmpty() || !measurement.directColour) {
        return;
    }
    exchange::Description said;
    exchange::fieldNamed("illuminant")->read(named, said);
    require(said.illuminant == measurement.directColour->illuminant &&
                said.observer == measurement.directColour->observer,
            LineFormat::tr("A line arrived for %1, which is not the profile's illuminant and observer.").arg(named),
            LineFormat::tr("Correct the profile or the instrument's set-up."));
}

[[noreturn]] void refuseAsUnknown() {
    refuse(LineFormat::tr("It is not known what the sample line holds."),
           LineFormat::tr("Give the line, and say “xyz”, “cielab”, “rxyz”, or its wavelengths as “400:10:700”, or "
                          "teach its labels."));
}

} // namespace

LineFormat::LineFormat(const FeedSettings& settings, Conditions conditions, Columns columns)
    : m_settings(settings), m_conditions(std::move(conditions)) {
    static const QRegularExpression commaDecimals(R"(\d,\d+[\s;]+[^,.]*\d,\d)");
    const QStringList lines = linesOf(settings.sampleLine);
    m_hasDecimalCommas = commaDecimals.match(lines.join(u' ')).hasMatch();
    // Several readings may have been heard. The first ends where its first line comes again.
    for (qsizetype count = 1; count < lines.size(); ++count) {
        const bool isWhole = catchFailure([&] { learnFrom(lines.first(count), columns); }).has_value();
        const auto repeats = [&](const QString& line) { return PrintedLine(line, m_hasDecimalCommas).hasDecimals(); };
        const auto next = std::find_if(lines.begin() + count, lines.end(), repeats);
        if (isWhole && next != lines.end() && m_lines.front().findIn(PrintedLine(*next, m_hasDecimalCommas))) {
            return;
        }
    }
    learnFrom(lines, columns);
}

Result<LineFormat> LineFormat::learn(const FeedSettings& settings, const Conditions& conditions) {
    return catchFailure([&] {
        LineFormat format(settings, conditions, Columns::WithRole);
        format.describeSample();
        return format;
    });
}

Result<QByteArray> LineFormat::tableOfSample(const FeedSettings& settings) {
    return catchFailure([&settings] {
        LineFormat format(settings, {}, Columns::All);
        QByteArray table = format.headingsRow();
        for (const QString& line : linesOf(settings.sampleLine)) {
            table +=
                catchFailure([&] { return format.gather(line); }).value_or(false) ? format.takeRow() : QByteArray();
        }
        return table;
    });
}

std::vector<LineFormat::Place> LineFormat::placesOfNumbers(bool onlyDecimals) const {
    std::vector<Place> places;
    for (std::size_t line = 0; line < m_lines.size(); ++line) {
        for (std::size_t index = 0; index < m_lines[line].numbers.size(); ++index) {
            if (!onlyDecimals || m_lines[line].numbers[index].decimals > 0) {
                places.emplace_back(line, index);
            }
        }
    }
    return places;
}

std::optional<std::size_t> LineFormat::labelled(std::span<const Place> places, const QStringList& labels) const {
    static const QRegularExpression marks(R"(^[,;%]+|[=:,;]+$)");
    for (std::size_t first = 0; first + 3 <= places.size(); ++first) {
        const auto label = [&](std::size_t part) {
            const auto [line, index] = places[first + part];
            return m_lines[line]
                .between(index > 0 ? std::optional(index - 1) : std::nullopt, index)
                .remove(marks)
                .toUpper();
        };
        // The later two must stand alone, or "DL* Da* Db*" would pass.
        if (label(0).endsWith(labels[0].toUpper()) && label(1) == labels[1].toUpper() &&
            label(2) == labels[2].toUpper()) {
            return first;
        }
    }
    return std::nullopt;
}

/// "400 52.34  410 71.92"
std::map<LineFormat::Place, QString> LineFormat::headingsOfPairs() const {
    std::map<Place, QString> headings;
    for (const auto& [line, index] : placesOfNumbers(false)) {
        const auto& numbers = m_lines[line].numbers;
        const double nm = numbers[index].value;
        if (nm >= 300 && nm <= 830 && nm == std::round(nm) && index + 1 < numbers.size() &&
            numbers[index + 1].value < 300) {
            headings[{line, index + 1}] = exactText(nm);
        }
    }
    // A sample's number, or R457, can look like one pair.
    std::erase_if(headings, [](const auto& entry) { return entry.second.toInt() % 5 != 0; });
    const auto leadsRow = [&](const auto& entry) {
        const auto& [line, index] = entry.first;
        return index + 1 < m_lines[line].numbers.size() && m_lines[line].numbers[index + 1].value < 300 &&
               m_lines[line].between(index, index + 1).size() < 2;
    };
    return headings.size() >= 7 && std::ranges::count_if(headings, leadsRow) < 2 ? headings
                                                                                 : std::map<Place, QString>();
}

std::map<LineFormat::Place, QString> LineFormat::headingsOfColour() const {
    if (auto pairs = m_settings.firstNumber ? std::map<Place, QString>() : headingsOfPairs(); !pairs.empty()) {
        return pairs;
    }
    std::vector<Place> places = placesOfNumbers(false);
    auto form = fromKey<ColourForm>(m_settings.holds);
    for (const ColourForm candidate : {ColourForm::Cielab, ColourForm::Filters, ColourForm::Xyz}) {
        form = m_settings.holds.isEmpty() && !form && labelled(places, labelsOf(candidate)) ? candidate : form;
    }
    const QStringList names = form ? labelsOf(*form) : wavelengthsIn(m_settings.holds);
    const auto count = static_cast<std::size_t>(names.size());
    if (names.isEmpty() && !m_settings.holds.isEmpty()) {
        refuseAsUnknown();
    }
    auto first = m_settings.firstNumber ? std::optional<std::size_t>(*m_settings.firstNumber - 1) : std::nullopt;
    first = first || !form ? first : labelled(places, names);
    // Without stars they may be Hunter's, so they count only on the user's word.
    first = first || form != ColourForm::Cielab ? first : labelled(places, {"L", "a", "b"});
    if (std::vector<Place> decimals = placesOfNumbers(true); !first && decimals.size() >= count) {
        // Whole numbers, and figures with a label, are no part of it.
        std::erase_if(decimals, [this](const Place& place) { return !headingOf(place, Columns::WithRole).isEmpty(); });
        const bool endsInValue = m_lines.size() == 1 && !decimals.empty() && decimals.back() == places.back();
        places = decimals.size() >= count && !endsInValue ? decimals : places;
    }
    if (places.size() < count || (count > 0 && first.value_or(0) > places.size() - count)) {
        refuse(tr("The sample line has %1 numbers, too few for %2 values.").arg(places.size()).arg(count),
               tr("Give one whole reading as the instrument prints it, with all its lines."));
    }
    std::map<Place, QString> headings;
    for (std::size_t value = 0; value < count; ++value) {
        headings[places[first.value_or(places.size() - count) + value]] = names[static_cast<qsizetype>(value)];
    }
    return headings;
}

/// The most words before it that have a role. Empty if none has, unless all columns are wanted.
QString LineFormat::headingOf(const Place& place, Columns columns) const {
    const QStringList words = m_lines[place.first].wordsBefore(place.second);
    const exchange::Layout& layout = m_settings.teaching.taught;
    const QString number = QString("%1.%2").arg(place.first + 1).arg(place.second + 1);
    // A lone letter may be anything, so it gets a heading for which nothing is proposed.
    const bool isVague = words.isEmpty() || words.last().size() == 1 || words.last().toInt() != 0;
    QString plain = isVague ? QString(words.value(words.size() - 1) + " at " + number).trimmed() : words.last();
    if (const auto taught = layout.roleOf(plain); taught && !taught->isUnused()) {
        return plain;
    }
    for (qsizetype count = std::min<qsizetype>(3, words.size()); count > (isVague ? 1 : 0); --count) {
        QString label = words.last(count).join(u' ');
        const exchange::ColumnRole role = exchange::proposeFromHeading(label, {}).role;
        if (role.figure() && role == exchange::ColumnRole{.key = role.key} &&
            !exchange::partsOfName(label, layout).kind) {
            return label;
        }
    }
    return columns == Columns::All ? plain : QString();
}

void LineFormat::learnFrom(const QStringList& lines, Columns columns) {
    m_lines.clear();
    for (const QString& line : lines) {
        m_lines.emplace_back(line, m_hasDecimalCommas);
    }
    const std::map<Place, QString> ofColour = headingsOfColour();
    std::map<Place, QString> headings = ofColour;
    for (const Place& place : placesOfNumbers(true)) {
        if (const QString heading = headingOf(place, columns); !heading.isEmpty()) {
            headings.try_emplace(place, heading);
        }
    }
    for (const auto& [line, index] : placesOfNumbers(false)) {
        const auto next = headings.lower_bound({line, index});
        const bool isWithin = !m_lines[line].values.empty() && next != headings.end() && next->first.first == line;
        if (headings.contains({line, index})) {
            m_lines[line].values.push_back({index, headings.at({line, index})});
        } else if (isWithin && m_lines[line].numbers[index].decimals > 0) {
            m_lines[line].values.push_back({index, headingOf({line, index}, Columns::All)});
        }
    }
    std::set<qsizetype> decimals;
    bool isPercent = false;
    for (const auto& [place, heading] : ofColour) {
        decimals.insert(m_lines[place.first].numbers[place.second].decimals);
        isPercent = isPercent || m_lines[place.first].numbers[place.second].value > 2;
    }
    m_scale = isPercent || ofColour.empty() ? exchange::Scale::Percent : exchange::Scale::Fraction;
    const auto isHeading = [](const PrintedLine& line) { return line.values.empty(); };
    m_headingLines.clear();
    std::ranges::copy_if(m_lines, std::back_inserter(m_headingLines), isHeading);
    std::erase_if(m_lines, isHeading);
    if (m_lines.empty()) {
        refuseAsUnknown();
    }
    for (PrintedLine& line : m_lines) {
        const auto& [index, heading] = line.values.front();
        const QString before = line.between(std::nullopt, index);
        const qsizetype at = before.lastIndexOf(QString(heading).remove(u' '), -1, Qt::CaseInsensitive);
        // Its label, or else the one sign that parts it from a name.
        const bool isLabel = at >= 0 && before.size() - at - heading.size() <= 4;
        line.anchor = isLabel ? before.mid(at)
                              : line.between(index > 0 ? std::optional(index - 1) : std::nullopt, index).right(1);
        if (!isLabel && !line.anchor.isEmpty() && line.anchor.front().isLetter() &&
            line.text[line.numbers[index].start - 1].isSpace() && heading.toInt() > 0) {
            line.anchor.clear(); // the last letter of a name or a label
        }
        line.hasFixedDecimals = decimals.size() <= 1;
    }
}

void LineFormat::describeSample() {
    for (const QString& line : linesOf(m_settings.sampleLine)) {
        if (gather(line)) {
            break;
        }
    }
    m_sampleLabel = m_labels.join(u' ');
    const auto file = catchFailure([this] { return fileOf(takeRow()); });
    if (!file) {
        refuse(tr("The sample line's values are not those of a real sample.") + u' ' + capitalised(file.error().cause),
               tr("Check what it holds, and which of its numbers is the first value."));
    }
    const Measurement reading = file->measurementOf(file->samples.front());
    QStringList parts;
    if (reading.hasColour()) {
        const colorimetry::Lab lab =
            orThrow(lab::Calculator(lab::calculationOf(m_settings.viewing)).weigh(reading)).colour.lab;
        parts << "L* " + shownNumber(lab.L, 2) << "a* " + shownNumber(lab.a, 2) << "b* " + shownNumber(lab.b, 2);
        m_description =
            tr("Its colour is taken from %1.")
                .arg(reading.spectrum ? lab::describe(reading.spectrum->grid()) : labelOf(reading.directColour->form));
    }
    for (const auto& [property, value] : reading.figures) {
        parts.append(nameOf(property) + u' ' + shownNumber(value));
    }
    m_description = QString(tr("The sample line gives %1.").arg(parts.join(", ")) + u' ' + m_description).trimmed();
}

bool LineFormat::gather(const QString& text) {
    const PrintedLine line(text, m_hasDecimalCommas);
    const PrintedLine& first = m_lines.front();
    const bool sampleHasDecimals = first.numbers[first.values.front().index].decimals > 0;
    const auto found = m_lines[m_linesRead].findIn(line);
    const bool isHeading =
        !found && (sampleHasDecimals ? !line.hasDecimals() : 2 * line.numbers.size() < first.values.size());
    const auto beginsAlike = [&line](const PrintedLine& heading) {
        return heading.hasDecimals() && heading.numbers.size() == line.numbers.size() &&
               heading.between(std::nullopt, 0) == line.between(std::nullopt, 0);
    };
    const bool isAsInSample = !found && std::ranges::any_of(m_headingLines, beginsAlike);
    if (isHeading || isAsInSample) {
        // It labels the reading beneath it if the sample has such lines, or if it is nothing but a label.
        const bool isLabel =
            !m_headingLines.empty() || exchange::partsOfName(text, m_settings.teaching.taught).stem.isEmpty();
        m_labels = m_labels.mid(m_labels.size() > 8 ? 1 : 0) << (isLabel ? text.simplified() : QString());
        return false;
    }
    if (!found) {
        const bool wasBegun = std::exchange(m_linesRead, 0) > 0;
        m_labels.clear();
        m_cells.clear();
        if (wasBegun && m_lines.size() > 1 && first.findIn(line)) {
            std::ignore = gather(text);
        }
        refuse(tr("A line arrived that is not like the sample line: “%1”.").arg(text.simplified().left(60)),
               tr("Measure the piece again. If it goes on, check the line settings and the sample line."),
               Error::Code::Instrument);
    }
    const PrintedLine& shape = m_lines[m_linesRead];
    m_labels.append(shape.labelIn(line, *found));
    for (const PrintedLine::Value& value : shape.values) {
        m_cells.append(exactText(line.numbers[*found + value.index - shape.values.front().index].value));
    }
    return ++m_linesRead == m_lines.size();
}

QByteArray LineFormat::headingsRow() const {
    QStringList headings{"Name"};
    for (const PrintedLine& line : m_lines) {
        std::ranges::transform(line.values, std::back_inserter(headings), &PrintedLine::Value::heading);
    }
    return headings.join(u'\t').remove(u'"').toUtf8() + '\n';
}

QByteArray LineFormat::takeRow() {
    m_linesRead = 0;
    const QString label = std::exchange(m_labels, {}).join(u' ').simplified().remove(u'"').left(200);
    // A row that begins with "#" is a comment.
    return QString((label.startsWith(u'#') ? "No. " + label.mid(1) : label) + u'\t' +
                   std::exchange(m_cells, {}).join(u'\t') + u'\n')
        .toUtf8();
}

exchange::SampleFile LineFormat::fileOf(const QByteArray& row) const {
    lab::FileStatement statement = statementOfFeed(m_settings, m_conditions);
    statement.scale = m_scale;
    statement.teaching.kept.clear();
    return orThrow(lab::readStatedTable(headingsRow() + row, statement));
}

bool LineFormat::hasStrangeWords(const QString& label) const {
    const exchange::Layout& layout = m_settings.teaching.taught;
    const QStringList usual = unknownWordsIn(m_sampleLabel, layout);
    QStringList words = unknownWordsIn(label, layout);
    words.removeIf([&usual](const QString& word) { return usual.contains(word); });
    if (!words.isEmpty() && usual.isEmpty()) {
        refuse(tr("A line arrived with the word “%1”, whose meaning is not known.").arg(words.first()),
               tr("Teach it in the profile's layout, or with --word '%1=ignore' or another meaning. If it is part of a "
                  "name, "
                  "give a sample line that has a name.")
                   .arg(words.first()),
               Error::Code::Question);
    }
    return !words.isEmpty();
}

Result<std::optional<Arrival>> LineFormat::read(const QString& line) {
    return catchFailure([&]() -> std::optional<Arrival> {
        if (!gather(line)) {
            return std::nullopt;
        }
        const QString label = m_labels.join(u' ').simplified();
        const QByteArray row = takeRow();
        // A summary's figures, such as standard deviations, need not be those of any paper.
        const auto kind = exchange::partsOfName(label, m_settings.teaching.taught).kind;
        if (kind > exchange::RowKind::Standard || kind == exchange::RowKind::Summary) {
            return Arrival{.measurement = {.name = label}, .kind = *kind};
        }
        const auto file = catchFailure([&] { return fileOf(row); });
        if (!file) {
            refuse(tr("A line arrived that is not like the sample line: “%1”.").arg(line.simplified().left(60)),
                   tr("Measure the piece again. If it goes on, check the line settings and the sample line."),
                   Error::Code::Instrument);
        }
        auto arrivals = catchFailure([&] { return arrivalsOf(*file, m_settings, m_conditions); });
        if (!arrivals) {
            static const QRegularExpression place(R"(^[^:]*\d: )");
            refuse(capitalised(arrivals.error().cause.remove(place)), arrivals.error().remedy, arrivals.error().code);
        }
        Arrival& arrival = arrivals->front();
        requireSameViewing(label, arrival.measurement);
        arrival.isInDoubt = arrival.kind == exchange::RowKind::Piece && hasStrangeWords(label);
        return arrival;
    });
}

Result<void> LineFormat::notePause() {
    if (m_linesRead == 0 || m_lines[m_linesRead].anchor.size() > 1) {
        return {};
    }
    std::ignore = takeRow();
    return fail(Error::Code::Instrument, tr("A reading stopped before its last line."),
                tr("Measure the piece again. If it goes on, check the line settings and the sample line."));
}

} // namespace chromapad::instrument
