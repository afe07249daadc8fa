#pragma once

#include "instrument/traffic/traffic_log.h"
#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument {

/// Notes in a log all that passes over another transport.
class LoggingTransport final : public Transport {
public:
    LoggingTransport(std::unique_ptr<Transport> line, std::shared_ptr<TrafficLog> log)
        : m_line(std::move(line)), m_log(std::move(log)) {}

    [[nodiscard]] QString name() const override { return m_line->name(); }

    [[nodiscard]] Result<void> write(const QByteArray& bytes) override {
        m_log->add(TrafficEntry::Kind::Sent, bytes);
        return noted(m_line->write(bytes));
    }

    [[nodiscard]] Result<QByteArray> read(std::chrono::milliseconds patience) override {
        auto bytes = noted(m_line->read(patience));
        if (bytes && !bytes->isEmpty()) {
            m_log->add(TrafficEntry::Kind::Received, *bytes);
        }
        return bytes;
    }

private:
    template <typename Value>
    Result<Value> noted(Result<Value> result) {
        if (!result) {
            m_log->add(TrafficEntry::Kind::Fault, result.error().cause.toUtf8());
        }
        return result;
    }

    std::unique_ptr<Transport> m_line;
    std::shared_ptr<TrafficLog> m_log;
};

} // namespace chromapad::instrument
