#pragma once

#include <QCoreApplication>

#include <memory>

struct zip;

namespace chromapad::exchange {

/// A ZIP archive in memory, which must outlive it. Throws Failure if it is damaged or unpacks to too much.
class ZipArchive {
    Q_DECLARE_TR_FUNCTIONS(ZipArchive)

public:
    explicit ZipArchive(const QByteArray& content);

    /// Empty if there is no such part.
    [[nodiscard]] QByteArray part(const QString& name);
    /// Counts what a reader makes of the parts towards the limit.
    void spend(quint64 bytes);

private:
    [[noreturn]] static void refuseDamaged();

    std::unique_ptr<zip, void (*)(zip*)> m_archive;
    quint64 m_unpacked = 0;
};

} // namespace chromapad::exchange
