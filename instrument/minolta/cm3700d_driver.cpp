#include "instrument/minolta/driver.h"
#include "instrument/minolta/family_driver.h"

#include <array>

namespace chromapad::instrument::minolta {
namespace {

/// By their numbers in "STR" and "CPS".
constexpr std::array apertures{Aperture::Large, Aperture::Medium, Aperture::Small};
constexpr int statusFields = 4;

class Cm3700dDriver final : public FamilyDriver {
public:
    explicit Cm3700dDriver(Transport& transport)
        : FamilyDriver(transport, Charging{.code = "ER02", .statusFields = statusFields}) {}

    Result<Optics> configure(const Optics& wanted, const std::stop_token& stop) override {
        return catchFailure([&] {
            if (wanted.aperture != Aperture::Unknown) {
                optics().aperture = wanted.aperture;
            } else if (optics().aperture == Aperture::Unknown) {
                optics().aperture = fittedMask(stop);
            }
            chooseSpecular(wanted.specular);
            sendConditions(stop);
            return optics();
        });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        const auto fits = [](const Reply& reply) {
            return reply.fields().size() == 30 && decodePercentages(reply.lines.first() + reply.lines.last());
        };
        return catchFailure([&] {
            // No command reads the conditions back, so only sending them again makes sure of them after a power cut.
            sendConditions(stop);
            const Reply reply = askForTwoLines("MES\r\n&", fits, stop);
            return Scan{.spectrum = spectrumOf(reply.lines.first() + reply.lines.last()), .optics = optics()};
        });
    }

private:
    std::optional<QString> modelName(const QByteArrayList& identity) const override {
        return identity[0] == "1" ? std::optional<QString>("CM-3700d") : std::nullopt;
    }

    Aperture fittedMask(const std::stop_token& stop) {
        const auto mask = static_cast<std::size_t>(queryIntegers("STR", statusFields, stop)[1]);
        if (mask >= apertures.size()) {
            throw Failure{errorOf(Fault::Aperture)};
        }
        return apertures.at(mask);
    }

    void sendConditions(const std::stop_token& stop) {
        const auto area = std::ranges::find(apertures, optics().aperture) - apertures.begin();
        // Both sources send 999 for the UV, and neither says what it means.
        command(QByteArray(optics().specular == Specular::Included ? "CPS,01,0," : "CPS,01,1,") +
                    QByteArray::number(area) + ",999,0",
                stop);
    }
};

} // namespace

std::unique_ptr<Driver> makeCm3700dDriver(Transport& transport) {
    return std::make_unique<Cm3700dDriver>(transport);
}

} // namespace chromapad::instrument::minolta
