#include "instrument/feeds/line_format.h"

#include "core/lab/evaluation/calculator.h"
#include "core/lab/evaluation/iso5631_parts.h"
#include "core/model/numbers.h"
#include "core/model/presentation.h"
#include "instrument/feeds/typed_colour.h"

#include <QRegularExpression>

namespace chromapad::instrument {
namespace {

std::optional<colorimetry::Grid> gridIn(const QString& text) {
    static const QRegularExpression range(R"(^(\d{3}):(\d\d?):(\d{3})$)");
    const auto match = range.match(text);
    const int first = match.captured(1).toInt();
    const int step = match.captured(2).toInt();
    const int span = match.captured(3).toInt() - first;
    if (step == 0 || span <= 0 || span % step != 0) {
        return std::nullopt;
    }
    return colorimetry::Grid::regular(first, step, static_cast<std::size_t>(span / step) + 1);
}

} // namespace

Result<LineFormat> LineFormat::learn(const FeedSettings& settings) {
    return catchFailure([&settings] {
        static const QRegularExpression commaDecimals(R"(\d,\d+[\s;]+[^\d,]*\d+,\d)");
        const QString line = settings.sampleLine.left(20'000);
        LineFormat format;
        format.m_decimalComma = commaDecimals.match(line).hasMatch();
        format.m_sample = format.numbersIn(line);
        format.findValues(settings);
        const auto values = std::span(format.m_sample).subspan(format.m_first, format.m_count);
        format.m_percent = std::ranges::any_of(values, [](const Number& number) { return number.value > 2; });
        format.m_fixedDecimals = std::ranges::all_of(
            values, [&](const Number& number) { return number.decimals == values.front().decimals; });
        const auto reading = format.measurementOf(format.m_sample);
        if (!reading) {
            throw Failure{{.cause = tr("The sample line's values are not those of a real sample."),
                           .remedy = tr("Check what it holds, and which of its numbers is the first value.")}};
        }
        lab::Calculator calculator(lab::calculationOf(settings.viewing));
        const colorimetry::Lab lab = orThrow(calculator.weigh(*reading)).colour.lab;
        format.m_description =
            tr("Numbers %1 to %2 are taken as %3. The sample line gives L* %4, a* %5, b* %6.")
                .arg(QString::number(format.m_first + 1), QString::number(format.m_first + format.m_count),
                     format.m_grid ? lab::describe(*format.m_grid) : labelOf(format.m_colour.form),
                     shownNumber(lab.L, 2), shownNumber(lab.a, 2), shownNumber(lab.b, 2));
        return format;
    });
}

std::vector<LineFormat::Number> LineFormat::numbersIn(const QString& line) const {
    // Columns of fixed width may have blanks between a sign and its digits.
    static const QRegularExpression withPoint(R"((?:[-+] *)?(?:\d+(?:\.(\d+))?|\.(\d+)))");
    static const QRegularExpression withComma(R"((?:[-+] *)?\d+(?:,(\d+))?)");
    std::vector<Number> numbers;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : (m_decimalComma ? withComma : withPoint).globalMatch(line)) {
        numbers.push_back({.value = parseNumber(match.captured().remove(u' ').replace(u',', u'.')).value_or(NAN),
                           .decimals = match.capturedLength(1) + match.capturedLength(2),
                           .before = line.mid(done, match.capturedStart() - done).simplified().remove(u' ')});
        done = match.capturedEnd();
    }
    return numbers;
}

std::optional<std::size_t> LineFormat::labelled(const QStringList& labels) const {
    static const QRegularExpression marks(R"(^[,;]+|[=:,;]+$)");
    for (std::size_t first = 0; first + 3 <= m_sample.size(); ++first) {
        const auto label = [&](std::size_t part) {
            return QString(m_sample[first + part].before).remove(marks).toUpper();
        };
        // The later two must stand alone, or "DL* Da* Db*" would pass.
        if (label(0).endsWith(labels[0]) && label(1) == labels[1] && label(2) == labels[2]) {
            return first;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> LineFormat::labelled(ColourForm form) const {
    return labelled(form == ColourForm::Xyz ? QStringList{"X", "Y", "Z"} : QStringList{"L*", "A*", "B*"});
}

void LineFormat::findValues(const FeedSettings& settings) {
    m_grid = gridIn(settings.holds);
    auto form = fromKey<ColourForm>(settings.holds);
    for (const ColourForm candidate : {ColourForm::Cielab, ColourForm::Xyz}) {
        if (settings.holds.isEmpty() && !form && labelled(candidate)) {
            form = candidate;
        }
    }
    if (!form && !m_grid) {
        throw Failure{{.cause = tr("It is not known what the sample line holds."),
                       .remedy = tr("Give the line, and say “xyz”, “cielab”, or its wavelengths as “400:10:700”.")}};
    }
    m_count = m_grid ? m_grid->size() : 3;
    m_colour = colourUnder(settings.viewing, form.value_or(ColourForm::Xyz));
    const auto stated = settings.firstNumber ? std::optional<std::size_t>(*settings.firstNumber - 1) : std::nullopt;
    if (m_sample.size() < m_count || stated.value_or(0) > m_sample.size() - m_count) {
        throw Failure{
            {.cause = tr("The sample line has %1 numbers, too few for %2 values.").arg(m_sample.size()).arg(m_count),
             .remedy = tr("Give one whole line, as the instrument prints it.")}};
    }
    auto found = form ? labelled(*form) : std::nullopt;
    // Without stars they may be Hunter's, so they count only on the user's word.
    if (!found && form == ColourForm::Cielab) {
        found = labelled(QStringList{"L", "A", "B"});
    }
    m_first = stated.value_or(found.value_or(m_sample.size() - m_count));
}

std::optional<Measurement> LineFormat::measurementOf(std::span<const Number> numbers) const {
    std::vector<double> values(m_count);
    std::ranges::transform(numbers.subspan(m_first, m_count), values.begin(), &Number::value);
    if (m_grid) {
        const double full = m_percent ? 100 : 1;
        if (!std::ranges::all_of(values, [full](double value) { return value >= -0.1 * full && value <= 2 * full; })) {
            return std::nullopt;
        }
        using colorimetry::Spectrum;
        return Measurement{.spectrum = m_percent ? Spectrum::fromPercent(*m_grid, values)
                                                 : Spectrum::fromFractions(*m_grid, values)};
    }
    DirectColour colour = m_colour;
    std::ranges::copy(values, colour.values.begin());
    const bool finite = std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
    return finite && colour.isPossible() ? std::optional(Measurement{.directColour = colour}) : std::nullopt;
}

Result<std::optional<Measurement>> LineFormat::read(const QString& line) const {
    const std::vector<Number> numbers = numbersIn(line);
    const auto decimal = [](const Number& number) { return number.decimals > 0; };
    const bool hasDecimals = decimal(m_sample[m_first]);
    if (hasDecimals ? std::ranges::none_of(numbers, decimal) : 2 * numbers.size() < m_count) {
        return std::nullopt;
    }
    bool alike = numbers.size() == m_sample.size();
    for (std::size_t index = m_first; alike && index < m_first + m_count; ++index) {
        const QString& before = m_sample[index].before;
        // A sample's name may stand before the first value.
        alike =
            (index == m_first ? numbers[index].before.endsWith(before.right(1)) : numbers[index].before == before) &&
            (!m_fixedDecimals || numbers[index].decimals == m_sample[index].decimals);
    }
    if (auto measurement = alike ? measurementOf(numbers) : std::nullopt) {
        return measurement;
    }
    return fail(Error::Code::Instrument,
                tr("A line arrived that is not like the sample line: “%1”.").arg(line.simplified().left(60)),
                tr("Measure the piece again. If it goes on, check the line settings and the sample line."));
}

} // namespace chromapad::instrument
