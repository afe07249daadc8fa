#include "ui/pages/instruments_page.h"

#include "instrument/simulation/paper_model.h"
#include "instrument/transport/serial_transport.h"
#include "ui/control/station.h"
#include "ui/dialogs/prompts.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace chromapad::ui {

InstrumentsPage::InstrumentsPage(Station& station, lab::Workstation workstation, QAction* calibrate)
    : m_station(station), m_workstation(std::move(workstation)), m_driver(new QComboBox), m_port(new QComboBox),
      m_baudRate(new QComboBox), m_specular(new TermBox<Specular>("specular", tr("as the instrument has it"))),
      m_aperture(new TermBox<Aperture>("aperture", tr("as the instrument has it"))),
      m_uv(new TermBox<UvMode>("uv", tr("as the instrument has it"))), m_uvPosition(new QSpinBox),
      m_geometry(new TermBox<Geometry>("geometry", tr("not known"))),
      m_bandpass(new TermBox<BandpassState>("bandpass", tr("not known"))), m_interval(new QSpinBox),
      m_connection(makeWrappingLabel({}, "title")), m_conditions(makeWrappingLabel()),
      m_calibration(makeWrappingLabel()), m_evidence(makeWrappingLabel({}, "muted")),
      m_disconnect(makeButton(tr("Disconnect"), "disconnect")) {
    setObjectName("instrumentsPage");
    auto* columns = new QHBoxLayout;
    columns->setContentsMargins(16, 12, 16, 12);
    columns->setSpacing(10);
    columns->addLayout(makeProfileColumn(), 1);
    columns->addLayout(makeStateColumn(calibrate), 1);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(makeScrolling(columns));
    setFocusProxy(m_port);

    const auto follow = [this] {
        m_uvPosition->setEnabled(instrument::needsPosition(m_uv->value()));
        m_evidence->setText(instrument::drivers().at(m_driver->currentIndex()).evidence);
    };
    setProfile(instrument::loadProfile(m_workstation).value_or(instrument::Profile{}));
    follow();
    connect(m_uv, &QComboBox::currentIndexChanged, this, follow);
    connect(m_driver, &QComboBox::currentIndexChanged, this, follow);
    connect(m_disconnect, &QPushButton::clicked, &station, &Station::disconnectInstrument);
    connect(&station, &Station::changed, this, &InstrumentsPage::displayState);
    displayState();
}

QLayout* InstrumentsPage::makeProfileColumn() {
    for (const instrument::DriverInfo& driver : instrument::drivers()) {
        m_driver->addItem(driver.title, driver.name);
    }
    m_port->setObjectName("port");
    m_port->setEditable(true);
    m_port->setInsertPolicy(QComboBox::NoInsert);
    m_port->setCompleter(nullptr);
    m_port->lineEdit()->setPlaceholderText(tr("Choose a port, or type its path"));
    m_baudRate->addItem(tr("The driver's usual rate"), 0);
    for (const int rate : {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200}) {
        m_baudRate->addItem(QString::number(rate), rate);
    }
    // One leaves too little spectrum, and the other names no filter.
    m_uv->leaveOut(UvMode::CutOff460);
    m_uv->leaveOut(UvMode::Excluded);
    m_uvPosition->setObjectName("uvPosition");
    m_uvPosition->setRange(0, 9999);
    m_uvPosition->setSpecialValueText(tr("None"));
    m_interval->setRange(1, 24 * 31);
    m_interval->setSuffix(tr(" h"));

    const auto card = [](const QString& heading, const std::vector<std::pair<QString, QWidget*>>& rows) {
        QFormLayout* form = makeForm();
        for (const auto& [label, field] : rows) {
            form->addRow(label, field);
            form->labelForField(field)->setMinimumWidth(130);
        }
        return makeFormCard(heading, form);
    };
    QPushButton* connectButton = makeButton(tr("Save and connect"), "connect", "primary");
    connect(connectButton, &QPushButton::clicked, this, &InstrumentsPage::saveAndConnect);
    auto* column = new QVBoxLayout;
    column->addWidget(
        card(tr("Connection"), {{tr("Driver"), m_driver}, {tr("Port"), m_port}, {tr("Baud rate"), m_baudRate}}));
    column->addWidget(card(tr("Set-up"), {{tr("Specular port"), m_specular},
                                          {tr("Aperture"), m_aperture},
                                          {tr("UV content"), m_uv},
                                          {tr("UV filter position"), m_uvPosition}}));
    column->addWidget(
        card(tr("What the instrument cannot tell us"),
             {{tr("Geometry"), m_geometry}, {tr("Data are"), m_bandpass}, {tr("Calibrate every"), m_interval}}));
    column->addWidget(connectButton, 0, Qt::AlignRight);
    column->addStretch();
    return column;
}

