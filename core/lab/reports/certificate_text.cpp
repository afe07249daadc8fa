#include "core/lab/reports/certificate_text.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/evaluation/judgement.h"
#include "core/lab/evaluation/property_methods.h"
#include "core/lab/grades/grades.h"
#include "core/lab/output/result_table.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace chromapad::lab {
namespace {

using Pads = std::vector<const PadResult*>;

struct CertificateWordingText {
    Q_DECLARE_TR_FUNCTIONS(Certificate)
};

QString distinct(const CertificateContent& content, const std::function<QString(const PadResult&)>& text) {
    QStringList values;
    std::ranges::transform(content.pads, std::back_inserter(values), text);
    values.removeDuplicates();
    return values.replaceInStrings(QRegularExpression("^$"), labelOf(Answer::Unknown)).join("; ");
}

QString cellOf(const PropertyResult* found) {
    if (found == nullptr) {
        return "–";
    }
    const std::array marks{"", "! ", "", "× "};
    return (found->withinMethod ? "" : "† ") +
           QString(marks.at(static_cast<std::size_t>(found->verdict().value_or(Verdict::Pass)))) + resultText(*found);
}

void addSummary(TextTable& table, const Pads& pads, std::span<const Property> properties, Side side) {
    QList<QStringList> rows;
    for (const QString& name : {CertificateWordingText::tr("Mean"), CertificateWordingText::tr("Standard deviation"),
                                CertificateWordingText::tr("Lowest"), CertificateWordingText::tr("Highest")}) {
        rows.append({name, labelOf(side), {}});
    }
    bool any = false;
    for (const Property property : properties) {
        std::vector<double> values;
        for (const PadResult* result : pads) {
            if (const PropertyResult* found = result->side(side) ? result->side(side)->property(property) : nullptr;
                found != nullptr && found->estimate) {
                values.push_back(found->estimate->mean);
            }
        }
        QStringList figures(4, "–");
        if (values.size() > 1) {
            const paper::MeanEstimate estimate = paper::estimateMean(values);
            figures = {shownNumber(estimate.mean, 2), shownNumber(*estimate.standardDeviation, 2),
                       shownNumber(std::ranges::min(values), 2), shownNumber(std::ranges::max(values), 2)};
            any = true;
        }
        for (qsizetype row = 0; row < rows.size(); ++row) {
            rows[row].append(figures[row]);
        }
    }
    for (const QStringList& cells : any ? rows : QList<QStringList>()) {
        table.rows.push_back({.cells = cells + QStringList{QString()}, .summarises = true});
    }
}

TextTable resultsOf(const Pads& pads, std::span<const Property> properties, bool withVerdict) {
    TextTable table{.headings = {CertificateWordingText::tr("Reel"), CertificateWordingText::tr("Side"), "n"},
                    .alignment = "llr" + QByteArray(std::ssize(properties), 'r') + 'l'};
    std::ranges::transform(properties, std::back_inserter(table.headings), labelOf<Property>);
    table.headings.append(CertificateWordingText::tr("Verdict"));
    for (const PadResult* result : pads) {
        for (const SideResult& side : result->sides) {
            if (!side.isMeasured()) {
                continue;
            }
            const int pieces = side.summary ? side.summary->pieces : side.pieceCount();
            TextTable::Row row{.cells = {reelName(result->pad.details), labelOf(side.side),
                                         pieces > 0 ? QString::number(pieces) : "–"}};
            for (const Property property : properties) {
                row.cells.append(cellOf(side.property(property)));
            }
            const auto& judgement = result->judgement;
            row.cells.append(withVerdict && judgement ? labelOf(judgement->verdict) : QString());
            row.stressed = judgement && judgement->verdict > Verdict::Warning;
            table.rows.push_back(row);
        }
    }
    addSummary(table, pads, properties, Side::Top);
    addSummary(table, pads, properties, Side::Wire);
    table.dropEmptyColumns();
    return table;
}

CertificatePart partOf(const Pads& pads) {
    const Pad& first = pads.front()->pad;
    CertificatePart part{.title = first.details.grade.isEmpty() ? CertificateWordingText::tr("Grade not recorded")
                                                                : first.details.grade,
                         .rule = CertificateWordingText::tr("These reels had no specification, and are not judged.")};
    if (const auto& specification = first.specification) {
        part = {.title = specification->title(),
                .rule = decisionRuleNote(*specification),
                .limits = limitTable(*specification)};
        for (const TextTable::Row& fact : targetFacts(specification->target)) {
            part.rule += u' ' + fact.cells.join(": ") + u'.';
        }
    }
    std::set<Property> stated;
    for (const PadResult* result : pads) {
        for (const SideResult& side : result->sides) {
            for (const PropertyResult& found : side.properties) {
                const bool sameAgain = found.property == Property::Cmc || found.property == Property::DeltaE2000;
                if (found.tolerance || (found.reported && found.estimate && !sameAgain)) {
                    stated.insert(found.property);
                }
            }
        }
    }
    const std::vector<Property> properties(stated.begin(), stated.end());
    constexpr std::size_t mostColumns = 7;
    const std::size_t tables = (properties.size() + mostColumns - 1) / mostColumns;
    for (std::size_t table = 0; table < tables; ++table) {
        const std::size_t from = table * properties.size() / tables;
        part.results.push_back(resultsOf(
            pads, std::span(properties).subspan(from, (table + 1) * properties.size() / tables - from), table == 0));
    }
    QStringList methods{CertificateWordingText::tr("Colour: %1, %2.")
                            .arg(standardOf(first.details.method), calculationOf(first.details.method).viewingName())};
    for (const Property property : properties) {
        if (!isOfColour(property)) {
            methods.append(QString("%1: %2.").arg(nameOf(property), standardOf(property, first.details.method)));
        }
    }
    for (const Property property : properties) {
        methods.append(noteOn(property, first.specification.get()));
    }
    if (std::ranges::none_of(properties, isOfColour)) {
        methods.removeFirst();
    }
    methods.append(sourceNote(pads));
    methods.removeAll(QString());
    part.methods = methods.join(u' ');
    return part;
}

} // namespace

