#include "ui/dialogs/details_dialog.h"

#include "core/model/numbers.h"
#include "ui/dialogs/prompts.h"
#include "ui/widgets/method_box.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace chromapad::ui {
namespace {

class DetailsDialog final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(DetailsDialog)

public:
    DetailsDialog(QWidget* parent, const EditedDetails& initial, DetailsFor purpose)
        : FormDialog(parent, "detailsDialog", tr("Pad details"), tr("Save")), m_initial(initial.details),
          m_purpose(purpose) {
        setMinimumWidth(800);
        auto* columns = new QHBoxLayout;
        columns->setSpacing(28);
        body()->addLayout(columns);
        columns->addLayout(identityForm(), 1);
        columns->addLayout(paperForm(), 1);

        m_keep->setObjectName("keep");
        m_keep->setChecked(initial.keepForNextPads);
        body()->addWidget(m_keep);
        m_keep->setVisible(purpose == DetailsFor::PadBeingMeasured);
        if (purpose == DetailsFor::CompletePad) {
            QFormLayout* form = makeForm();
            body()->addLayout(form);
            m_reason = addLine(form, tr("Reason for the change"), "reason", {});
        }
        setCheck([this] { return objection(); });
        (purpose == DetailsFor::ImportedPads ? m_machine : m_sample)->setFocus();
    }

    [[nodiscard]] EditedDetails edited() const {
        const bool conditioned = m_conditioned->value() == Answer::Yes;
        return {.details = {.sample = m_sample->text().trimmed(),
                            .machine = m_machine->text().trimmed(),
                            .grade = m_grade->text().trimmed(),
                            .position = m_position->text().trimmed(),
                            .turnUpAt = turnUp(),
                            .lot = m_lot->text().trimmed(),
                            .customer = m_customer->text().trimmed(),
                            .conditioning = {.conditioned = m_conditioned->value(),
                                             .celsius = conditioned ? numberIn(m_celsius) : std::nullopt,
                                             .relativeHumidity = conditioned ? numberIn(m_humidity) : std::nullopt},
                            .fwa = m_fwa->value(),
                            .fluorescentDye = m_dye->value(),
                            .remarks = m_remarks->toPlainText().trimmed(),
                            .method = m_method->value()},
                .reason = m_reason ? m_reason->text().trimmed() : QString(),
                .keepForNextPads = m_keep->isChecked()};
    }

private:
    static QLineEdit* addLine(QFormLayout* form, const QString& label, const char* name, const QString& text) {
        auto* line = new QLineEdit(text);
        line->setObjectName(name);
        form->addRow(label, line);
        return line;
    }

    static std::optional<double> numberIn(const QLineEdit* line) {
        return parseNumber(line->text().replace(u',', u'.'));
    }

    QFormLayout* identityForm() {
        QFormLayout* form = makeForm();
        m_sample = addLine(form, tr("Sample or reel"), "sample", m_initial.sample);
        form->setRowVisible(m_sample, m_purpose != DetailsFor::ImportedPads);
        m_machine = addLine(form, tr("Machine"), "machine", m_initial.machine);
        m_grade = addLine(form, tr("Grade"), "grade", m_initial.grade);
        m_position = addLine(form, tr("Position"), "position", m_initial.position);
        m_position->setPlaceholderText(tr("across the reel"));
        m_turnUp = addLine(form, tr("Turn-up"), "turnUp", localText(m_initial.turnUpAt));
        m_turnUp->setPlaceholderText(tr("YYYY-MM-DD hh:mm"));
        m_lot = addLine(form, tr("Lot"), "lot", m_initial.lot);
        m_customer = addLine(form, tr("Customer"), "customer", m_initial.customer);
        return form;
    }