QLayout* InstrumentsPage::makeStateColumn(QAction* calibrate) {
    m_conditions->setObjectName("conditions");
    auto* connection = new QVBoxLayout;
    connection->addWidget(m_connection);
    connection->addWidget(m_conditions);
    connection->addWidget(m_disconnect, 0, Qt::AlignLeft);

    auto* calibration = new QVBoxLayout;
    calibration->addWidget(m_calibration);
    calibration->addWidget(makeButton(calibrate), 0, Qt::AlignLeft);

    auto* notes = new QVBoxLayout;
    notes->addWidget(m_evidence);
    notes->addWidget(makeWrappingLabel(tr("Reports rely on what you state here. Choose “UV adjusted to D65” only with "
                                          "the filter position at which your "
                                          "fluorescent reference standard reads its assigned whiteness."),
                                       "muted"));

    auto* column = new QVBoxLayout;
    column->addWidget(makeFormCard(tr("Instrument"), connection));
    column->addWidget(makeFormCard(tr("Calibration"), calibration));
    column->addWidget(makeFormCard(tr("Before you rely on it"), notes));
    column->addStretch();
    return column;
}

void InstrumentsPage::listPorts() {
    const QString chosen = m_port->currentText();
    m_port->clear();
    const auto add = [this](const QString& port, const QString& description) {
        m_port->addItem(port);
        m_port->setItemData(m_port->count() - 1, plainToolTip(description), Qt::ToolTipRole);
    };
    for (const instrument::PortInfo& port : instrument::availablePorts()) {
        add(port.path, port.description);
    }
    for (const auto& paper : termsOf(instrument::Paper{})) {
        add(instrument::simulatedPort + u':' + keyOf(paper.value), labelOf(paper.value));
    }
    m_port->setCurrentIndex(m_port->findText(chosen));
    m_port->setEditText(chosen);
}

void InstrumentsPage::setProfile(const instrument::Profile& profile) {
    m_driver->setCurrentIndex(std::max(0, m_driver->findData(profile.driver)));
    m_port->setEditText(profile.port);
    m_baudRate->setCurrentIndex(std::max(0, m_baudRate->findData(profile.baudRate.value_or(0))));
    m_specular->setValue(profile.optics.specular);
    m_aperture->setValue(profile.optics.aperture);
    m_uv->setValue(profile.optics.uv);
    m_uvPosition->setValue(profile.optics.uvPosition.value_or(0));
    m_geometry->setValue(profile.geometry);
    m_bandpass->setValue(profile.bandpass);
    m_interval->setValue(static_cast<int>(profile.calibrationInterval.count()));
}

instrument::Profile InstrumentsPage::profile() const {
    const auto positive = [](int value) { return value > 0 ? std::optional(value) : std::nullopt; };
    return {.driver = m_driver->currentData().toString(),
            .port = m_port->currentText().trimmed(),
            .baudRate = positive(m_baudRate->currentData().toInt()),
            .optics = {.specular = m_specular->value(),
                       .aperture = m_aperture->value(),
                       .uv = m_uv->value(),
                       .uvPosition = positive(instrument::needsPosition(m_uv->value()) ? m_uvPosition->value() : 0)},
            .geometry = m_geometry->value(),
            .bandpass = m_bandpass->value(),
            .calibrationInterval = std::chrono::hours(m_interval->value())};
}

void InstrumentsPage::saveAndConnect() {
    const instrument::Profile chosen = profile();
    if (chosen.port.isEmpty()) {
        return showError(this, {.cause = tr("No port is chosen."),
                                .remedy = tr("Choose the port that the instrument is plugged into.")});
    }
    if (const auto saved = instrument::saveProfile(m_workstation, chosen); !saved) {
        showError(this, saved.error());
    }
    m_station.connectTo(chosen);
}

void InstrumentsPage::displayState() {
    m_connection->setText(m_station.connectionText());
    if (m_station.isConnected()) {
        const Conditions& conditions = m_station.conditions();
        m_conditions->setText(QStringList{conditions.instrument.description(), conditions.geometryDescription(),
                                          conditions.uvDescription()}
                                  .join(u'\n'));
    } else {
        m_conditions->setText(m_station.fault() ? m_station.fault()->message()
                                                : tr("Choose the port, then “Save and connect”."));
    }
    setRole(m_conditions, m_station.fault() ? "warning" : "");
    m_disconnect->setEnabled(m_station.state() != Station::State::Disconnected);
    m_calibration->setText(m_station.isConnected() ? m_station.calibrationText() : tr("Connect the instrument first."));
    setRole(m_calibration, m_station.isConnected() && !m_station.isCalibrated() ? "warning" : "");
}

void InstrumentsPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    listPorts();
}

} // namespace chromapad::ui
