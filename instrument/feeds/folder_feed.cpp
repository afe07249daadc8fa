#include "instrument/feeds/folder_feed.h"

#include "core/model/open_databases.h"
#include "instrument/feeds/file_versions.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

#include <thread>

namespace chromapad::instrument {
namespace {

/// A line that is being written may stop in the middle of a number, and still look whole.
bool endsCleanly(const QFileInfo& info) {
    QFile file(info.filePath());
    if (OpenDatabase::includes(info.filePath()) || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const bool workbook = QByteArrayList{"PK", "\xD0\xCF"}.contains(file.read(2));
    const QByteArray tail =
        file.seek(std::max<qint64>(0, info.size() - 2)) ? file.read(2).replace('\0', "") : QByteArray();
    return workbook || (!tail.isEmpty() && QByteArray("\n\r>}").contains(tail.back()));
}

class FolderFeed final : public Feed {
    Q_DECLARE_TR_FUNCTIONS(FolderFeed)

public:
    FolderFeed(QString path, FeedSettings settings, Conditions conditions, std::chrono::milliseconds settling)
        : m_path(std::move(path)), m_settings(std::move(settings)), m_conditions(std::move(conditions)),
          m_settling(settling) {
        const QDateTime recent = QDateTime::currentDateTimeUtc().addSecs(-3600);
        // A program that adds to a file adds to one of its latest. The rows that those have now are not new.
        int toRemember = 10;
        QFileInfoList files = list();
        std::ranges::reverse(files);
        for (const QFileInfo& file : files) {
            stateOf(file).done = file.lastModified() < recent;
            if (stateOf(file).done && toRemember-- > 0) {
                remember(file);
            }
        }
    }

private:
    struct FileState {
        qint64 size = -1;
        QDateTime modified;
        std::chrono::steady_clock::time_point unchangedSince;
        bool done = false;
    };

    /// Oldest first, without what programs write on the way to a file.
    [[nodiscard]] QFileInfoList list() const {
        static const QRegularExpression unfinished(R"(^~|(~|\.(tmp|temp|part|partial|lock|lck|bak|ini|db))$)",
                                                   QRegularExpression::CaseInsensitiveOption);
        const QDir folder(m_path);
        if (m_path.isEmpty() || !folder.exists() || !folder.isReadable()) {
            throw Failure{{.code = Error::Code::Disconnected,
                           .cause = tr("The folder %1 cannot be read.").arg(QDir::toNativeSeparators(m_path)),
                           .remedy = tr("Check its name, and that its drive is connected, then connect again.")}};
        }
        QFileInfoList files = folder.entryInfoList(QDir::Files, QDir::Time | QDir::Reversed);
        files.removeIf([](const QFileInfo& file) { return unfinished.match(file.fileName()).hasMatch(); });
        return files;
    }

    FileState& stateOf(const QFileInfo& file) {
        FileState& state = m_files[file.fileName()];
        if (state.size != file.size() || state.modified != file.lastModified()) {
            state = {.size = file.size(),
                     .modified = file.lastModified(),
                     .unchangedSince = std::chrono::steady_clock::now()};
        }
        return state;
    }

    std::optional<QFileInfo> oldestUnread() {
        std::optional<QFileInfo> oldest;
        for (const QFileInfo& file : list()) {
            if (!stateOf(file).done && file.size() > 0 && !oldest) {
                oldest = file;
            }
        }
        return oldest;
    }

    bool hasUnread() override {
        // One that is locked could keep the tester waiting for ever.
        return catchFailure([this] {
                   const auto oldest = oldestUnread();
                   return oldest && QFile(oldest->filePath()).open(QIODevice::ReadOnly);
               })
            .value_or(false);
    }

    void poll() override {
        const std::optional<QFileInfo> oldest = oldestUnread();
        // Later files wait for it, so that the pieces keep their order.
        if (oldest && std::chrono::steady_clock::now() - stateOf(*oldest).unchangedSince >=
                          (endsCleanly(*oldest) ? 1 : 5) * m_settling) {
            return take(*oldest);
        }
        std::this_thread::sleep_for(std::min(m_settling / 4, std::chrono::milliseconds(200)));
    }

    struct Content {
        std::vector<Arrival> arrivals;
        FileVersion version;
        exchange::Unused unused;
        exchange::Scale guessedScale;
    };

    [[nodiscard]] Result<Content> contentOf(const QFileInfo& info) const {
        const auto made = [&](const exchange::SampleFile& file) {
            return exchange::namingFile(
                info.filePath(), catchFailure([&] {
                    std::vector<Arrival> arrivals = arrivalsOf(file, m_settings, m_conditions);
                    const auto follows = [&file](const exchange::UnusedRow& row) {
                        return row.line > file.samples.back().line;
                    };
                    exchange::Unused unused = file.unused;
                    // A running mean changes with each piece, and must not make the file look rewritten.
                    const auto isPiece = [](const Arrival& arrival) {
                        return arrival.kind == exchange::RowKind::Piece;
                    };
                    while (arrivals.size() > 1 && !isPiece(arrivals.back()) && std::ranges::any_of(arrivals, isPiece)) {
                        unused.rows.push_back({.line = std::numeric_limits<int>::max(),
                                               .reason = tr("“%1” was taken for %2 and left out.")
                                                             .arg(arrivals.back().measurement.name.left(40),
                                                                  labelOf(arrivals.back().kind))});
                        arrivals.pop_back();
                    }
                    const auto beneath = static_cast<std::size_t>(std::ranges::count_if(unused.rows, follows));
                    FileVersion version =
                        FileVersion::of(info.fileName(), info.lastModified().toUTC(), arrivals, beneath);
                    return Content{std::move(arrivals), std::move(version), std::move(unused), file.guessedScale};
                }));
        };
        return lab::readStatedFile(info.filePath(), statementOfFeed(m_settings, m_conditions),
                                   lab::Fingerprint::NotNeeded)
            .and_then(made);
    }

    void remember(const QFileInfo& info) {
        if (const auto content = contentOf(info)) {
            m_versions.insert(info.fileName(), content->version);
            m_hasPercent = m_hasPercent || content->guessedScale == exchange::Scale::Percent;
        }
    }

    void take(const QFileInfo& info) {
        auto content = contentOf(info);
        if (const QFileInfo after(info.filePath());
            after.size() != info.size() || after.lastModified() != info.lastModified()) {
            return;
        }
        stateOf(info).unchangedSince = std::chrono::steady_clock::now();
        if (content) {
            // A database that fails leaves the file to be read again.
            offerNew(info, *content);
        }
        // One that is refused is tried again when it changes, and one that is locked after a while.
        stateOf(info).done = content || QFile(info.filePath()).open(QIODevice::ReadOnly);
        if (!content) {
            throw Failure{content.error()};
        }
    }

    void offerNew(const QFileInfo& info, Content& content) {
        const FileVersion& version = content.version;
        const qsizetype rows = version.identities.size();
        m_hasPercent = m_hasPercent || content.guessedScale == exchange::Scale::Percent;
        const auto earlier = m_versions.constFind(info.fileName());
        const QList<bool> isNew = earlier == m_versions.constEnd()
                                      ? version.newBesides(storedTimesOf(version.identities))
                                      : version.newSince(*earlier);
        QList<QUuid> uids;
        for (qsizetype row = 0; row < rows; ++row) {
            uids += isNew[row] ? QList{version.identities[row], version.repeatOf(row)} : QList<QUuid>();
        }
        QList<QDateTime> times = storedTimesOf(uids);
        for (qsizetype row = 0; row < rows; ++row) {
            if (!isNew[row]) {
                continue;
            }
            const QDateTime first = times.takeFirst();
            const QDateTime repeat = times.takeFirst();
            const bool isRepeat = first.isValid() || m_given.contains(version.identities[row]);
            // Another workstation may have taken this very version.
            if (repeat.isValid() || first == version.modified) {
                continue;
            }
            Arrival& arrival = content.arrivals[static_cast<std::size_t>(row)];
            Measurement& measurement = arrival.measurement;
            measurement.uid = isRepeat ? version.repeatOf(row) : version.identities[row];
            measurement.name = measurement.name.isEmpty() ? info.fileName() : measurement.name;
            measurement.takenAt = arrival.earliest = version.modified;
            arrival.mayBePercent = m_hasPercent && content.guessedScale == exchange::Scale::Fraction;
            m_given.insert(measurement.uid);
            arrive(std::move(arrival));
        }
        if (const qsizetype old = isNew.count(false);
            earlier != m_versions.constEnd() && old > 0 && old < earlier->contents.size()) {
            tell(tr("%1 was changed. Rows that it had before are not stored again, and rows that it has lost stay "
                    "stored.")
                     .arg(info.fileName()));
        }
        m_versions.insert(info.fileName(), version);
        if (!content.unused.columns.isEmpty()) {
            tell(tr("Columns of the files that are not used: “%1”.")
                     .arg(content.unused.columns.mid(0, 15).join("”, “")));
        }
        if (version.otherRows > 0) {
            tell(info.fileName() + ": " + content.unused.rows.back().reason);
        }
    }

    QString m_path;
    FeedSettings m_settings;
    Conditions m_conditions;
    std::chrono::milliseconds m_settling;
    QHash<QString, FileVersion> m_versions;
    QHash<QString, FileState> m_files;
    bool m_hasPercent = false;
    QSet<QUuid> m_given;
};

} // namespace

Result<std::unique_ptr<Feed>> watchFolder(const QString& path, const FeedSettings& settings,
                                          const Conditions& conditions, std::chrono::milliseconds settling) {
    return catchFailure(
        [&]() -> std::unique_ptr<Feed> { return std::make_unique<FolderFeed>(path, settings, conditions, settling); });
}

} // namespace chromapad::instrument
