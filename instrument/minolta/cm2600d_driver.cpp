#include "instrument/minolta/driver.h"
#include "instrument/minolta/family_driver.h"

namespace chromapad::instrument::minolta {
namespace {

constexpr int cm2600dMediumArea = 0;
constexpr int cm2600dSmallArea = 1;
/// SCI and then SCE, with full UV. What the modes without UV send is not known well enough to use them.
constexpr int bothSpecularModes = 1;

class Cm2600dDriver final : public FamilyDriver {
public:
    explicit Cm2600dDriver(Transport& transport)
        : FamilyDriver(transport, Charging{.code = "ER27", .statusFields = 6}) {}

    Result<Optics> configure(const Optics& wanted, const std::stop_token& stop) override {
        return catchFailure([&] {
            const std::vector<int> present = queryIntegers("CPR", 2, stop);
            const bool small = wanted.aperture == Aperture::Unknown ? present[0] == cm2600dSmallArea
                                                                    : wanted.aperture == Aperture::Small;
            const std::vector<int> conditions{small ? cm2600dSmallArea : cm2600dMediumArea, bothSpecularModes};
            if (conditions != present) {
                command("CPS," + QByteArray::number(conditions[0]) + ',' + QByteArray::number(conditions[1]), stop);
            }
            m_conditions = conditions;
            chooseSpecular(wanted.specular);
            optics().aperture = small ? Aperture::Small : Aperture::Medium;
            optics().uv = UvMode::Included;
            return optics();
        });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        const auto fits = [](const Reply& reply) {
            return decodePercentages(reply.lines.first()) && decodePercentages(reply.lines.last());
        };
        return catchFailure([&] {
            if (queryIntegers("CPR", 2, stop) != m_conditions) {
                throw Failure{errorOf(Fault::SettingsLost)};
            }
            const Reply reply = askForTwoLines("MES", fits, stop);
            return Scan{.spectrum = spectrumOf(reply.lines[optics().specular == Specular::Included ? 0 : 1]),
                        .optics = optics()};
        });
    }

private:
    std::optional<QString> modelName(const QByteArrayList& identity) const override {
        if (identity[0] == "03") {
            return "CM-2600d";
        }
        return identity[0] == "13" ? std::optional<QString>("CM-2500d") : std::nullopt;
    }

    std::vector<int> m_conditions;
};

} // namespace

std::unique_ptr<Driver> makeCm2600dDriver(Transport& transport) {
    return std::make_unique<Cm2600dDriver>(transport);
}

} // namespace chromapad::instrument::minolta
