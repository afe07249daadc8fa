#include "core/lab/admin/trail_text.h"

#include "core/model/presentation.h"

#include <QMap>

namespace chromapad::lab {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Trail)
};

/// A logo would fill the screen.
QString shortened(const QString& value) {
    constexpr qsizetype longest = 1500;
    return value.size() > longest ? value.left(20) + "…" : value;
}

} // namespace

QString subjectLabel(const QString& table) {
    const QMap<QString, QString> labels{{"pad", Text::tr("Pad")},
                                        {"reading", Text::tr("Reading")},
                                        {"exclusion", Text::tr("Exclusion")},
                                        {"report", Text::tr("Report")},
                                        {"certificate", Text::tr("Certificate")},
                                        {"specification", Text::tr("Specification")},
                                        {"calibration", Text::tr("Calibration")},
                                        {"verification", Text::tr("Verification")},
                                        {"standard_reading", Text::tr("Reading of a standard")},
                                        {"standard", Text::tr("Standard")},
                                        {"instrument", Text::tr("Instrument")},
                                        {"setting", Text::tr("Setting")},
                                        {"account", Text::tr("Account")},
                                        {"lamp", Text::tr("Lamp")},
                                        {"event", Text::tr("Trail entry")}};
    return labels.value(table, table);
}

QString padFieldLabel(const QString& column) {
    const QMap<QString, QString> labels{{"sample", Text::tr("sample")},
                                        {"machine", Text::tr("machine")},
                                        {"grade", Text::tr("grade")},
                                        {"reel_position", Text::tr("position")},
                                        {"turn_up_at", Text::tr("turn-up")},
                                        {"lot", Text::tr("lot")},
                                        {"customer", Text::tr("customer")},
                                        {"conditioned", Text::tr("conditioning")},
                                        {"conditioning_celsius", Text::tr("temperature")},
                                        {"conditioning_humidity", Text::tr("humidity")},
                                        {"fwa", Text::tr("whitening agent")},
                                        {"fluorescent_dye", Text::tr("fluorescent dye")},
                                        {"remarks", Text::tr("remarks")},
                                        {"method", Text::tr("method")},
                                        {"programme", Text::tr("programme")},
                                        {"pieces", Text::tr("pieces")},
                                        {"grammage", Text::tr("grammage")},
                                        {"status", Text::tr("status")}};
    return labels.value(column, column);
}

QString describe(const records::Tampering& finding) {
    if (finding.table == "anchor") {
        return Text::tr("The chain does not hold the hash given: it was cut short or written anew.");
    }
    QString record = subjectLabel(finding.table) + u' ' + QString::number(finding.id);
    if (finding.padId && finding.table != "pad") {
        record = Text::tr("%1 of pad %2").arg(record).arg(*finding.padId);
    }
    return Text::tr("%1 was %2 outside Chromapad.").arg(record, labelOf(finding.kind));
}

QStringList describe(const records::Audit& audit) {
    QStringList sentences{(audit.findings.empty()
                               ? Text::tr("The record agrees with its audit trail (%1 entries).")
                               : Text::tr("The record does not agree with its audit trail (%1 entries)."))
                              .arg(audit.entries)};
    for (const records::Tampering& finding : audit.findings) {
        sentences.append(describe(finding));
    }
    if (!audit.findings.empty()) {
        sentences.append(Text::tr("Keep the database as it is, and compare it with a backup."));
    } else if (!audit.lastHash.isEmpty()) {
        sentences.append(Text::tr("Last hash, to keep elsewhere: %1").arg(audit.lastHash));
    }
    return sentences;
}

TextTable trailTable(std::span<const records::TrailEntry> entries) {
    TextTable table{.headings = {Text::tr("Entry"), Text::tr("When"), Text::tr("Who"), Text::tr("Pad"),
                                 Text::tr("What"), Text::tr("Old"), Text::tr("New"), Text::tr("Why")},
                    .alignment = "rllrllll"};
    for (const records::TrailEntry& entry : entries) {
        const records::Change& change = entry.change;
        const QString what =
            subjectLabel(entry.subject) +
            (change.field.isEmpty() ? QString()
                                    : ": " + (entry.subject == "pad" ? padFieldLabel(change.field) : change.field));
        table.rows.push_back({{QString::number(entry.id), localText(entry.stamp.at), entry.stamp.operatorName,
                               entry.padId ? QString::number(*entry.padId) : QString(), what,
                               shortened(change.oldValue), shortened(change.newValue), change.reason}});
    }
    return table;
}

} // namespace chromapad::lab
