#include "core/exchange/fields.h"
#include "core/exchange/layout/words.h"
#include "core/exchange/read/column_headings.h"
#include "core/exchange/read/prose.h"
#include "core/exchange/read/table_layouts.h"
#include "core/model/numbers.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

bool hasWeight(double nm) {
    return nm >= colorimetry::firstCieWavelength && nm <= colorimetry::lastCieWavelength;
}

/// Row numbers, or the wavelength in another unit.
bool holdsNoSample(std::span<const Record> first, std::size_t column, bool beforeWavelengths, const Record* names) {
    static const QRegularExpression other =
        wordPattern(R"(^(#|no\.?|nr\.?|index|pixel|row|unnamed.*|wave ?number.*|.*\b((?-i:eV)|cm-1|THz)\W*)$)");
    const auto at = [&](std::size_t row) { return numberIn(first[row].at(column)).value_or(NAN); };
    const bool counts = std::abs(at(1) - at(0)) == 1 && at(2) - at(1) == at(1) - at(0) && at(0) == std::round(at(0));
    const QString heading = names ? textOf(names->at(column).substr(0, 100)) : QString();
    const bool labels = at(0) == at(1) && at(1) == at(2) &&
                        (heading.isEmpty() || fieldNamed(heading) != nullptr || rankAsName(heading) >= 0);
    return other.match(heading).hasMatch() || (beforeWavelengths && (counts || labels));
}

/// A table with a spectrum in each column. Each further column of wavelengths serves the columns to its right.
class ColumnTable {
    Q_DECLARE_TR_FUNCTIONS(ColumnTable)

public:
    explicit ColumnTable(Collector& collector) : m_collector(collector) {}

    void read(Scanner scanner, std::size_t wavelengthColumn, std::span<const Record> above) {
        const Scanner start = scanner;
        std::vector<Record> first;
        for (Record record; first.size() < 3 && scanner.next(record); record = {}) {
            first.push_back(std::move(record));
        }
        ColumnHeadings headings(above, wavelengthColumn, first.front().cells.size(), m_collector);
        // A mistyped wavelength near the top would pass for a row of headings, with all the rows above it.
        static const QRegularExpression nearlyWavelength(R"(^[3-8]\w\w$)");
        if (const Record* row = headings.nearest();
            row != nullptr && valueIn(row->at(wavelengthColumn + 1)) &&
            nearlyWavelength.match(textOf(row->at(wavelengthColumn))).hasMatch()) {
            refuseWavelength(row->line, row->at(wavelengthColumn));
        }
        findScans(first, wavelengthColumn, headings);
        refuseSplitDecimals(start, first, headings);

        scanner = start;
        Record record;
        bool more = scanner.next(record);
        for (; more && takeRow(record); more = scanner.next(record)) {
        }
        if (more) {
            readTrailer(scanner, std::move(record), headings);
        }
        collect(headings, first.front().line);
    }

private:
    struct Curve {
        std::size_t column = 0;
        std::vector<double> values;
        std::optional<bool> percentSigns;
        /// Its first cell that is not a number, where that matters.
        std::optional<Error> fault;
        bool anyNumber = false;
    };

    struct Scan {
        std::size_t column = 0;
        std::vector<double> wavelengths;
        std::vector<Curve> curves;
        /// A value outside the CIE's range was not a number, so only that range is kept.
        bool wildEnds = false;
        int endedAt = 0;
    };

    void findScans(std::span<const Record> first, std::size_t wavelengthColumn, const ColumnHeadings& headings) {
        const Record* names = headings.nearest();
        m_width = std::max(
            {names ? names->cells.size() : 0, first[0].cells.size(), first[1].cells.size(), first[2].cells.size()});
        m_scans.push_back({.column = wavelengthColumn});
        for (std::size_t column = 0; column < m_width; ++column) {
            if (column == wavelengthColumn) {
                continue;
            }
            if (holdsNoSample(first, column, column < wavelengthColumn, names)) {
                const QString heading = names ? excerptOf(names->at(column)) : QString();
                m_collector.leaveOutColumn(heading.isEmpty() ? u'#' + QString::number(column + 1) : heading);
                continue;
            }
            // Raw counts can rise through the range of wavelengths too.
            const bool likeTheFirst =
                names ? names->at(column) == names->at(wavelengthColumn) || namesWavelength(textOf(names->at(column)))
                      : first[0].at(column) == first[0].at(wavelengthColumn);
            if (column > wavelengthColumn && likeTheFirst && beginsWavelengths(first, column)) {
                m_scans.push_back({.column = column});
            } else {
                m_scans.back().curves.push_back({.column = column});
            }
        }
    }

    [[nodiscard]] bool namesSummary(const QString& name) const {
        const auto kind = partsOfName(name, m_collector.layout()).kind;
        const bool isAlone = kindNamed(name) || m_collector.layout().meaningOf<RowKind>(name);
        return isAlone && (kind == RowKind::Mean || kind == RowKind::Summary || kind == RowKind::Ignored);
    }

