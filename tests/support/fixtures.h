#pragma once

#include "core/lab/laboratory.h"
#include "tests/support/checks.h"
#include "tests/support/server.h"

#include <QTemporaryDir>

namespace chromapad::test {

[[nodiscard]] colorimetry::Spectrum spectrumOf(int first, int last, int step,
                                               const std::function<double(double)>& factorAt);

/// 0.20 at 400 nm, rising evenly to 0.80 at 700 nm.
[[nodiscard]] double ramp(double nm);

/// Piece `index`, from 0, of the known pad, 360 to 700 nm: 0.70 + 0.002·index + (0.0003 + 0.00001·(index mod 3))·(nm −
/// 360). The figures that tests expect of it were computed apart from the product, with NumPy, from Table A.3.
[[nodiscard]] colorimetry::Spectrum knownPiece(int index);
inline constexpr colorimetry::Lab knownMean{90.2312, 0.7481, 2.4545};
inline constexpr double knownMcdm = 0.25222;
/// As a CSV file in percent.
[[nodiscard]] QByteArray knownPadCsv(int pieces = 10);

/// A real instrument set up as ISO 5631-2 asks.
[[nodiscard]] Conditions idealConditions();
[[nodiscard]] Measurement knownMeasurement(int index, const Conditions& conditions = idealConditions());

/// Stores the first pieces of the known pad on one side, and returns the pad's id.
Id storeKnownPad(lab::Laboratory& laboratory, const PadDetails& details, int pieces = 10, Side side = Side::Top,
                 Id padId = 0);

/// A temporary folder with a database in it.
class Folder {
public:
    [[nodiscard]] QString path(const QString& name = {}) const { return m_folder.filePath(name); }
    /// A file in it, or an address if the server is in use.
    [[nodiscard]] QString database() const { return m_address.isEmpty() ? path("chromapad.db") : m_address; }
    [[nodiscard]] lab::Laboratory laboratory() const;
    /// The same, for the length of one expression.
    [[nodiscard]] std::unique_ptr<lab::Laboratory> connect() const {
        return std::make_unique<lab::Laboratory>(laboratory());
    }
    /// Returns the file's path.
    [[nodiscard]] QString write(const QString& name, const QByteArray& content) const;

private:
    QTemporaryDir m_folder;
    QString m_address = Server::isInUse() ? Server::shared().createDatabase() : QString();
};

[[nodiscard]] QByteArray contentOf(const QString& path);

/// A connection of its own, past the product's code.
class RawDatabase {
public:
    explicit RawDatabase(const QString& path);
    ~RawDatabase();
    Q_DISABLE_COPY_MOVE(RawDatabase)

    /// Takes away the triggers that protect the record, as its owner could.
    void dropGuards();
    void refuseReadings();
    /// Keeps other writers out until "COMMIT".
    void lock();
    /// The database's error, or nothing.
    QString execute(const QString& statement);
    /// Each row with its cells joined by "|".
    [[nodiscard]] QStringList rows(const QString& query);

private:
    QString m_name;
};

} // namespace chromapad::test
