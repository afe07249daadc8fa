#include "tests/support/fixtures.h"

#include "core/lab/pads/storing.h"

#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

namespace chromapad::test {

colorimetry::Spectrum spectrumOf(int first, int last, int step, const std::function<double(double)>& factorAt) {
    std::vector<double> wavelengths;
    std::vector<double> factors;
    for (int nm = first; nm <= last; nm += step) {
        wavelengths.push_back(nm);
        factors.push_back(factorAt(nm));
    }
    return colorimetry::Spectrum::fromFractions(colorimetry::Grid(wavelengths), factors);
}

double ramp(double nm) {
    return 0.2 + 0.002 * (nm - 400);
}

colorimetry::Spectrum knownPiece(int index) {
    return spectrumOf(360, 700, 10, [index](double nm) {
        return 0.70 + 0.002 * index + (0.0003 + 0.00001 * (index % 3)) * (nm - 360);
    });
}

QByteArray knownPadCsv(int pieces) {
    QByteArray csv = "name";
    for (int nm = 360; nm <= 700; nm += 10) {
        csv += ',' + QByteArray::number(nm);
    }
    for (int index = 0; index < pieces; ++index) {
        csv += "\nP" + QByteArray::number(index + 1);
        const colorimetry::Spectrum piece = knownPiece(index);
        for (const double factor : piece.fractions()) {
            csv += ',' + QByteArray::number(100 * factor, 'f', 3);
        }
    }
    return csv + '\n';
}

Conditions idealConditions() {
    return {.instrument = {.driver = "datacolor",
                           .model = "Bench reflectometer",
                           .serialNumber = "4711",
                           .firmware = "2.10"},
            .geometry = Geometry::Diffuse0,
            .optics = {.specular = Specular::Excluded,
                       .aperture = Aperture::Large,
                       .uv = UvMode::AdjustedToD65,
                       .uvPosition = 90},
            .bandpass = BandpassState::Corrected};
}

Measurement knownMeasurement(int index, const Conditions& conditions) {
    return {.spectrum = knownPiece(index), .conditions = conditions, .takenAt = QDateTime::currentDateTimeUtc()};
}

Id storeKnownPad(lab::Laboratory& laboratory, const PadDetails& details, int pieces, Side side, Id padId) {
    for (int index = 0; index < pieces; ++index) {
        padId = must(lab::storeReading(
                         laboratory,
                         {.padId = padId, .details = details, .side = side, .measurement = knownMeasurement(index)}))
                    .pad.id;
    }
    return padId;
}

lab::Laboratory Folder::laboratory() const {
    return must(lab::Laboratory::open(database(), "Shift A"));
}

QString Folder::write(const QString& name, const QByteArray& content) const {
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    }
    return file.fileName();
}

QByteArray contentOf(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        qFatal("Cannot read %s", qPrintable(path));
    }
    return file.readAll();
}

RawDatabase::RawDatabase(const QString& path) : m_name(QUuid::createUuid().toString()) {
    if (!path.startsWith("postgresql:")) {
        QSqlDatabase::addDatabase("QSQLITE", m_name).setDatabaseName(path);
        return;
    }
    const QUrl url(path);
    QSqlDatabase server = QSqlDatabase::addDatabase("QPSQL", m_name);
    server.setHostName(url.host());
    server.setPort(url.port());
    server.setUserName(url.userName());
    server.setPassword(url.password());
    server.setDatabaseName(url.path().mid(1));
}

RawDatabase::~RawDatabase() {
    QSqlDatabase::removeDatabase(m_name);
}

void RawDatabase::dropGuards() {
    const bool onServer = QSqlDatabase::database(m_name).driverName() == "QPSQL";
    for (const QString& statement :
         onServer ? QStringList{"SET session_replication_role = replica"}
                  : rows("SELECT 'DROP TRIGGER ' || name FROM sqlite_master WHERE type = 'trigger'")) {
        std::ignore = rows(statement);
    }
}

void RawDatabase::refuseReadings() {
    const bool onServer = QSqlDatabase::database(m_name).driverName() == "QPSQL";
    std::ignore = rows(QString("CREATE TRIGGER no BEFORE INSERT ON reading ") +
                       (onServer ? "EXECUTE FUNCTION refuse_change()" : "BEGIN SELECT RAISE(ABORT, 'no'); END"));
}

void RawDatabase::lock() {
    const bool onServer = QSqlDatabase::database(m_name).driverName() == "QPSQL";
    // Apart, since Qt reports no error of a second statement.
    for (const QString& statement :
         onServer ? QStringList{"BEGIN", "LOCK TABLE event IN EXCLUSIVE MODE"} : QStringList{"BEGIN IMMEDIATE"}) {
        std::ignore = rows(statement);
    }
}

QString RawDatabase::execute(const QString& statement) {
    QSqlQuery query(QSqlDatabase::database(m_name));
    return query.exec(statement) ? QString() : query.lastError().text();
}

QStringList RawDatabase::rows(const QString& query) {
    QSqlQuery result(QSqlDatabase::database(m_name));
    if (!result.exec(query)) {
        qFatal("%s", qPrintable(result.lastError().text()));
    }
    QStringList found;
    while (result.next()) {
        QStringList cells;
        for (int column = 0; column < result.record().count(); ++column) {
            cells.append(result.isNull(column) ? QString() : result.value(column).toString());
        }
        found.append(cells.join(u'|'));
    }
    return found;
}

} // namespace chromapad::test
