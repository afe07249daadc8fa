#include "app/cli/support/file_options.h"

#include "app/cli/support/calculation_options.h"
#include "app/cli/support/layout_options.h"
#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/files/file_pads.h"

#include <QRegularExpression>

namespace chromapad::cli {
namespace {

std::vector<bool> rowsOf(const Arguments& arguments, std::size_t count) {
    static const QRegularExpression range(R"(^(\d{1,9})(?:-(\d{1,9}))?$)");
    if (!arguments.has("rows")) {
        return {};
    }
    std::vector<bool> used(count);
    for (const QString& part : arguments.text("rows").split(u',')) {
        const auto match = range.match(part.trimmed());
        const std::size_t first = match.captured(1).toUInt();
        const std::size_t last = match.hasCaptured(2) ? match.captured(2).toUInt() : first;
        if (first < 1 || last < first || last > count) {
            refuse(Text::tr("--rows cannot be “%1”.").arg(arguments.text("rows")),
                   Text::tr("Write it as 1-10,12. The file has %1 samples.").arg(count));
        }
        std::fill_n(used.begin() + static_cast<std::ptrdiff_t>(first - 1), last - first + 1, true);
    }
    return used;
}

lab::Arrangement arrangementOf(const Arguments& arguments, PadsFor purpose) {
    const auto count = arguments.integer("every", 1, 1'000'000);
    const bool isOnePad = purpose == PadsFor::Showing || arguments.has("sample");
    const lab::Grouping usual = isOnePad ? lab::Grouping::OnePad : lab::Grouping::Auto;
    const lab::Grouping grouping =
        arguments.term<lab::Grouping>("group").value_or(count ? lab::Grouping::ByCount : usual);
    if (count && grouping != lab::Grouping::ByCount) {
        refuse(Text::tr("--every and --group contradict each other."), Text::tr("Give one of them."));
    }
    return {.grouping = grouping,
            .count = count.value_or(paper::minimumPieces),
            .sides = arguments.term<lab::Sides>("side").value_or(lab::Sides::AsInFile),
            .sample = arguments.text("sample")};
}

void requireHeadingsFound(const exchange::Layout& taught, const exchange::Survey& survey, const QString& path) {
    QStringList headings = survey.layout.headings;
    std::ranges::transform(survey.labels, std::back_inserter(headings), &exchange::Survey::Column::heading);
    for (const exchange::Survey::Sheet& sheet : survey.sheets) {
        std::ranges::transform(sheet.columns, std::back_inserter(headings), &exchange::Survey::Column::heading);
    }
    headings.removeDuplicates();
    for (const QString& heading : taught.roles.keys()) {
        const auto isIt = [&heading](const QString& known) { return exchange::Layout::isSameWord(known, heading); };
        // Other formats, and tables with a spectrum in each column, list no headings.
        const bool isKnowable = !survey.sheets.empty() && survey.sheets.front().headingLine != 0;
        if (isKnowable && !heading.startsWith(u'#') && std::ranges::none_of(headings, isIt)) {
            refuse(Text::tr("%1 has no column “%2”.").arg(QDir::toNativeSeparators(path), heading),
                   Text::tr("Its headings are: %1.").arg(headings.mid(0, 30).join(", ")));
        }
    }
}

} // namespace

Options fileOptions() {
    return conditionOptions() + layoutOptions() +
           Options{termOption<exchange::Scale>("scale", Text::tr("The scale of the file's values.")),
                   {"encoding", Text::tr("The file's code page, such as windows-1251. Default: detected."), "NAME"},
                   {"instrument", Text::tr("The type of instrument that the file came from."), "TEXT"},
                   {"tested-at", Text::tr("When the file was measured, as 2026-03-14 or 2026-03-14T06:30."), "TIME"}};
}

lab::FileStatement statementOf(const Arguments& arguments, const CalculationChoice& choice) {
    lab::FileStatement statement{.scale = arguments.term<exchange::Scale>("scale").value_or(exchange::Scale::Auto),
                                 .encoding = arguments.text("encoding"),
                                 .bandpass =
                                     arguments.term<BandpassState>("bandpass").value_or(BandpassState::Unstated),
                                 .geometry = arguments.term<Geometry>("geometry").value_or(Geometry::Unknown),
                                 .uv = arguments.term<UvMode>("uv").value_or(UvMode::Unknown),
                                 .instrument = arguments.text("instrument"),
                                 .testedAt = arguments.time("tested-at")};
    const auto method = arguments.term<Method>("method");
    const colorimetry::Viewing viewing = choice.over(lab::calculationOf(method.value_or(Method::Iso5631Part2))).viewing;
    statement.illuminant = method || choice.light ? viewing.light.illuminant() : std::nullopt;
    statement.observer = method || choice.observer ? viewing.observer.standard() : std::nullopt;
    return statement;
}

Options filePadOptions() {
    const Options own{
        termOption<lab::Sides>("side", Text::tr("The side that was measured; with both, the first half is the top.")),
        {"rows", Text::tr("Only these of the file's samples, as 1-10,12."), "LIST"},
        termOption<lab::Grouping>("group",
                                  Text::tr("What makes a pad. For import without --sample, the default is auto.")),
        {"every", Text::tr("Makes a pad of every N samples."), "N"}};
    return detailOptions() + own + fileOptions() + calculationOptions();
}

lab::PadStatement padStatementOf(const Arguments& arguments) {
    return {.details = detailsOf(arguments),
            .method = arguments.term<Method>("method"),
            .programmeIsStated = arguments.has("programme")};
}

exchange::SampleFile readAsTaught(const QString& path, const lab::FileStatement& statement, const Arguments& arguments,
                                  lab::Fingerprint fingerprint) {
    const auto survey = arguments.has("column") ? std::make_shared<exchange::Survey>() : nullptr;
    auto file = lab::readStatedFile(path, statement, fingerprint, {}, survey);
    if (survey) {
        requireHeadingsFound(taughtBy(arguments), *survey, path);
    }
    return orThrow(std::move(file));
}

PadsOfFile filePadsOf(const Arguments& arguments, const CalculationChoice& choice, PadsFor purpose) {
    const QString path = arguments.operands().first();
    const lab::Arrangement arrangement = arrangementOf(arguments, purpose);
    const bool isAskedFor = arguments.has("group") || arguments.has("every");
    lab::PadStatement statement = padStatementOf(arguments);
    statement.grouping = arrangement.grouping;
    statement.joinsReels =
        isAskedFor && (arrangement.grouping == lab::Grouping::OnePad || arrangement.grouping == lab::Grouping::ByCount);
    statement.needsDates = purpose == PadsFor::Storing;
    lab::FileStatement stated = statementOf(arguments, choice);
    stated.teaching = teachingOf(arguments, purpose == PadsFor::Storing);
    exchange::SampleFile file = readAsTaught(path, stated, arguments, lab::Fingerprint::Wanted);
    if (arguments.has("save-layout")) {
        file.layout.name = arguments.required("save-layout").simplified();
    }
    const auto placements = lab::arrange(file, arrangement, rowsOf(arguments, file.samples.size()));
    lab::FilePads made = orThrow(exchange::namingFile(path, lab::padsOf(file, placements, statement)));
    if (made.pads.size() > 1 && arrangement.grouping == lab::Grouping::OnePad) {
        refuse(Text::tr("%1 holds %2 pads.").arg(QDir::toNativeSeparators(path)).arg(made.pads.size()),
               Text::tr("Take them all with --group file, or choose one with --rows."));
    }
    printNotes(path, file.notes + made.notes);
    return {.made = std::move(made),
            .layout = file.layout,
            .isList = isAskedFor || arrangement.grouping == lab::Grouping::Auto};
}

} // namespace chromapad::cli