    QFormLayout* paperForm() {
        const auto text = [](std::optional<double> number) { return number ? exactText(*number) : QString(); };
        QFormLayout* form = makeForm();
        form->addRow(tr("Method"), m_method);
        form->addRow(tr("Conditioned"), m_conditioned);
        m_celsius = addLine(form, tr("Temperature, °C"), "celsius", text(m_initial.conditioning.celsius));
        m_humidity = addLine(form, tr("Humidity, %"), "humidity", text(m_initial.conditioning.relativeHumidity));
        form->addRow(tr("Whitening agent"), m_fwa);
        form->addRow(tr("Fluorescent dye"), m_dye);
        form->addRow(tr("Remarks"), m_remarks);

        m_conditioned->setValue(m_initial.conditioning.conditioned);
        m_method->setValue(m_initial.method);
        m_fwa->setValue(m_initial.fwa);
        m_dye->setValue(m_initial.fluorescentDye);
        m_remarks->setPlainText(m_initial.remarks);
        m_remarks->setPlaceholderText(tr("printed with the departures"));
        m_remarks->setTabChangesFocus(true);
        m_remarks->setFixedHeight(74);
        const auto follow = [this] {
            m_celsius->setEnabled(m_conditioned->value() == Answer::Yes);
            m_humidity->setEnabled(m_conditioned->value() == Answer::Yes);
        };
        connect(m_conditioned, &QComboBox::currentIndexChanged, this, follow);
        follow();
        return form;
    }

    [[nodiscard]] QDateTime turnUp() const {
        // The field shows no seconds, which must not count as a change.
        const QString text = m_turnUp->text().trimmed();
        return text == localText(m_initial.turnUpAt) ? m_initial.turnUpAt : QDateTime::fromString(text, Qt::ISODate);
    }

    [[nodiscard]] QString objection() const {
        const auto& [details, reason, keep] = edited();
        if (details.sample.isEmpty() && m_purpose != DetailsFor::ImportedPads) {
            return tr("Enter the sample or reel number.");
        }
        if (!m_turnUp->text().trimmed().isEmpty() && !details.turnUpAt.isValid()) {
            return tr("The turn-up time is not a date and time. Write it as 2026-03-14 06:30.");
        }
        const bool hasAtmosphere = !(m_celsius->text() + m_humidity->text()).trimmed().isEmpty();
        if (details.conditioning.conditioned == Answer::Yes && hasAtmosphere &&
            !details.conditioning.hasPossibleAtmosphere()) {
            return tr("Give the atmosphere as two numbers, such as 23 °C and 50 %, or leave both empty.");
        }
        if (m_purpose == DetailsFor::CompletePad && details != m_initial && reason.isEmpty()) {
            return tr("This pad is finished, so say why its details change.");
        }
        return {};
    }

    PadDetails m_initial;
    DetailsFor m_purpose;
    QLineEdit* m_sample = nullptr;
    QLineEdit* m_machine = nullptr;
    QLineEdit* m_grade = nullptr;
    QLineEdit* m_position = nullptr;
    QLineEdit* m_turnUp = nullptr;
    QLineEdit* m_lot = nullptr;
    QLineEdit* m_customer = nullptr;
    QLineEdit* m_celsius = nullptr;
    QLineEdit* m_humidity = nullptr;
    QLineEdit* m_reason = nullptr;
    MethodBox* m_method = new MethodBox;
    TermBox<Answer>* m_conditioned = new TermBox<Answer>("conditioned");
    TermBox<Answer>* m_fwa = new TermBox<Answer>("fwa");
    TermBox<Answer>* m_dye = new TermBox<Answer>("dye");
    QPlainTextEdit* m_remarks = new QPlainTextEdit;
    QCheckBox* m_keep =
        new QCheckBox(tr("&Keep machine, grade, conditioning, whitening agent and dye for the next pads"));
};

} // namespace

void editDetails(QWidget* parent, const EditedDetails& initial, DetailsFor purpose,
                 const std::function<void(const EditedDetails&)>& accepted) {
    auto* dialog = new DetailsDialog(parent, initial, purpose);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, accepted] { accepted(dialog->edited()); });
    dialog->open();
}

QString detailsSummary(const PadDetails& details) {
    const Conditioning& conditioning = details.conditioning;
    QString atmosphere = conditioning.conditioned == Answer::Unknown ? DetailsDialog::tr("conditioning not recorded")
                                                                     : conditioning.description();
    if (conditioning.celsius && conditioning.relativeHumidity) {
        atmosphere = DetailsDialog::tr("%1 °C, %2 % RH")
                         .arg(exactText(*conditioning.celsius), exactText(*conditioning.relativeHumidity));
    }
    QStringList parts{labelOf(details.method),
                      details.machine,
                      details.grade,
                      DetailsDialog::tr("whitening agent: %1").arg(labelOf(details.fwa)),
                      atmosphere,
                      details.lot,
                      details.customer};
    parts.removeAll(QString());
    return capitalised(parts.join(" · "));
}

} // namespace chromapad::ui
