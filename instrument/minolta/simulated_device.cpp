#include "instrument/minolta/simulated_device.h"

#include "instrument/minolta/codec.h"
#include "instrument/protocol/command_device.h"
#include "instrument/protocol/sphere.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace chromapad::instrument::minolta {
namespace {

QByteArray success(const QByteArrayList& fields = {}) {
    return encodeLine("OK00", fields);
}

bool matches(const QByteArray& command, const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern))
        .match(QString::fromLatin1(command))
        .hasMatch();
}

struct Model {
    const char* code;
    int firstNm;
    int lastNm;
    const char* zeroCommand;
    const char* measureCommand;
    /// The parameters of "CPS" when switched on, and all that it accepts.
    const char* conditions;
    const char* conditionsPattern;
    /// Its answer while the flash charges. Null if it is never found charging.
    const char* chargingCode = nullptr;
};

/// Calibrated when switched on, until a zero calibration calls for the white one.
class FamilyDevice : public CommandDevice {
public:
    FamilyDevice(const Model& model, std::shared_ptr<SimulatedPad> pad)
        : CommandDevice("\r"), m_model(model), m_pad(std::move(pad)),
          m_conditions(QByteArray(model.conditions).split(',')) {}

protected:
    [[nodiscard]] const QByteArrayList& conditions() const { return m_conditions; }
    [[nodiscard]] bool hasWhite() const { return m_hasWhite; }

    /// There is no clock, so after a flash the next two commands that need the charge or ask about it find none.
    [[nodiscard]] bool foundCharging() { return std::exchange(m_chargingFor, std::max(m_chargingFor - 1, 0)) > 0; }

private:
    [[nodiscard]] virtual QByteArray report(SphereReading reading) = 0;
    /// Absent for a command that the model does not know.
    [[nodiscard]] virtual std::optional<QByteArray> answerOwn(const QByteArray& command) = 0;

    QByteArray answer(const QByteArray& line) final {
        const QByteArray command = line.trimmed();
        if (command == "IDR") {
            return success({m_model.code, "100", simulatedSerialNumber.latin1(), "0",
                            QByteArray::number(m_model.firstNm), QByteArray::number(m_model.lastNm), "10"});
        }
        const bool calibrates = command == m_model.zeroCommand || command == "CAL";
        if (m_model.chargingCode && (calibrates || command == m_model.measureCommand)) {
            if (foundCharging()) {
                return encodeLine(m_model.chargingCode);
            }
            m_chargingFor = 2;
        }
        if (calibrates) {
            m_hasWhite = command == "CAL";
            return success();
        }
        if (command == "CPR") {
            return success(m_conditions);
        }
        if (command.startsWith("CPS,") && matches(command.mid(4), m_model.conditionsPattern)) {
            m_conditions = command.mid(4).split(',');
            return success();
        }
        if (command == m_model.measureCommand) {
            const auto grid =
                colorimetry::Grid::regular(m_model.firstNm, 10, (m_model.lastNm - m_model.firstNm) / 10 + 1);
            return m_hasWhite ? report(measureInSphere(*m_pad, grid)) : encodeLine("ER24");
        }
        return answerOwn(command).value_or(encodeLine("ER00"));
    }

    Model m_model;
    std::shared_ptr<SimulatedPad> m_pad;
    QByteArrayList m_conditions;
    bool m_hasWhite = true;
    int m_chargingFor = 0;
};

class Cm700d final : public FamilyDevice {
public:
    explicit Cm700d(std::shared_ptr<SimulatedPad> pad)
        : FamilyDevice({"0100", 400, 700, "ZRC", "MES,1", "2,1,00,01,01", R"([12],[123](,\d\d?){3})"}, std::move(pad)) {
    }

private:
    QByteArray report(SphereReading reading) override {
        m_reading = std::move(reading);
        m_measuring = true;
        return success();
    }

    std::optional<QByteArray> answerOwn(const QByteArray& command) override {
        if (command == "STR") {
            return std::exchange(m_measuring, false)
                       ? encodeLine("ER35")
                       : success({"1", "0", hasWhite() ? "3" : "1", "4000", "0", "0", "0", "0"});
        }
        if (command == "MDR,1" || command == "MDR,2") {
            if (!m_reading || (command == "MDR,2" && conditions()[1] != "3")) {
                return encodeLine("ER10");
            }
            const bool included = command == "MDR,1" && conditions()[1] != "2";
            return success(encodeTenThousandths((included ? m_reading->included : m_reading->excluded).fractions()));
        }
        if (command == "USR") {
            return success({"0"});
        }
        return std::nullopt;
    }

    std::optional<SphereReading> m_reading;
    bool m_measuring = false;
};

class Cm2600d final : public FamilyDevice {
public:
    explicit Cm2600d(std::shared_ptr<SimulatedPad> pad)
        : FamilyDevice({"03", 360, 740, "UZC", "MES", "0,0", "[01],[01]", "ER27"}, std::move(pad)) {}

private:
    QByteArray report(SphereReading reading) override {
        const QByteArray first = success(encodeNarrowPercentages(reading.included.fractions()));
        return conditions()[1] == "0" ? first : first + success(encodeNarrowPercentages(reading.excluded.fractions()));
    }

    std::optional<QByteArray> answerOwn(const QByteArray& command) override {
        if (command == "STR") {
            return success({foundCharging() ? "1" : "0", "0", hasWhite() ? "2" : "1", "1700", "0", "0"});
        }
        return std::nullopt;
    }
};

class Cm3700d final : public FamilyDevice {
public:
    explicit Cm3700d(std::shared_ptr<SimulatedPad> pad)
        : FamilyDevice({" 1", 360, 740, "UZC", "MES", "01,0,0,850,0", R"(\d\d,[01],[012],\d{3},0)", "ER02"},
                       std::move(pad)) {}

private:
    QByteArray report(SphereReading reading) override {
        constexpr qsizetype onFirstLine = 30;
        const QByteArrayList values =
            encodePercentages((conditions()[1] == "0" ? reading.included : reading.excluded).fractions());
        m_rest = values.mid(onFirstLine);
        return success(values.mid(0, onFirstLine));
    }

    std::optional<QByteArray> answerOwn(const QByteArray& command) override {
        if (command == "&" && !m_rest.isEmpty()) {
            return success(std::exchange(m_rest, {}));
        }
        if (command == "STR") {
            return success({foundCharging() ? "1" : "0", "0", hasWhite() ? "1" : "0", "1"});
        }
        return std::nullopt;
    }

    QByteArrayList m_rest;
};

} // namespace

std::shared_ptr<SimulatedDevice> makeSimulatedCm700d(std::shared_ptr<SimulatedPad> pad) {
    return std::make_shared<Cm700d>(std::move(pad));
}

std::shared_ptr<SimulatedDevice> makeSimulatedCm2600d(std::shared_ptr<SimulatedPad> pad) {
    return std::make_shared<Cm2600d>(std::move(pad));
}

std::shared_ptr<SimulatedDevice> makeSimulatedCm3700d(std::shared_ptr<SimulatedPad> pad) {
    return std::make_shared<Cm3700d>(std::move(pad));
}

} // namespace chromapad::instrument::minolta