    /// "400,85,3" may be two samples, or one with a decimal comma.
    void refuseSplitDecimals(Scanner scanner, std::span<const Record> first, const ColumnHeadings& headings) const {
        const Record* names = headings.nearest();
        if (scanner.separator() != ',' || first[0].cells.size() < 3 ||
            (names && names->cells.size() >= first[0].cells.size())) {
            return;
        }
        const auto whole = [](const Record& record) { return !record.text().contains(u'.'); };
        if (std::ranges::all_of(first, whole)) {
            m_collector.refuseAt(first[0].line, tr("it is unclear whether the commas separate cells or decimals."),
                                 tr("Save the file with semicolons or tabs, or give each column a heading."));
        }
    }

    /// False for the first row beyond the table.
    bool takeRow(const Record& record) {
        if (record.at(0).starts_with('#')) {
            return true;
        }
        if (std::ranges::none_of(m_scans,
                                 [&record](const Scan& scan) { return bandIn(record.at(scan.column)).has_value(); })) {
            return false;
        }
        if (record.cells.size() > m_width && valueIn(record.at(m_width))) {
            m_collector.refuseAt(record.line, tr("the row has more values than those above it."),
                                 tr("Look for a separator inside a number."));
        }
        for (Scan& scan : m_scans) {
            takeBand(record, scan);
        }
        return true;
    }

    void takeBand(const Record& record, Scan& scan) {
        const auto band = bandIn(record.at(scan.column));
        if (!band && record.at(scan.column).empty() && record.at(scan.column + 1).empty()) {
            scan.endedAt = scan.endedAt == 0 ? record.line : scan.endedAt;
            return;
        }
        if (!band || scan.endedAt != 0) {
            refuseWavelength(band ? scan.endedAt : record.line, band ? Cell() : record.at(scan.column));
        }
        auto& all = scan.wavelengths;
        if (all.size() >= 2 && (band->nm - all.back()) * (all[1] - all[0]) <= 0) {
            m_collector.refuseAt(record.line, tr("%1 nm comes twice, or out of order.").arg(band->nm),
                                 tr("Keep one spectrum in each column."));
        }
        all.push_back(band->nm);
        for (Curve& curve : scan.curves) {
            const auto value = valueIn(record.at(curve.column));
            curve.values.push_back(value ? value->number : 0);
            curve.anyNumber = curve.anyNumber || value;
            if (!value && !hasWeight(band->nm)) {
                scan.wildEnds = true;
            } else if (!curve.fault &&
                       (!value || curve.percentSigns.value_or(value->percentSign) != value->percentSign)) {
                curve.fault = catchFailure([&] { refuseValue(record, curve.column, band->nm); }).error();
            } else if (value) {
                curve.percentSigns = value->percentSign;
            }
        }
    }

    [[noreturn]] void refuseValue(const Record& record, std::size_t column, double nm) const {
        const Cell cell = record.at(column);
        const QString what = valueIn(cell) ? tr("only some values have a percent sign, so the scale of “%1” is unclear")
                                           : tr("“%1” is not a number");
        m_collector.refuseAt(record.line,
                             tr("%1, at %2 nm in column %3.")
                                 .arg(cell.empty() ? tr("there is no value") : what.arg(excerptOf(cell)), exactText(nm),
                                      QString::number(column + 1)),
                             tr("Correct the value or remove the column."));
    }

    [[noreturn]] void refuseWavelength(int line, Cell cell) const {
        m_collector.refuseAt(line, tr("“%1” stands where a wavelength should.").arg(excerptOf(cell)),
                             tr("Correct the row, or save each table as a file of its own."));
    }

    /// Text may follow the table, but nothing that could be more of it.
    void readTrailer(Scanner scanner, Record record, ColumnHeadings& headings) const {
        const std::size_t column = m_scans.front().column;
        const int line = record.line;
        const std::string label(record.at(column).empty() ? record.at(0) : record.at(column));
        if (valueIn(record.at(column + 1)) && (label.empty() || (label[0] >= '0' && label[0] <= '9'))) {
            refuseWavelength(line, label);
        }
        const auto take = [&] {
            if (!headings.takeFigures(record, column)) {
                m_collector.passOverRow(record.line, record.text());
            }
        };
        take();
        for (int rows = 1, run = 0; scanner.next(record); ++rows) {
            take();
            run = bandIn(record.at(column)) && valueIn(record.at(column + 1)) ? run + 1 : 0;
            if (run >= 3 || run == rows) {
                refuseWavelength(line, label);
            }
        }
    }

    void collect(const ColumnHeadings& headings, int line) {
        for (Scan& scan : m_scans) {
            std::erase_if(scan.curves, [&](const Curve& curve) {
                if (const Record* names = headings.nearest();
                    !curve.anyNumber && names != nullptr && !names->at(curve.column).empty()) {
                    m_collector.leaveOutColumn(excerptOf(names->at(curve.column)));
                }
                return !curve.anyNumber;
            });
            std::vector<std::pair<const Curve*, ColumnHeadings::Heading>> named;
            for (const Curve& curve : scan.curves) {
                const bool alone = scan.curves.size() == 1;
                // No absorbance reaches 10, so above such values "A" is a sample's name.
                const bool namedA = headings.nearest() != nullptr &&
                                    plainName(textOf(headings.nearest()->at(curve.column))) == "a" &&
                                    std::ranges::max(curve.values) > 10;
                named.emplace_back(
                    &curve, headings.of(curve.column, scan.column, alone, alone && m_scans.size() == 1 && !namedA));
            }
            keepSamples(named, headings.nearest());
            for (auto& [curve, heading] : named) {
                addCurve(scan, *curve, std::move(heading), line);
            }
        }
    }

