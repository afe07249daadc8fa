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
            const std::vector<int> present = readConditions(stop);
            const int specular = optics().specular == Specular::Included ? 0 : 1;
            const auto area = static_cast<int>(std::ranges::find(apertures, optics().aperture) - apertures.begin());
            // The laboratory may have adjusted the UV with the maker's program, so it goes back as it came.
            const int uv = present[3];
            const std::vector<int> conditions{1, specular, area, uv, 0};
            if (conditions != present) {
                command(QString::asprintf("CPS,01,%d,%d,%03d,0", specular, area, uv).toLatin1(), stop);
            }
            m_conditions = conditions;
            optics().uv = UvMode::Partial;
            optics().uvPosition = uv;
            return optics();
        });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        const auto fits = [](const Reply& reply) {
            return reply.fields().size() == 30 && decodePercentages(reply.lines.first() + reply.lines.last());
        };
        return catchFailure([&] {
            if (readConditions(stop) != m_conditions) {
                throw Failure{errorOf(Fault::SettingsLost)};
            }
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

    /// Readings averaged, specular mode, area, UV setting, and 0 for reflectance.
    std::vector<int> readConditions(const std::stop_token& stop) { return queryIntegers("CPR", 5, stop); }

    std::vector<int> m_conditions;
};

} // namespace

std::unique_ptr<Driver> makeCm3700dDriver(Transport& transport) {
    return std::make_unique<Cm3700dDriver>(transport);
}

} // namespace chromapad::instrument::minolta
