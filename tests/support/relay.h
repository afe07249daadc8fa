#pragma once

#include <QString>

#include <atomic>
#include <thread>

namespace chromapad::test {

/// Stands on loopback between a program and the test's own server, and cuts the line at a commit that adds to the
/// trail.
class Relay {
public:
    enum class Cut { Never, BeforeTheRequest, BeforeTheAnswer };
    enum class Then { StayUp, GoDown };

    Relay();
    ~Relay();
    Q_DISABLE_COPY_MOVE(Relay)

    /// The same database through the relay.
    [[nodiscard]] QString addressFor(const QString& direct) const;
    /// Once.
    void cutNextCommit(Cut cut, Then then);
    [[nodiscard]] bool hasCut() const { return m_cut == Cut::Never; }
    void comeBack() { m_isDown = false; }

private:
    void carry(int client, const std::stop_token& stop);

    int m_serverPort;
    int m_listener;
    int m_port = 0;
    std::atomic<Cut> m_cut = Cut::Never;
    std::atomic<Then> m_then = Then::StayUp;
    std::atomic<bool> m_isDown = false;
    std::jthread m_acceptor;
};

} // namespace chromapad::test