    void keepSamples(std::vector<std::pair<const Curve*, ColumnHeadings::Heading>>& named, const Record* names) const {
        // Array spectrometers write their dark, reference and sample counts before the result.
        const auto isCounts = [](const auto& entry) { return entry.second.said.quantity == Quantity::Counts; };
        if (names != nullptr && names->text() == "W D R S P" && named.size() == 4) {
            named.erase(named.begin(), named.end() - 1);
        } else if (!std::ranges::all_of(named, isCounts)) {
            std::erase_if(named, isCounts);
        }
        // Beside the one column that is headed "%R" stand its temperature, its uncertainty or the like.
        const auto isResult = [](const auto& entry) {
            return entry.second.name.isEmpty() && entry.second.said.quantity != Quantity::Unstated;
        };
        const auto isOther = [](const auto& entry) {
            return !entry.second.name.isEmpty() && entry.second.said.quantity == Quantity::Unstated;
        };
        if (std::ranges::count_if(named, isResult) == 1 &&
            std::ranges::count_if(named, isOther) + 1 == std::ssize(named)) {
            for (const auto& entry : named) {
                if (isOther(entry)) {
                    m_collector.leaveOutColumn(entry.second.name);
                }
            }
            std::erase_if(named, isOther);
        }
        const bool mayBeginWithSummary = named.size() >= 3 && !namesSummary(named[1].second.name);
        for (auto entry = named.begin() + (mayBeginWithSummary || named.empty() ? 0 : 1); entry != named.end();) {
            const bool summary = namesSummary(entry->second.name) ||
                                 m_collector.layout().roleOf(entry->second.name) == ColumnRole{.key = role::ignore};
            if (summary) {
                m_collector.leaveOutColumn(entry->second.name);
            }
            entry = summary ? named.erase(entry) : entry + 1;
        }
        const auto isIlluminant = [](const auto& entry) {
            return colorimetry::illuminantNamed(entry.second.name.toStdString()).has_value();
        };
        if (std::ranges::all_of(named, isIlluminant) &&
            std::ranges::any_of(named, [](const auto& entry) { return entry.second.name.size() > 2; })) {
            std::ranges::for_each(named, [](auto& entry) { entry.second.said.quantity = Quantity::Power; });
        }
    }

    void addCurve(const Scan& scan, const Curve& curve, ColumnHeadings::Heading heading, int line) {
        if (curve.fault) {
            throw Failure{*curve.fault};
        }
        std::vector<double> wavelengths;
        std::vector<double> values;
        const bool falling = scan.wavelengths.front() > scan.wavelengths.back();
        for (std::size_t i = 0; i < scan.wavelengths.size(); ++i) {
            const std::size_t band = falling ? scan.wavelengths.size() - 1 - i : i;
            if (!scan.wildEnds || hasWeight(scan.wavelengths[band])) {
                wavelengths.push_back(scan.wavelengths[band]);
                values.push_back(curve.values[band]);
            }
        }
        heading.said.scale = curve.percentSigns.value_or(false) ? Scale::Percent : heading.said.scale;
        m_collector.describe(m_collector.gridOf(std::move(wavelengths), line), std::move(heading.said));
        m_collector.add(std::move(heading.name), -1 - static_cast<int>(curve.column), values);
    }

    Collector& m_collector;
    std::vector<Scan> m_scans;
    std::size_t m_width = 0;
};

} // namespace

bool beginsWavelengths(std::span<const Record> records, std::size_t column) {
    if (records.size() < 3) {
        return false;
    }
    std::array<double, 3> nm{};

    for (std::size_t row = 0; row < 3; ++row) {
        const auto band = bandIn(records[row].at(column));
        // "R401" down the side is a reel, not a band.
        if (!band || !band->rest.isEmpty()) {
            return false;
        }
        nm.at(row) = band->nm;
    }
    // In "400,0 85,3" the commas are decimal, and "0 85" is no cell.
    const bool splitWrongly = std::ranges::all_of(records.first(3), [column](const Record& record) {
        const Cell next = record.at(column + 1);
        return next.find_first_of(" \t;") != Cell::npos && next.find_first_not_of("0123456789 \t;-") == Cell::npos;
    });
    return (nm[1] - nm[0]) * (nm[2] - nm[1]) > 0 && records.front().width > 1 && !splitWrongly;
}

void readColumns(Scanner scanner, std::size_t wavelengthColumn, std::span<const Record> above, Collector& collector) {
    ColumnTable(collector).read(scanner, wavelengthColumn, above);
}

} // namespace chromapad::exchange
