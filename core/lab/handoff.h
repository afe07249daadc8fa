#pragma once

#include "core/lab/laboratory.h"
#include "core/records/handoffs.h"

/// A file for each finished pad, for the mill's systems. It is queued in the transaction that finishes or changes the
/// pad, and written later, so that a share that cannot be reached costs nothing.
namespace chromapad::lab {

enum class HandoffFormat { Csv, Json };

[[nodiscard]] std::span<const Term<HandoffFormat>> termsOf(HandoffFormat /*tag*/);

struct HandoffSettings {
    /// Empty while nothing is handed off.
    QString folder;
    HandoffFormat format = HandoffFormat::Csv;
};

struct HandoffState {
    HandoffSettings settings;
    int waiting = 0;
    /// The oldest of them.
    std::vector<records::Handoff> queue;
    /// By this very call.
    int delivered = 0;
};

[[nodiscard]] Result<HandoffState> handoffState(Laboratory& laboratory);
[[nodiscard]] Result<void> setUpHandoff(Laboratory& laboratory, const HandoffSettings& settings);

[[nodiscard]] HandoffSettings handoffSettingsIn(records::Sql& sql);

/// Does nothing while hand-off is off.
void queueHandoff(records::Sql& sql, const Pad& pad, const records::Stamp& stamp);
/// Even while it is off.
void queueHandoffAs(HandoffFormat format, records::Sql& sql, const Pad& pad, const records::Stamp& stamp);

/// What a hand-off file's name says.
struct HandoffName {
    Id padId = 0;
    int revision = 0;
    HandoffFormat format = HandoffFormat::Csv;

    /// Absent for any other name.
    [[nodiscard]] static std::optional<HandoffName> parse(const QString& fileName);
};

/// Own leaves another workstation's files to it for ten minutes, since this one may not reach the folder.
enum class Whose { Own, All };

/// Writes the waiting files in order, each whole or not at all, until one fails. That is a state and not an error.
[[nodiscard]] Result<HandoffState> deliverHandoffs(Laboratory& laboratory, Whose whose);

} // namespace chromapad::lab
