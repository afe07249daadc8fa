#include "instrument/feeds/typed_figures.h"

#include "core/exchange/layout/proposals.h"
#include "core/lab/evaluation/property_methods.h"
#include "core/model/numbers.h"
#include "core/model/property_table.h"

#include <QRegularExpression>

#include <algorithm>

namespace chromapad::instrument {
namespace {

struct TypedText {
    Q_DECLARE_TR_FUNCTIONS(TypedColour)
};

/// A table of one row, as a file would have it.
struct TypedRow {
    QStringList headings{"Name"};
    QStringList cells{""};
    QStringList colour;
    std::optional<int> meanOf;
};

QString numberTyped(QString text) {
    const auto value = parseNumber(text.replace(u',', u'.'));
    return value ? exactText(*value) : QString();
}

void addFigure(TypedRow& row, const QString& label, const QString& text) {
    const auto byKey = exchange::ColumnRole{.key = label}.figure();
    const auto property = byKey ? byKey : exchange::proposeFromHeading(label, {}).role.figure();
    require(property.has_value(), TypedText::tr("“%1” is not a property that can be typed.").arg(label.left(40)),
            TypedText::tr("Write it as brightness=97.1, whiteness=150 or opacity=92.3."));
    const QString number = numberTyped(text);
    require(!number.isEmpty() && isPossibleFigure(*property, number.toDouble()),
            TypedText::tr("“%1” is not a possible figure for %2.").arg(text.left(40), nameOf(*property)),
            TypedText::tr("Check the figures and their decimal points."));
    require(!row.headings.contains(infoOf(*property).name), TypedText::tr("%1 is given twice.").arg(nameOf(*property)),
            TypedText::tr("Remove one of the two."));
    row.headings.append(infoOf(*property).name);
    row.cells.append(number);
}

TypedRow rowOf(const QString& text) {
    static const QRegularExpression gap(R"(,?[\s;]+)");
    static const QRegularExpression equals(R"(\s*=\s*)");
    TypedRow row;
    for (const QString& word : text.left(2000).replace(equals, "=").split(gap, Qt::SkipEmptyParts)) {
        const QString label = word.section(u'=', 0, 0);
        if (word.compare("mean", Qt::CaseInsensitive) == 0) {
            row.meanOf = row.meanOf.value_or(0);
        } else if (label == "n") {
            require(word.mid(2).toInt() > 0 && word.size() <= 5,
                    TypedText::tr("“%1” is not a number of pieces.").arg(word.left(40)),
                    TypedText::tr("Write it as n=10, or write “mean”."));
            row.meanOf = word.mid(2).toInt();
        } else if (word.contains(u'=')) {
            addFigure(row, label, word.section(u'=', 1));
        } else {
            row.colour.append(numberTyped(word));
        }
    }
    const bool hasFigures = row.cells.size() > 1;
    require((row.colour.size() == 3 && !row.colour.contains(QString())) || (row.colour.isEmpty() && hasFigures),
            TypedText::tr("“%1” is not three numbers.").arg(text.simplified().left(60)),
            TypedText::tr("Put a blank between them, as in 92.41 1.20 -3.75."));
    return row;
}

} // namespace

Result<ColourForm> typedForm(const FeedSettings& settings) {
    if (const auto form = settings.holds.isEmpty() ? ColourForm::Cielab : fromKey<ColourForm>(settings.holds)) {
        return *form;
    }
    return fail(Error::Code::Input, TypedText::tr("“%1” cannot be typed.").arg(settings.holds),
                TypedText::tr("Choose “xyz”, “cielab” or “rxyz”."));
}

std::vector<Property> figuresToType(const Pad& pad) {
    std::vector<Property> limited;
    std::vector<Property> usual;
    for (const PropertyInfo& info : propertyTable()) {
        const Property property = info.property;
        if (!isOfColour(property) && pad.specification &&
            std::ranges::count(pad.specification->limits, property, &Limit::property) > 0) {
            limited.push_back(property);
        }
        const bool isMain =
            property == Property::Brightness || property == Property::Whiteness || property == Property::Opacity;
        if (isMain && lab::includes(pad.details.programme, property)) {
            usual.push_back(property);
        }
    }
    return limited.empty() ? usual : limited;
}

Result<Arrival> typedArrival(const QString& text, const FeedSettings& settings, const Conditions& conditions) {
    return catchFailure([&] {
        const ColourForm form = orThrow(typedForm(settings));
        TypedRow row = rowOf(text);
        if (!row.colour.isEmpty()) {
            row.headings += labelsOf(form);
            row.cells += row.colour;
        }
        lab::FileStatement statement = statementOfFeed(settings, conditions);
        statement.scale = exchange::Scale::Percent;
        statement.teaching = {};
        const auto file =
            lab::readStatedTable(QString(row.headings.join(u'\t') + u'\n' + row.cells.join(u'\t')).toUtf8(), statement);
        require(file.has_value(), TypedText::tr("No sample has that %1.").arg(labelOf(form)),
                TypedText::tr("Check the figures and their decimal points."));
        Arrival arrival = arrivalsOf(*file, settings, conditions).front();
        Measurement& measurement = arrival.measurement;
        measurement.meanOf = row.meanOf ? row.meanOf : measurement.meanOf;
        measurement.meanOf = measurement.meanOf == 1 ? std::nullopt : measurement.meanOf;
        measurement.origin = conditions.instrument.isSimulated() ? Origin::Simulated : Origin::Typed;
        measurement.takenAt = QDateTime::currentDateTimeUtc();
        return arrival;
    });
}

} // namespace chromapad::instrument
