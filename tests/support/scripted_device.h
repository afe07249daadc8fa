#pragma once

#include "core/colorimetry/spectrum.h"
#include "instrument/transport/transport.h"

#include <QList>

#include <mutex>

namespace chromapad::test {

/// A Datacolor reply, put together here and not by the product's codec.
[[nodiscard]] QByteArray datacolorReply(const QByteArray& status, const QByteArray& body = {});
/// The data block for a spectrum from 360 nm, its last value repeated to 750 nm.
[[nodiscard]] QByteArray datacolorBlock(const colorimetry::Spectrum& spectrum);

/// A Datacolor 800 with the serial number 4711, written apart from the product's simulator, that measures the
/// known pad piece by piece. Any reply can be replaced. Safe to use from two threads.
class ScriptedDevice final : public instrument::SimulatedDevice {
public:
    explicit ScriptedDevice(int firstPiece = 0) : m_piece(firstPiece) {}

    [[nodiscard]] QByteArray receive(const QByteArray& bytes) override;

    /// The next command that begins with `command` gets `reply` and has no effect. Calls queue up.
    void answerOnce(const QByteArray& command, const QByteArray& reply);
    /// Overwrites the status from `position`, counted from 1 as in the manual.
    void setStatus(int position, const QByteArray& letters);
    /// Each frame received, without its terminator.
    [[nodiscard]] QList<QByteArray> frames() const;

private:
    [[nodiscard]] QByteArray answer(const QByteArray& frame);

    mutable std::mutex m_mutex;
    int m_piece;
    QByteArray m_status = "INx000x0xx1xxxxs1.02";
    QByteArray m_input;
    QList<QByteArray> m_frames;
    QList<std::pair<QByteArray, QByteArray>> m_script;
};

} // namespace chromapad::test
