#pragma once

#include "core/lab/evaluation/next_step.h"
#include "core/lab/evaluation/pad_result.h"
#include "core/model/account.h"
#include "core/model/history.h"
#include "core/model/progress.h"
#include "core/model/report.h"
#include "core/records/database.h"
#include "core/records/trail.h"

namespace chromapad::lab {

/// A measurement on its way into a pad.
struct NewReading {
    /// Zero starts a pad with `details`. A pad comes into being with its first reading, so none is empty.
    Id padId = 0;
    PadDetails details;
    Side side = Side::Top;
    Measurement measurement;

    struct Retake {
        Id readingId = 0;
        QString reason;
    };
    std::optional<Retake> retake;
    /// Whether this workstation's window should resume the pad after a restart.
    bool resumable = false;
    /// Of the same spot, stored with it or not at all.
    std::vector<Measurement> underOtherUv;
    std::optional<Addition> addition;

    /// Of all its measurements, in place of what a wrong clock gave them.
    void setTime(const QDateTime& time);
};

/// The lines of a table that keeps a reading which the database refused, and reads back as its values.
[[nodiscard]] QStringList rescueCsv(const NewReading& reading);

/// Who is at work: a name that was picked, or an account that was signed in to.
struct Operator {
    QString name;
    std::optional<Account> account;
};

/// Throws Failure for a file whose record lives on in a server. The two would give out the same numbers.
void requireNotMoved(records::Sql& sql);

/// What the laboratory does with its record. The window and the command line both work through this class.
/// Each call is one transaction, and what it returns has been committed. For the thread that opened it.
class Laboratory {
    Q_DECLARE_TR_FUNCTIONS(Laboratory)

public:
    using Clock = std::function<QDateTime()>;

    [[nodiscard]] static Result<Laboratory> open(const QString& databasePath, const QString& operatorName);

    void setOperator(Operator who) { m_operator = std::move(who); }
    [[nodiscard]] const Operator& operatorAtWork() const { return m_operator; }
    /// For simulated times, which are taken on trust. An empty one brings the computer's back.
    void setClock(Clock clock) { m_clock = std::move(clock); }
    [[nodiscard]] records::Stamp stamp() const;
    /// Throws Failure while the computer's clock is well behind the record: see clock.h.
    void requireSoundClock(records::Sql& sql) const;
    [[nodiscard]] records::Database& database() { return *m_database; }

    /// Every change to the record goes through here. While sign-in is on, it fails unless the operator has the role.
    template <typename Work>
    [[nodiscard]] auto write(Role needed, Work work) {
        return m_database->write([&](records::Sql& sql) {
            requireRight(sql, needed);
            return work(sql);
        });
    }
    /// Fails as write() would, but changes nothing.
    [[nodiscard]] Result<void> checkRight(Role needed);

    /// A pad with no readings yet, and the specification that it would get.
    [[nodiscard]] Result<PadResult> preview(const PadDetails& details);
    /// Only into an incomplete pad with the same conditions. Storing the same measurement twice changes nothing.
    /// The scale of the calibration in force is applied here.
    [[nodiscard]] Result<PadResult> store(const NewReading& reading);
    /// A new pad with all its readings, finished. An addition is to the piece before it.
    [[nodiscard]] Result<PadResult> storeWhole(std::span<const NewReading> readings);
    [[nodiscard]] Result<bool> isStored(const QUuid& measurement);
    [[nodiscard]] Result<PadResult> exclude(Id padId, Id readingId, const QString& reason);
    /// Once the pad is complete, a change needs a reason. With the details that were `seen`, nobody's correction is
    /// undone unseen.
    [[nodiscard]] Result<PadResult> changeDetails(Id padId, const PadDetails& details, const QString& reason,
                                                  const std::optional<PadDetails>& seen = {});
    [[nodiscard]] Result<PadResult> finish(Id padId);
    /// Stores all the pads of a file, or nothing. Returns their ids.
    [[nodiscard]] Result<std::vector<Id>> import(std::span<const Pad> pads, const Progress& progress = {});

    /// The pad that this workstation's window was measuring when it last closed.
    [[nodiscard]] Result<std::optional<PadResult>> interruptedPad();
    /// Makes an incomplete pad the one to resume. With none, leaves the current one in the history as it is.
    [[nodiscard]] Result<void> setPadToResume(std::optional<Id> padId);

    [[nodiscard]] Result<PadResult> pad(Id padId);
    [[nodiscard]] Result<std::vector<PadSummary>> history(const HistoryQuery& query);
    [[nodiscard]] Result<NamesInUse> namesInUse();
    [[nodiscard]] Result<std::optional<Id>> padImportedFrom(const SourceFile& file);
    /// Every revision, oldest first.
    [[nodiscard]] Result<std::vector<IssuedReport>> reports(Id padId);

    /// Call before the first calibration command. If the calibration is then abandoned, or the program dies, the
    /// record shows that the previous one no longer holds.
    [[nodiscard]] Result<Calibration> beginCalibration(const Conditions& conditions);
    [[nodiscard]] Result<Calibration> completeCalibration(const Conditions& conditions, std::chrono::hours validFor,
                                                          const Calibration::Basis& basis = {}, bool companion = false);
    /// Call on an error that voids the calibration.
    [[nodiscard]] Result<Calibration> loseCalibration(const Conditions& conditions);
    [[nodiscard]] Result<std::optional<Calibration>> latestCalibration(const InstrumentIdentity& instrument);

    /// Whether the latest calibration has a companion for each of these settings.
    [[nodiscard]] Result<bool> isCalibratedFor(const InstrumentIdentity& instrument, std::span<const Optics> otherUv);

    [[nodiscard]] Result<Letterhead> letterhead();
    /// Applies `change` to the stored letterhead, so that what another workstation changed meanwhile is kept.
    [[nodiscard]] Result<Letterhead> changeLetterhead(const std::function<void(Letterhead&)>& change);

    /// By name.
    [[nodiscard]] Result<std::vector<Lamp>> lamps();
    /// Replaces one of the same name.
    [[nodiscard]] Result<void> keepLamp(const Lamp& lamp);
    [[nodiscard]] Result<void> removeLamp(const QString& name);

private:
    Laboratory(std::unique_ptr<records::Database> database, QString operatorName);
    [[nodiscard]] Result<Calibration> recordCalibration(const Conditions& conditions, Calibration::Stage stage,
                                                        std::chrono::seconds validFor = {},
                                                        const Calibration::Basis& basis = {}, bool companion = false);
    void requireRight(records::Sql& sql, Role needed) const;

    std::unique_ptr<records::Database> m_database;
    Operator m_operator;
    Clock m_clock;
};

} // namespace chromapad::lab