std::vector<CertificatePart> partsOf(const CertificateContent& content) {
    const auto kindOf = [](const PadResult& result) {
        return std::tuple(result.pad.details.grade, result.pad.specification ? result.pad.specification->version : 0,
                          result.pad.details.method);
    };
    std::map<std::tuple<QString, int, Method>, Pads> groups;
    for (const PadResult& result : content.pads) {
        groups[kindOf(result)].push_back(&result);
    }
    std::vector<CertificatePart> parts;
    std::ranges::transform(groups, std::back_inserter(parts), partOf, &decltype(groups)::value_type::second);
    return parts;
}

QStringList lotSentences(const CertificateContent& content) {
    QStringList sentences;
    int passed = 0;
    for (const PadResult& result : content.pads) {
        const auto& judgement = result.judgement;
        passed += judgement && judgement->verdict <= Verdict::Warning ? 1 : 0;
        if (judgement && judgement->verdict > Verdict::Pass) {
            sentences.append(reelName(result.pad.details) + " – " + judgement->findings.join(u' '));
        }
    }
    sentences.prepend(content.verdict()
                          ? CertificateWordingText::tr("Pads that meet their specification: %1 of %2.")
                                .arg(passed)
                                .arg(content.pads.size())
                          : CertificateWordingText::tr("These reels had no specification, and are not judged."));
    if (!content.untested.isEmpty()) {
        sentences.append(CertificateWordingText::tr("Without a finished test: %1.").arg(content.untested.join(", ")));
    }
    return sentences;
}

std::vector<Fact> lotFacts(const CertificateContent& content) {
    const auto detail = [&content](QString PadDetails::*member) {
        return distinct(content, [member](const PadResult& result) { return result.pad.details.*member; });
    };
    const QString first = dayText(content.pads.front().pad.sampledAt());
    const QString last = dayText(content.pads.back().pad.sampledAt());
    return {{CertificateWordingText::tr("Customer"), detail(&PadDetails::customer)},
            {CertificateWordingText::tr("Grade"), detail(&PadDetails::grade)},
            {CertificateWordingText::tr("Machine"), detail(&PadDetails::machine)},
            {CertificateWordingText::tr("Sampled"),
             first == last ? first : CertificateWordingText::tr("%1 to %2").arg(first, last)},
            {CertificateWordingText::tr("Conditioning"),
             distinct(content, [](const PadResult& result) { return result.pad.details.conditioning.description(); })},
            {CertificateWordingText::tr("Whitening agent"),
             distinct(content, [](const PadResult& result) { return labelOf(result.pad.details.fwa); })}};
}

std::vector<Fact> lotTestFacts(const CertificateContent& content) {
    std::set<QDate> days;
    QStringList testers;
    QStringList instruments;
    QStringList optics;
    for (const PadResult& result : content.pads) {
        for (const Reading* reading : result.pad.counted()) {
            const Measurement& measurement = reading->measurement;
            days.insert(measurement.takenAt.toLocalTime().date());
            testers.append(result.pad.source ? CertificateWordingText::tr("imported from a file")
                                             : reading->operatorName);
            instruments.append(measurement.conditions.instrument.description());
            optics.append(measurement.conditions.geometryDescription());
        }
    }
    QStringList dates(static_cast<qsizetype>(days.erase(QDate())), labelOf(Answer::Unknown));
    if (!days.empty()) {
        dates.prepend(
            days.size() == 1
                ? dayText(*days.begin())
                : CertificateWordingText::tr("%1 to %2").arg(dayText(*days.begin()), dayText(*days.rbegin())));
    }
    for (QStringList* list : {&testers, &instruments, &optics}) {
        list->removeDuplicates();
    }
    return {{CertificateWordingText::tr("Date of testing"), dates.join("; ")},
            {CertificateWordingText::tr("Place of testing"), content.letterhead.place},
            {CertificateWordingText::tr("Tested by"), testers.join(", ")},
            {CertificateWordingText::tr("Instrument"), instruments.join("; ")},
            {CertificateWordingText::tr("Optics"), optics.join("; ")}};
}

std::vector<Fact> lotDepartures(const CertificateContent& content) {
    std::vector<std::pair<Fact, QStringList>> stated;
    for (const PadResult& result : content.pads) {
        std::vector<Fact> facts = departureFacts(result);
        for (const QString& caution : result.judgement ? result.judgement->cautions : QStringList()) {
            facts.push_back({CertificateWordingText::tr("Comparison"), caution});
        }
        for (const Fact& fact : facts) {
            const auto known =
                std::ranges::find(stated, fact.value, [](const auto& entry) { return entry.first.value; });
            (known == stated.end() ? stated.emplace_back(fact, QStringList()) : *known)
                .second.append(reelName(result.pad.details));
        }
    }
    std::vector<Fact> facts;
    facts.reserve(stated.size());
    for (const auto& [fact, reels] : stated) {
        const QString whose =
            reels.size() == std::ssize(content.pads) ? CertificateWordingText::tr("All reels") : reels.join(", ");
        facts.push_back({fact.label, whose + " – " + fact.value, fact.isRemark});
    }
    return facts;
}

QString marksNote() {
    return CertificateWordingText::tr(
        "n: pieces measured; opacity, s and k take five.  ×: not accepted.  !: beyond a warning limit.  †: "
        "outside the method's range.");
}

} // namespace chromapad::lab
