#pragma once

#include "app/cli/support/options.h"
#include "core/model/report.h"

/// Where issued reports and certificates are written.
namespace chromapad::cli {

[[nodiscard]] Options documentOptions();

/// The one that --revision names. Absent without that option.
template <typename Document>
[[nodiscard]] std::optional<Document> revisionAskedFor(const Arguments& arguments,
                                                       const std::vector<Document>& issued) {
    const auto wanted = arguments.integer("revision", 1, 1'000'000);
    const auto found =
        std::ranges::find(issued, wanted, [](const Document& document) { return document.number.revision; });
    require(!wanted || found != issued.end(), Text::tr("That revision has not been issued."),
            Text::tr("There are %1.").arg(issued.size()));
    return wanted ? std::optional(*found) : std::nullopt;
}

/// Checks the file or the folder before a number is used up for nothing. Throws Failure.
class DocumentOutput {
public:
    DocumentOutput(const Arguments& arguments, qsizetype documents);

    /// Returns what is printed of it. `subject` is its sample or its lot.
    [[nodiscard]] QJsonObject write(const IssuedDocument& document, const QString& subject);

    /// One as an object, or several as a list under `listKey`.
    void print(const QJsonArray& written, const QString& listKey, const QStringList& columns) const;

private:
    QString m_file;
    QString m_folder;
    Format m_format;
    qsizetype m_documents;
    qsizetype m_written = 0;
};

} // namespace chromapad::cli
