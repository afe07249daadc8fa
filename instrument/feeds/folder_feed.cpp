#include "instrument/feeds/folder_feed.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/files/file_import.h"
#include "core/model/numbers.h"
#include "core/model/open_databases.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

#include <thread>

namespace chromapad::instrument {
namespace {

/// Its place in a file of that name, and its values. So a row is known again when its file has grown.
QUuid identityOf(const QString& fileName, std::size_t row, const Measurement& measurement) {
    static const QUuid ours("7b1f0c52-5d0e-4b7a-9a43-6f3c1e8d2a90");
    QStringList parts{fileName, QString::number(row), measurement.name};
    std::ranges::transform(measurement.values(), std::back_inserter(parts), exactText);
    return QUuid::createUuidV5(ours, parts.join(u'\n'));
}

/// A line that is being written may stop in the middle of a number, and still look whole.
bool endsCleanly(const QFileInfo& info) {
    QFile file(info.filePath());
    if (OpenDatabase::includes(info.filePath()) || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const bool workbook = file.read(2) == "PK";
    const QByteArray tail =
        file.seek(std::max<qint64>(0, info.size() - 2)) ? file.read(2).replace('\0', "") : QByteArray();
    return workbook || (!tail.isEmpty() && QByteArray("\n\r>}").contains(tail.back()));
}

class FolderFeed final : public Feed {
    Q_DECLARE_TR_FUNCTIONS(FolderFeed)

public:
    FolderFeed(QString path, const FeedSettings& settings, Conditions conditions, std::chrono::milliseconds settling)
        : m_path(std::move(path)), m_conditions(std::move(conditions)), m_settling(settling) {
        const colorimetry::Viewing viewing = lab::calculationOf(settings.viewing).viewing;
        // Stated, so that a file which says otherwise is refused.
        m_statement = {.geometry = m_conditions.geometry,
                       .uv = m_conditions.optics.uv,
                       .illuminant = viewing.light.illuminant(),
                       .observer = viewing.observer.standard()};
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

    void poll() override {
        std::optional<QFileInfo> oldest;
        for (const QFileInfo& file : list()) {
            if (!stateOf(file).done && file.size() > 0 && !oldest) {
                oldest = file;
            }
        }
        // Later files wait for it, so that the pieces keep their order.
        if (oldest && std::chrono::steady_clock::now() - stateOf(*oldest).unchangedSince >=
                          (endsCleanly(*oldest) ? 1 : 5) * m_settling) {
            return take(*oldest);
        }
        std::this_thread::sleep_for(std::min(m_settling / 4, std::chrono::milliseconds(200)));
    }

    void remember(const QFileInfo& info) {
        const auto file = lab::readStatedFile(info.filePath(), m_statement, lab::Fingerprint::NotNeeded);
        for (std::size_t row = 0; file && row < file->samples.size(); ++row) {
            m_given.insert(identityOf(info.fileName(), row, file->measurementOf(file->samples[row])));
        }
    }

    void take(const QFileInfo& info) {
        const auto read = lab::readStatedFile(info.filePath(), m_statement, lab::Fingerprint::NotNeeded);
        if (const QFileInfo after(info.filePath());
            after.size() != info.size() || after.lastModified() != info.lastModified()) {
            return;
        }
        // One that is refused is tried again when it changes, and one that is locked after a while.
        stateOf(info).done = read || QFile(info.filePath()).open(QIODevice::ReadOnly);
        stateOf(info).unchangedSince = std::chrono::steady_clock::now();
        const exchange::SampleFile file = orThrow(read);
        std::ranges::for_each(file.series, [&](const exchange::Series& series) { check(info, series.description); });
        for (std::size_t row = 0; row < file.samples.size(); ++row) {
            Measurement measurement = file.measurementOf(file.samples[row]);
            measurement.uid = identityOf(info.fileName(), row, measurement);
            measurement.name = measurement.name.isEmpty() ? info.fileName() : measurement.name;
            measurement.conditions = m_conditions;
            measurement.takenAt = info.lastModified().toUTC();
            if (!m_given.contains(measurement.uid)) {
                m_given.insert(measurement.uid);
                arrive(std::move(measurement), info.lastModified());
            }
        }
    }

    void check(const QFileInfo& info, const exchange::Description& said) const {
        const auto differ = [](auto own, auto stated) {
            return own != decltype(own){} && stated != decltype(own){} && own != stated;
        };
        const Optics& optics = said.conditions.optics;
        if (said.quantity == exchange::Quantity::Transmittance) {
            throw Failure{{.cause = tr("%1 holds transmittance.").arg(info.fileName()),
                           .remedy = tr("Measure the piece again in reflectance.")}};
        }
        // Left unknown in the profile, these two would be assumed the other way.
        const bool unstated =
            (optics.specular == Specular::Included && m_conditions.optics.specular == Specular::Unknown) ||
            (said.conditions.bandpass == BandpassState::Uncorrected &&
             m_conditions.bandpass == BandpassState::Unstated);
        if (unstated || differ(optics.specular, m_conditions.optics.specular) ||
            differ(optics.aperture, m_conditions.optics.aperture) ||
            differ(said.conditions.bandpass, m_conditions.bandpass)) {
            throw Failure{{.cause = tr("%1 states another gloss, aperture or bandpass setting than the profile does.")
                                        .arg(info.fileName()),
                           .remedy = tr("Correct the profile or the instrument's set-up.")}};
        }
    }

    QString m_path;
    Conditions m_conditions;
    std::chrono::milliseconds m_settling;
    lab::FileStatement m_statement;
    QHash<QString, FileState> m_files;
    QSet<QUuid> m_given;
};

} // namespace

Result<std::unique_ptr<Feed>> watchFolder(const QString& path, const FeedSettings& settings,
                                          const Conditions& conditions, std::chrono::milliseconds settling) {
    return catchFailure(
        [&]() -> std::unique_ptr<Feed> { return std::make_unique<FolderFeed>(path, settings, conditions, settling); });
}

} // namespace chromapad::instrument
