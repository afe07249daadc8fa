#include "ui/settings/restored_dialog.h"

#include "ui/control/lab_client.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"

#include <QFormLayout>
#include <QLineEdit>

namespace chromapad::ui {
namespace {

class RestoredDialog final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(RestoredDialog)

public:
    RestoredDialog(QWidget* parent, LabClient& client, const QString& text, const lab::LastNumbers& last)
        : FormDialog(parent, "restoredDialog", tr("Which numbers were given last?"), tr("Save")) {
        const auto textOf = [](const std::optional<ReportNumber>& number) {
            return number ? number->text() : QString();
        };
        setMinimumWidth(720);
        QLabel* message = makeWrappingLabel(text);
        message->setObjectName("messageText");
        body()->addWidget(message);
        body()->addWidget(makeWrappingLabel(
            tr("If you know of later ones, enter them. No number up to these will be given again."), "muted"));
        QFormLayout* form = makeForm();
        body()->addLayout(form);
        m_report = addLine(form, tr("Last report"), "lastReport", textOf(last.report));
        m_certificate = addLine(form, tr("Last certificate"), "lastCertificate", textOf(last.certificate));
        m_pad = addLine(form, tr("Last pad id"), "lastPad", last.pad > 0 ? QString::number(last.pad) : QString());
        setCheck([this] { return objectionOf([this] { std::ignore = typed(); }); });
        setAction([this, &client](const LabClient::Outcome& done) {
            client.run([used = typed()](lab::Laboratory& laboratory) { return lab::reserveNumbers(laboratory, used); },
                       this,
                       [done](const Result<lab::LastNumbers>& reserved) {
                           done(reserved.map([](const lab::LastNumbers& /*last*/) {}));
                       });
        });
        m_report->setFocus();
    }

private:
    /// Throws Failure.
    [[nodiscard]] lab::UsedNumbers typed() const {
        lab::UsedNumbers used;
        for (const QLineEdit* field : {m_report, m_certificate}) {
            if (!field->text().trimmed().isEmpty()) {
                ReportNumber number = lab::typedDocumentNumber(field->text(), QDateTime::currentDateTimeUtc());
                number.ofCertificate = number.ofCertificate || field == m_certificate;
                used.documents.insert(number);
            }
        }
        used.highestPad = m_pad->text().trimmed().isEmpty() ? 0 : lab::typedPadId(m_pad->text());
        return used;
    }

    QLineEdit* m_report = nullptr;
    QLineEdit* m_certificate = nullptr;
    QLineEdit* m_pad = nullptr;
};

} // namespace

void showRestored(QWidget* parent, LabClient& client, const lab::Restored& restored) {
    const QString text = lab::describe(restored).join("\n\n");
    if (restored.numbersKept) {
        tell(parent, RestoredDialog::tr("Restore"), text);
    } else {
        (new RestoredDialog(parent, client, text, restored.last))->open();
    }
}

} // namespace chromapad::ui
