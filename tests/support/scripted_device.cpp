#include "tests/support/scripted_device.h"

#include "tests/support/fixtures.h"

#include <numeric>

namespace chromapad::test {
namespace {

QByteArray sumOf(const QByteArray& bytes) {
    return QString::asprintf("%04X", std::accumulate(bytes.begin(), bytes.end(), 0) % 0x10000).toLatin1();
}

/// Below a cut-off filter there are zeros and noise, here at 360 and 390 nm.
QByteArray behindFilter(QByteArray block, const QByteArray& filter) {
    if (filter == "001" || filter == "002" || filter == "003") {
        block.replace(0, 7, "000.000").replace(24, 7, "412.500");
    }
    return block;
}

} // namespace

QByteArray datacolorReply(const QByteArray& status, const QByteArray& body) {
    const QByteArray summed = body.isEmpty() ? status : status + "\r\n" + body;
    return '*' + summed + sumOf(summed) + ":\r\n";
}

QByteArray datacolorBlock(const colorimetry::Spectrum& spectrum) {
    QByteArray block;
    for (std::size_t band = 0; band < 40; ++band) {
        const double factor = spectrum.fractions()[std::min(band, spectrum.grid().size() - 1)];
        block += QString::asprintf("%07.3f,%s", 100 * factor, band % 5 == 4 ? "\r\n" : "").toLatin1();
    }
    return block;
}

QByteArray ScriptedDevice::receive(const QByteArray& bytes) {
    const std::scoped_lock lock(m_mutex);
    m_input += bytes;
    QByteArray output;
    for (qsizetype end = m_input.indexOf(":\r\n"); end >= 0; end = m_input.indexOf(":\r\n")) {
        m_frames.append(m_input.left(end));
        m_input.remove(0, end + 3);
        output += answer(m_frames.last());
    }
    return output;
}

QByteArray ScriptedDevice::answer(const QByteArray& frame) {
    for (qsizetype i = 0; i < m_script.size(); ++i) {
        if (frame.startsWith(m_script[i].first)) {
            return m_script.takeAt(i).second;
        }
    }
    const QByteArray command = frame.left(4);
    if (frame.mid(4) != sumOf(command)) {
        return "?";
    }
    // A Dataflash 100 has no black calibration, and only it is given the white-only form.
    const bool whiteOnly = command[0] == 'W' && command[3] == 'B';
    if ((command[0] == 'B' || command[0] == 'W') && whiteOnly != (m_status[15] == 'r')) {
        return "?";
    }
    switch (command[0]) {
    case 'G':
        return datacolorReply(m_status.replace(0, 1, command.mid(1, 1)));
    case 'A':
        return datacolorReply(m_status.replace(1, 1, command.mid(1, 1)));
    case 'F':
        return datacolorReply(m_status.replace(3, 3, command.mid(1)));
    case 'B':
        return datacolorReply(m_status.replace(2, 1, "B"));
    case 'W':
        return datacolorReply(m_status.replace(2, 1, "x"), datacolorBlock(knownPiece(50)));
    case 'M':
        return datacolorReply(m_status, behindFilter(datacolorBlock(knownPiece(m_piece++)), m_status.mid(3, 3)));
    case 'T':
        return datacolorReply(m_status, QByteArray("800").leftJustified(40) + "4711      \r\n");
    case 'S':
        return datacolorReply(m_status);
    default:
        return "?";
    }
}

void ScriptedDevice::answerOnce(const QByteArray& command, const QByteArray& reply) {
    const std::scoped_lock lock(m_mutex);
    m_script.append({command, reply});
}

void ScriptedDevice::setStatus(int position, const QByteArray& letters) {
    const std::scoped_lock lock(m_mutex);
    m_status.replace(position - 1, letters.size(), letters);
}

QList<QByteArray> ScriptedDevice::frames() const {
    const std::scoped_lock lock(m_mutex);
    return m_frames;
}

} // namespace chromapad::test
