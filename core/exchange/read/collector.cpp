#include "core/exchange/read/collector.h"

#include "core/model/numbers.h"
#include "core/model/presentation.h"

#include <algorithm>
#include <utility>

namespace chromapad::exchange {

Collector::Collector(const ReadOptions& options, std::size_t fileSize, Survey& survey, DateOrder settled)
    : m_options(options), m_survey(survey), m_interpreter(options.teaching, survey, settled) {
    // Growing by doubling would hold the values twice. Few files write a value in fewer characters.
    constexpr std::size_t charactersPerValue = 7;
    m_file.values.reserve(fileSize / charactersPerValue);
}

Scale Collector::statedScale() const {
    return m_options.scale == Scale::Auto ? layout().circumstances.scale : m_options.scale;
}

void Collector::enterSheet(const QString& name, MergedCells merged) {
    m_sheet = name;
    m_merged = std::move(merged);
}

bool Collector::isMerged(int line, std::size_t column) const {
    const auto found = m_merged.lower_bound({column, line});
    return !m_isTurned && found != m_merged.end() && found->first.first == column && found->second <= line;
}

colorimetry::Grid Collector::gridOf(std::vector<double> wavelengths, int line) const {
    if (!m_file.series.empty() && m_file.series.back().grid &&
        std::ranges::equal(m_file.series.back().grid->wavelengths(), wavelengths)) {
        return *m_file.series.back().grid;
    }
    const bool plausible = std::ranges::all_of(wavelengths, [](double nm) { return nm >= 100 && nm <= 30'000; });
    if (wavelengths.empty() || !plausible) {
        refuseAt(line, tr("the wavelengths are missing, or not in nanometres."), tr("Export the file again."));
    }
    if (const auto repeated = std::ranges::adjacent_find(wavelengths, std::greater_equal<>{});
        repeated != wavelengths.end()) {
        refuseAt(line, tr("%1 nm comes twice, or out of order.").arg(exactText(*repeated)),
                 tr("Keep one spectrum in each row or column."));
    }
    return colorimetry::Grid(std::move(wavelengths));
}

void Collector::describe(std::optional<colorimetry::Grid> grid, Description description) {
    if (m_options.onlyColours) {
        return enterSeries(std::move(grid), std::move(description));
    }
    m_described = {.grid = std::move(grid), .description = std::move(description)};
}

void Collector::enterSeries(std::optional<colorimetry::Grid> grid, Description description) {
    m_takenAt = std::exchange(description.takenAt, {});
    m_particulars = std::exchange(description.own, {});
    for (const auto& [detail, text] : std::exchange(description.otherDetails, {})) {
        if (!m_detailsNotUnderstood.contains(detail)) {
            m_detailsNotUnderstood.append(detail);
            note(tr("%1: “%2” was not understood. It is left out, and so is any other like it.")
                     .arg(capitalised(detail), text.left(40)));
        }
    }
    const Series* last = m_file.series.empty() ? nullptr : &m_file.series.back();
    if (!last || last->grid != grid || last->description != description || last->sheet != m_sheet) {
        m_file.series.push_back({.grid = std::move(grid), .description = std::move(description), .sheet = m_sheet});
    }
}

void Collector::add(QString name, int line, std::span<const double> values) {
    if (count() >= limits::samples) {
        refuseAt(line, tr("the file has more than %1 samples.").arg(limits::samples),
                 tr("Split it into smaller files."));
    }
    if (!m_options.onlyColours) {
        Description said = m_described.description;
        if (!said.literal) {
            m_interpreter.readName(name, said);
            m_interpreter.readSheetName(m_sheet, said);
        }
        enterSeries(m_described.grid, std::move(said));
    }
    const bool hasMore = m_particulars.count || !m_particulars.figures.empty() || !m_particulars.companions.isEmpty();
    if (hasMore) {
        m_file.particulars.push_back(m_particulars);
    }
    // Growing by doubling would copy the samples too.
    if (constexpr std::size_t fewestBands = 16; m_file.samples.empty() && values.size() >= fewestBands) {
        m_file.samples.reserve(m_file.values.capacity() / values.size());
    }
    m_file.samples.push_back({.name = std::move(name),
                              .takenAt = m_takenAt,
                              .series = m_file.series.size() - 1,
                              .offset = m_file.values.size(),
                              .line = placed(line),
                              .piece = m_particulars.piece,
                              .kind = m_particulars.kind,
                              .particulars = hasMore ? static_cast<std::uint32_t>(m_file.particulars.size() - 1) : 0});
    m_file.values.insert(m_file.values.end(), values.begin(), values.end());
}

void Collector::addOwnColour(ColourForm form, const std::array<double, 3>& values) {
    if (wantsOwnColour()) {
        m_file.ownColours.push_back({.sample = count() - 1, .form = form, .values = values});
    }
}

void Collector::leaveOutRow(int line, const QString& reason) {
    m_file.unused.rows.push_back({m_sheet, placed(line), reason});
    noteAt(line, reason);
}

void Collector::passOverRow(int line, const QString& text) {
    m_file.unused.rows.push_back({m_sheet, placed(line), tr("“%1” is no reading.").arg(text.left(60))});
}

void Collector::leaveOutColumn(const QString& heading) {
    if (!m_file.unused.columns.contains(heading)) {
        m_file.unused.columns.append(heading);
    }
}

SampleFile Collector::take() {
    m_file.layout = layout();
    return std::move(m_file);
}

void Collector::note(const QString& sentence) {
    constexpr qsizetype most = 12;
    if (m_file.notes.size() <= most && !m_file.notes.contains(sentence)) {
        m_file.notes.append(m_file.notes.size() < most ? sentence : tr("There are more notes like these."));
    }
}

void Collector::noteAt(int line, const QString& sentence) {
    QString text = placeText(m_sheet, placed(line)) + sentence;
    note(text.replace(0, 1, text.left(1).toUpper()));
}

void Collector::refuseAt(int line, const QString& cause, const QString& remedy) const {
    refuse(placeText(m_sheet, placed(line)) + cause, remedy);
}

void Collector::requireLineLength(std::size_t length, int line) const {
    if (length > limits::lineMiB * limits::mebibyte) {
        refuseAt(line, tr("the line is longer than %1 MiB.").arg(limits::lineMiB),
                 tr("Check that this is a file of measurements."));
    }
}

} // namespace chromapad::exchange
