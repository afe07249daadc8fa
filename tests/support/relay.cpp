#include "tests/support/relay.h"

#include "tests/support/server.h"

#include <QScopeGuard>
#include <QUrl>
#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <unistd.h>

#include <array>

namespace chromapad::test {
namespace {

constexpr int pollMs = 20;

sockaddr_in loopback(int port) {
    return {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
}

/// Empty once the other end has gone.
QByteArray receiveFrom(int line) {
    std::array<char, 65536> buffer{};
    return {buffer.data(), std::max<ssize_t>(0, recv(line, buffer.data(), buffer.size(), 0))};
}

bool sendTo(int line, const QByteArray& bytes) {
    const int yes = 1;
    setsockopt(line, IPPROTO_TCP, TCP_NODELAY, &yes, sizeof yes);
    return !bytes.isEmpty() && send(line, bytes.constData(), bytes.size(), MSG_NOSIGNAL) == bytes.size();
}

} // namespace

Relay::Relay() : m_serverPort(Server::shared().port()), m_listener(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in address = loopback(0);
    socklen_t size = sizeof address;
    auto* general = reinterpret_cast<sockaddr*>(&address);
    if (bind(m_listener, general, size) != 0 || getsockname(m_listener, general, &size) != 0 ||
        listen(m_listener, SOMAXCONN) != 0) {
        qFatal("No port is free on loopback");
    }
    m_port = ntohs(address.sin_port);
    m_acceptor = std::jthread([this](const std::stop_token& stop) {
        std::vector<std::jthread> carriers;
        while (!stop.stop_requested()) {
            if (pollfd caller{.fd = m_listener, .events = POLLIN}; poll(&caller, 1, pollMs) > 0) {
                carriers.emplace_back([this, stop, client = accept4(m_listener, nullptr, nullptr, SOCK_CLOEXEC)] {
                    carry(client, stop);
                });
            }
        }
    });
}

Relay::~Relay() {
    m_acceptor = {};
    close(m_listener);
}

QString Relay::addressFor(const QString& direct) const {
    QUrl url(direct);
    url.setPort(m_port);
    return url.toString();
}

void Relay::cutNextCommit(Cut cut, Then then) {
    m_then = then;
    m_cut = cut;
}

void Relay::carry(int client, const std::stop_token& stop) {
    const int server = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    const auto hangUp = qScopeGuard([&] {
        close(server);
        close(client);
    });
    const sockaddr_in address = loopback(m_serverPort);
    bool isOpen = !m_isDown && connect(server, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
    bool hasWritten = false;
    while (isOpen && !stop.stop_requested()) {
        std::array ends{pollfd{.fd = client, .events = POLLIN}, pollfd{.fd = server, .events = POLLIN}};
        if (poll(ends.data(), ends.size(), pollMs) <= 0) {
            continue;
        }
        if (ends[1].revents != 0) {
            isOpen = sendTo(client, receiveFrom(server));
            continue;
        }
        const QByteArray request = receiveFrom(client);
        hasWritten = hasWritten || request.contains("INSERT INTO event");
        const bool commits = hasWritten && request.endsWith(QByteArrayView("COMMIT", sizeof "COMMIT"));
        const Cut cut = commits ? m_cut.exchange(Cut::Never) : Cut::Never;
        isOpen = cut != Cut::BeforeTheRequest && sendTo(server, request);
        if (cut == Cut::BeforeTheAnswer) {
            std::ignore = receiveFrom(server);
        }
        if (cut != Cut::Never) {
            m_isDown = m_then == Then::GoDown;
            return;
        }
    }
}

} // namespace chromapad::test
