#pragma once

#include "core/model/pad.h"
#include "instrument/profile.h"

/// The entries of a traffic log that are not traffic. They are read back for a replay, so they are not translated.
namespace chromapad::instrument::notes {

inline constexpr const char* measure = "measure";
inline constexpr const char* calibrateBlack = "calibrate-black";
inline constexpr const char* calibrateWhite = "calibrate-white";
/// Followed by a blank and the optics.
inline constexpr const char* setOptics = "set-optics";

inline constexpr const char* done = "done";
inline constexpr const char* cancelled = "cancelled";
/// Followed by the cause.
inline constexpr const char* failed = "failed: ";

/// "specular=excluded aperture=large uv=d65 uv-position=64"
[[nodiscard]] QByteArray of(const Optics& optics);
[[nodiscard]] QByteArray of(const Profile& profile);
[[nodiscard]] QByteArray of(const Conditions& conditions);
/// The range in nm, then every fraction to its last digit.
[[nodiscard]] QByteArray of(const Measurement& measurement);
[[nodiscard]] QByteArray of(const Error& error);

[[nodiscard]] Optics opticsIn(const QByteArray& note);
/// `profile` with all that decides the traffic taken from the note.
[[nodiscard]] Profile profileIn(const QByteArray& note, Profile profile);

} // namespace chromapad::instrument::notes
