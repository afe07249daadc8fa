#include "ui/import/import_source.h"

#include "instrument/feeds/line_format.h"

#include <algorithm>

namespace chromapad::ui {
namespace {

using exchange::SampleFile;
using exchange::Survey;

/// The words above columns are not met cell by cell, and an empty cell matters only in the light of the whole file.
void addOpenWords(const SampleFile& file, Survey& survey) {
    for (const exchange::Series& series : file.series) {
        for (const exchange::Unclear& unclear : series.description.unclear) {
            const bool isEmptyCell = unclear.about == exchange::Unclear::About::Word && unclear.text.isEmpty();
            if ((unclear.about == exchange::Unclear::About::Grouping || isEmptyCell) &&
                std::ranges::count(survey.words, unclear.text, &Survey::Word::text) == 0) {
                survey.words.push_back({.text = unclear.text, .kind = unclear.kind});
            }
        }
    }
}

} // namespace

ImportSource::Read ImportSource::read(const lab::FileStatement& statement, const Progress& progress) const {
    const auto survey = std::make_shared<Survey>();
    instrument::FeedSettings settings = feed ? feed->feed : instrument::FeedSettings();
    settings.teaching = statement.teaching;
    const lab::FileStatement whole =
        feed ? instrument::statementOfFeed(settings, {.geometry = feed->geometry, .optics = feed->optics}) : statement;
    auto file = path.isEmpty() ? instrument::LineFormat::tableOfSample(settings).and_then([&](const QByteArray& table) {
        return lab::readStatedTable(table, whole, survey);
    })
                               : lab::readStatedFile(path, whole, lab::Fingerprint::Wanted, progress, survey);
    if (!file) {
        return {fail(file.error()), survey};
    }
    addOpenWords(*file, *survey);
    survey->layout = file->layout;
    if (feed) {
        // The profile states those.
        survey->layout.circumstances = {};
        file->source.name = path.isEmpty() ? QCoreApplication::translate("ImportSource", "Sample") : file->source.name;
    }
    return {std::make_shared<const SampleFile>(std::move(*file)), survey};
}

} // namespace chromapad::ui
