#include "app/cli/support/file_options.h"

#include "app/cli/support/calculation_options.h"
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

lab::Arrangement arrangementOf(const Arguments& arguments) {
    const auto count = arguments.integer("every", 1, 1'000'000);
    const lab::Grouping grouping =
        arguments.term<lab::Grouping>("group").value_or(count ? lab::Grouping::ByCount : lab::Grouping::OnePad);
    if (count && grouping != lab::Grouping::ByCount) {
        refuse(Text::tr("--every and --group contradict each other."), Text::tr("Give one of them."));
    }
    return {.grouping = grouping,
            .count = count.value_or(paper::minimumPieces),
            .sides = arguments.term<lab::Sides>("side").value_or(lab::Sides::AsInFile),
            .sample = arguments.text("sample")};
}

} // namespace

Options fileOptions() {
    return conditionOptions() +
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
        termOption<lab::Grouping>("group", Text::tr("Makes several pads of the file.")),
        {"every", Text::tr("Makes a pad of every N samples."), "N"}};
    return detailOptions() + own + fileOptions() + calculationOptions();
}

lab::PadStatement padStatementOf(const Arguments& arguments) {
    return {.details = detailsOf(arguments),
            .method = arguments.term<Method>("method"),
            .programmeIsStated = arguments.has("programme")};
}

std::vector<Pad> filePadsOf(const Arguments& arguments, const CalculationChoice& choice) {
    const QString path = arguments.operands().first();
    const lab::Arrangement arrangement = arrangementOf(arguments);
    const lab::PadStatement statement = padStatementOf(arguments);
    const exchange::SampleFile file = orThrow(lab::readStatedFile(path, statementOf(arguments, choice)));
    const auto placements = lab::arrange(file, arrangement, rowsOf(arguments, file.samples.size()));
    std::vector<Pad> pads = orThrow(exchange::namingFile(path, lab::padsOf(file, placements, statement))).pads;
    if (pads.size() > 1 && arrangement.grouping == lab::Grouping::OnePad) {
        refuse(Text::tr("%1 holds %2 pads.").arg(QDir::toNativeSeparators(path)).arg(pads.size()),
               Text::tr("Take them all with --group file, or choose one with --rows."));
    }
    printNotes(path, file.notes);
    return pads;
}

} // namespace chromapad::cli
