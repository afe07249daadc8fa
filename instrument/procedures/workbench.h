#pragma once

#include "core/lab/calibration/traceability.h"
#include "instrument/instrument.h"

namespace chromapad::instrument {

/// What the tester must do before a procedure goes on.
struct TesterRequest {
    /// How far the procedure has come. May be empty.
    QString progress;
    QString instruction;
    /// Absent for the instrument's own trap and tile.
    std::optional<Standard::Kind> standard;
};

/// What a procedure works with. Its functions throw Failure.
struct Workbench {
    Instrument& instrument;
    lab::Laboratory& laboratory;
    std::chrono::hours calibrationInterval;
    /// Returns when the tester is ready, or throws Failure. Empty to wait for nobody.
    std::function<void(const TesterRequest&)> ask;
    std::stop_token stop;

    void request(const TesterRequest& request) const;
    /// From the register. A simulated instrument's standards register themselves; a real one never uses them.
    [[nodiscard]] std::optional<Standard> find(Standard::Kind kind) const;
    /// The same, but it must be there and not have expired.
    [[nodiscard]] Standard require(Standard::Kind kind) const;
    /// Asks for the standard and reads it. No scale is applied yet.
    [[nodiscard]] StandardReading read(const Standard& standard, const QString& progress = {}) const;

    /// D65/10°.
    [[nodiscard]] colorimetry::Lab labOf(const colorimetry::Spectrum& spectrum) const;
    /// CIE whiteness for the UV of D65, and ISO brightness for that of C.
    [[nodiscard]] double uvFigureOf(const colorimetry::Spectrum& spectrum, UvMode mode) const;
};

} // namespace chromapad::instrument
