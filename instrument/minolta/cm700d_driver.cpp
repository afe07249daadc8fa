#include "instrument/minolta/driver.h"
#include "instrument/minolta/family_driver.h"

namespace chromapad::instrument::minolta {
namespace {

constexpr int cm700dSmallArea = 1;
constexpr int cm700dMediumArea = 2;

class Cm700dDriver final : public FamilyDriver {
public:
    using FamilyDriver::FamilyDriver;

    Result<Optics> configure(const Optics& wanted, const std::stop_token& stop) override {
        return catchFailure([&] {
            const std::vector<int> present = readConditions(stop);
            int area = present[0];
            if (wanted.aperture != Aperture::Unknown) {
                area = wanted.aperture == Aperture::Small ? cm700dSmallArea : cm700dMediumArea;
            }
            // Both specular modes, since the sources disagree on how to fetch SCE alone; no delay, no averaging.
            const std::vector<int> conditions{area, 3, 0, 1, 1};
            if (conditions != present) {
                command("CPS," + QByteArray::number(area) + ",3,00,01,01", stop);
            }
            m_conditions = conditions;
            chooseSpecular(wanted.specular);
            optics().aperture = area == cm700dSmallArea ? Aperture::Small : Aperture::Medium;
            return optics();
        });
    }

    Result<void> calibrateBlack(const std::stop_token& stop) override {
        return catchFailure([&] { command("ZRC", stop); });
    }

    Result<void> calibrateWhite(const std::stop_token& stop) override {
        return catchFailure([&] {
            const bool usersOwnPlate = queryIntegers("USR", 1, stop)[0] == 1;
            command(usersOwnPlate ? "USC" : "CAL", stop);
        });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        return catchFailure([&] {
            if (readConditions(stop) != m_conditions) {
                throw Failure{errorOf(Fault::SettingsLost)};
            }
            command("MES,1", stop);
            // The link asks again for as long as the measurement runs.
            std::ignore = queryIntegers("STR", 8, stop);
            const QByteArrayList fields = query(
                optics().specular == Specular::Included ? "MDR,1" : "MDR,2",
                [](const Reply& reply) { return decodeTenThousandths(reply.fields()).has_value(); }, stop);
            return Scan{.spectrum = colorimetry::Spectrum::fromFractions(
                            colorimetry::Grid::regular(400, 10, fields.size()), decodeTenThousandths(fields).value()),
                        .optics = optics()};
        });
    }

private:
    std::optional<QString> modelName(const QByteArrayList& identity) const override {
        if (decodeIntegers(identity.mid(4), 3) != std::vector{400, 700, 10}) {
            return std::nullopt;
        }
        // The CM-600d's code is not known.
        return identity[0] == "0100" ? QString("CM-700d") : "model " + QString::fromLatin1(identity[0]);
    }

    std::vector<int> readConditions(const std::stop_token& stop) { return queryIntegers("CPR", 5, stop); }

    std::vector<int> m_conditions;
};

} // namespace

std::unique_ptr<Driver> makeCm700dDriver(Transport& transport) {
    return std::make_unique<Cm700dDriver>(transport);
}

} // namespace chromapad::instrument::minolta
