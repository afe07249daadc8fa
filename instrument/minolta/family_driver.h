#pragma once

#include "instrument/driver.h"
#include "instrument/minolta/codec.h"
#include "instrument/protocol/faults.h"
#include "instrument/protocol/link.h"

namespace chromapad::instrument::minolta {

/// What the Konica Minolta drivers share: identification, calibration, and replies with their codes.
class FamilyDriver : public Driver {
public:
    /// How a model says that its flash is still charging.
    struct Charging {
        /// Its answer to a command that would flash.
        QByteArray code;
        /// Of its reply to "STR", whose first field is 0 once the flash is charged.
        int statusFields = 0;
    };

    explicit FamilyDriver(Transport& transport, std::optional<Charging> charging = {});

    [[nodiscard]] Result<InstrumentIdentity> identify(const std::stop_token& stop) final;
    [[nodiscard]] Result<void> calibrateBlack(const std::stop_token& stop) override;
    [[nodiscard]] Result<void> calibrateWhite(const std::stop_token& stop) override;

protected:
    using Fits = std::function<bool(const Reply&)>;

    // These throw Failure for an error code.

    /// For a reply without fields.
    void command(const QByteArray& text, const std::stop_token& stop);
    /// For a reply that can be fetched again, and so is checked against a second copy.
    [[nodiscard]] QByteArrayList query(const QByteArray& text, const Fits& fits, const std::stop_token& stop);
    [[nodiscard]] std::vector<int> queryIntegers(const QByteArray& text, int count, const std::stop_token& stop);
    [[nodiscard]] Reply askForTwoLines(const QByteArray& text, const Fits& fits, const std::stop_token& stop);

    /// Of the CM-2600d and CM-3700d, from fields that decodePercentages() accepts.
    [[nodiscard]] static colorimetry::Spectrum spectrumOf(const QByteArrayList& percentages);
    /// Unknown keeps the last choice, which at first is paper's usual one: gloss excluded.
    void chooseSpecular(Specular wanted);

    [[nodiscard]] Optics& optics() { return m_optics; }

private:
    /// From the fields of the reply to "IDR". Absent for a model that this driver must not drive.
    [[nodiscard]] virtual std::optional<QString> modelName(const QByteArrayList& identity) const = 0;
    /// Waits for the flash if the instrument says that it is charging, and then asks again.
    [[nodiscard]] Reply askWhenCharged(const Request<Reply>& request, const std::stop_token& stop);
    Reply checked(Reply reply);

    Link<Reply> m_link;
    std::optional<Charging> m_charging;
    Optics m_optics{.specular = Specular::Excluded};
};

} // namespace chromapad::instrument::minolta
