#include "tests/support/faulty_device.h"

#include "instrument/simulation/paper_model.h"

#include <algorithm>
#include <utility>

namespace chromapad::test {
namespace {

bool makesItFlash(const QByteArray& request) {
    return std::ranges::any_of(QByteArrayList{"M1@", "MES", "RM\r", ";20\r"},
                               [&request](const QByteArray& command) { return request.startsWith(command); });
}

} // namespace

FaultyDevice::FaultyDevice(instrument::DriverInfo info)
    : m_info(std::move(info)), m_pad(std::make_shared<instrument::SimulatedPad>(instrument::Paper::Office, 1)),
      m_device(m_info.makeSimulatedDevice(m_pad)) {}

QByteArray FaultyDevice::receive(const QByteArray& bytes) {
    const std::scoped_lock lock(m_mutex);
    m_received += bytes.size();
    if (!m_device) {
        return {};
    }
    const Mishap mishap = m_choose ? m_choose() : Mishap::None;
    const QByteArray request = mishap == Mishap::GarbledCommand ? 'Z' + bytes.mid(1) : bytes;
    const QByteArray reply = m_device->receive(request);
    // A Konica Minolta refuses while its flash is charging.
    m_flashes += makesItFlash(request) && !reply.startsWith("ER") ? 1 : 0;
    // A line keeps its order, so whatever was held back goes first.
    QByteArray output = std::exchange(m_unsent, {}).join();
    output += std::exchange(m_late, {});
    output += spoiled(reply, mishap);
    m_sent += output.size();
    return output;
}

QByteArray FaultyDevice::spoiled(QByteArray reply, Mishap mishap) {
    constexpr qsizetype framing = 50;
    const auto noise = [this] { return static_cast<char>(0x80 + below(0x70)); };
    if (mishap == Mishap::ChangedDigit && reply.size() > 3 * framing) {
        const auto* digit = std::find_if(reply.cbegin() + framing + below(reply.size() - 2 * framing), reply.cend(),
                                         [](char byte) { return byte >= '0' && byte <= '9'; });
        const qsizetype at = digit - reply.cbegin();
        reply[at] = static_cast<char>('0' + (reply[at] - '0' + 1 + below(9)) % 10);
        return reply;
    }
    switch (mishap) {
    case Mishap::Fragments: {
        const qsizetype cut = below(reply.size());
        m_unsent = {reply.mid(cut, 1), reply.mid(cut + 1)};
        return reply.left(cut);
    }
    case Mishap::RunTogether:
        return reply + reply;
    case Mishap::NoiseAhead:
        return QByteArray(1, noise()) + '\0' + noise() + reply;
    case Mishap::NoiseInside:
    case Mishap::ChangedDigit:
        reply[below(reply.size())] = noise();
        return reply;
    case Mishap::BrokenOff:
        return reply.left(1 + below(reply.size()));
    case Mishap::LateReply:
        m_late = reply;
        return {};
    case Mishap::NoReply:
        return {};
    default:
        return reply;
    }
}

qsizetype FaultyDevice::below(qsizetype limit) {
    return static_cast<qsizetype>(m_random() % static_cast<std::size_t>(limit));
}

QByteArray FaultyDevice::speakUnasked() {
    const std::scoped_lock lock(m_mutex);
    QByteArray fragment = m_unsent.isEmpty() ? QByteArray() : m_unsent.takeFirst();
    m_sent += fragment.size();
    return fragment;
}

void FaultyDevice::setMishaps(std::function<Mishap()> choose) {
    const std::scoped_lock lock(m_mutex);
    m_choose = std::move(choose);
}

void FaultyDevice::switchOff() {
    const std::scoped_lock lock(m_mutex);
    m_device.reset();
    m_unsent.clear();
    m_late.clear();
}

void FaultyDevice::switchOn() {
    const std::scoped_lock lock(m_mutex);
    m_device = m_info.makeSimulatedDevice(m_pad);
    // Of these protocols only Datacolor's, the one with a checksum, is known to announce it.
    m_unsent = m_info.hasChecksum ? QByteArrayList{"\xFC"} : QByteArrayList();
}

int FaultyDevice::flashes() const {
    const std::scoped_lock lock(m_mutex);
    return m_flashes;
}

bool FaultyDevice::isSettled(qsizetype written, qsizetype read) const {
    const std::scoped_lock lock(m_mutex);
    return m_received >= written && read >= m_sent && m_unsent.isEmpty();
}

void FaultyDevice::newHost() {
    const std::scoped_lock lock(m_mutex);
    m_received = m_sent = 0;
}

} // namespace chromapad::test
