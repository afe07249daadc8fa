#pragma once

#include "core/lab/files/file_import.h"
#include "instrument/profile.h"

namespace chromapad::ui {

/// What the import dialog reads.
struct ImportSource {
    /// Empty for the feed's sample lines.
    QString path;
    /// If there is one, the dialog only teaches that instrument's layout.
    std::optional<instrument::Profile> feed;

    struct Read {
        Result<std::shared_ptr<const exchange::SampleFile>> file;
        /// Even of a file that is refused.
        std::shared_ptr<exchange::Survey> survey;
    };

    /// For a feed, only the teaching of `statement` counts.
    [[nodiscard]] Read read(const lab::FileStatement& statement, const Progress& progress) const;
};

} // namespace chromapad::ui
