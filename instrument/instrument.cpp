#include "instrument/instrument.h"

#include "instrument/simulation/paper_model.h"
#include "instrument/transport/in_process_transport.h"
#include "instrument/transport/serial_transport.h"

namespace chromapad::instrument {

Result<Instrument> Instrument::connect(const Profile& profile, const std::stop_token& stop) {
    if (needsPosition(profile.optics.uv) != profile.optics.uvPosition.has_value()) {
        return fail(
            Error::Code::Input,
            tr("The UV setting “%1” and the filter position do not go together.").arg(labelOf(profile.optics.uv)),
            tr("Give a position for an adjusted or partly filtered UV content, and for no other."));
    }
    return catchFailure([&] {
        const DriverInfo info = orThrow(driverNamed(profile.driver));
        Instrument instrument;
        instrument.openLine(profile, info);
        instrument.m_driver = info.makeDriver(*instrument.m_transport);
        const InstrumentIdentity identity = orThrow(instrument.m_driver->identify(stop));
        instrument.m_reportedOptics = orThrow(instrument.m_driver->configure(profile.optics, stop));
        if (instrument.m_reportedOptics.uv == UvMode::CutOff460) {
            throw Failure{
                {.code = Error::Code::Input,
                 .cause = tr("Behind a 460 nm cut-off filter, too little of the spectrum is left for colour."),
                 .remedy = tr("Choose another UV content.")}};
        }
        instrument.m_conditions = {.instrument = identity,
                                   .geometry = profile.geometry,
                                   .optics = instrument.m_reportedOptics,
                                   .bandpass = profile.bandpass};
        if (needsPosition(profile.optics.uv)) {
            instrument.m_conditions.optics.uv = profile.optics.uv;
        }
        return instrument;
    });
}

void Instrument::openLine(const Profile& profile, const DriverInfo& info) {
    if (profile.port.section(u':', 0, 0) != simulatedPort) {
        m_transport = orThrow(SerialTransport::open(profile.port, profile.baudRate.value_or(info.baudRate)));
        return;
    }
    const QString paperKey = profile.port.section(u':', 1);
    const auto paper = paperKey.isEmpty() ? Paper::Office : fromKey<Paper>(paperKey);
    if (!paper) {
        throw Failure{{.code = Error::Code::Input,
                       .cause = tr("There is no simulated paper “%1”.").arg(paperKey),
                       .remedy = tr("Choose from: %1.").arg(keysOf<Paper>().join(", "))}};
    }
    m_simulatedPad = std::make_shared<SimulatedPad>(*paper, 1);
    m_transport = std::make_unique<InProcessTransport>(profile.port, info.makeSimulatedDevice(m_simulatedPad));
}

Result<void> Instrument::calibrateBlack(const std::stop_token& stop) {
    return m_driver->calibrateBlack(stop);
}

Result<void> Instrument::calibrateWhite(const std::stop_token& stop) {
    return m_driver->calibrateWhite(stop);
}

Result<Measurement> Instrument::measure(const QString& sample, Side side, const std::stop_token& stop) {
    if (m_simulatedPad) {
        m_simulatedPad->present(sample, side);
    }
    auto scan = m_driver->measure(stop);
    if (!scan) {
        return fail(scan.error());
    }
    if (scan->optics != m_reportedOptics) {
        return fail(Error::Code::InstrumentReset,
                    tr("The instrument's gloss, aperture or UV setting has changed, as after a power cut."),
                    tr("Connect again and calibrate, then measure this piece again."));
    }
    return Measurement{.spectrum = std::move(scan->spectrum),
                       .conditions = m_conditions,
                       .origin = m_conditions.instrument.isSimulated() ? Origin::Simulated : Origin::Measured,
                       .takenAt = QDateTime::currentDateTimeUtc()};
}

} // namespace chromapad::instrument
