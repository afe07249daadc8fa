#pragma once

#include "core/lab/evaluation/pad_result.h"
#include "core/records/trail.h"

/// The steps that storing and correcting share, inside a transaction. They throw Failure.
namespace chromapad::lab {

/// What is the same in `before` passes.
void checkDetails(const PadDetails& details, const QDateTime& now, const PadDetails& before = {});
void requireReason(const QString& reason);
[[nodiscard]] const Reading& countedReading(const Pad& pad, Id readingId);

[[nodiscard]] PadResult resultOf(records::Sql& sql, Id padId);
/// The version in force at that time, or else the first. Without a time, the latest.
[[nodiscard]] std::shared_ptr<const Specification> specificationFor(records::Sql& sql, const QString& grade,
                                                                    const QDateTime& at = {});

/// Stores a change to a pad. A finished pad's results and its file for the mill follow in the same transaction.
PadResult commitChange(records::Sql& sql, const Pad& before, Pad after, const QString& reason,
                       const records::Stamp& stamp);
/// One that is complete already stays as it is.
PadResult completePad(records::Sql& sql, const Pad& pad, const records::Stamp& stamp);

} // namespace chromapad::lab
