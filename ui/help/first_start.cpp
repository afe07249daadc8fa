#include "ui/help/first_start.h"

#include "core/lab/reports/letterhead.h"
#include "ui/control/lab_client.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QWidget>

namespace chromapad::ui {
namespace {

class FirstStartDialog final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(FirstStartDialog)
public:
    FirstStartDialog(QWidget* parent, LabClient& client, const lab::Workstation& workstation,
                     const Letterhead& letterhead)
        : FormDialog(parent, "firstStartDialog", tr("Welcome to Chromapad"), tr("Continue")) {
        setMinimumWidth(600);
        findChild<QPushButton*>("cancel")->setText(tr("Later"));
        body()->addWidget(makeWrappingLabel(tr("Every report names the laboratory, the place of testing and the "
                                               "tester. Settings can change them later.")));
        QFormLayout* form = makeForm();
        body()->addLayout(form);
        QLineEdit* name = addLine(form, tr("Laboratory"), "laboratoryName", letterhead.name);
        QLineEdit* address = addLine(form, tr("Address"), "address", letterhead.address);
        QLineEdit* place = addLine(form, tr("Place of testing"), "place", letterhead.place);
        QLineEdit* tester = addLine(form, tr("Your name"), "tester", workstation.operatorName());
        place->setPlaceholderText(tr("such as the mill and its town"));
        auto* instrument = new QRadioButton(tr("Next, set up my &instrument"));
        instrument->setChecked(true);
        m_demonstration = new QRadioButton(tr("Next, try the &demonstration, which has a database of its own"));
        m_demonstration->setObjectName("demonstration");
        body()->addWidget(instrument);
        body()->addWidget(m_demonstration);
        setCheck([this, name, place] {
            const bool incomplete = name->text().trimmed().isEmpty() || place->text().trimmed().isEmpty();
            return incomplete && step() == FirstStep::Instrument
                       ? tr("Give the laboratory's name and the place of testing.")
                       : QString();
        });
        setAction([=, this, &client](const LabClient::Outcome& done) {
            const auto saved = workstation.setValues({{lab::Workstation::operatorKey, tester->text().trimmed()}});
            if (!client.operatorAtWork().account) {
                client.setOperator({workstation.operatorName()});
            }
            const std::array typed{name->text().trimmed(), address->text().trimmed(), place->text().trimmed()};
            if (!saved || typed == std::array{letterhead.name, letterhead.address, letterhead.place}) {
                return done(saved);
            }
            const auto change = [typed](Letterhead& stored) {
                std::tie(stored.name, stored.address, stored.place) = std::tuple_cat(typed);
            };
            client.run(
                [change](lab::Laboratory& laboratory) {
                    return lab::changeLetterhead(laboratory, change).map([](const Letterhead& /*stored*/) {});
                },
                this, done);
        });
        name->setFocus();
    }

    [[nodiscard]] FirstStep step() const {
        return m_demonstration->isChecked() ? FirstStep::Demonstration : FirstStep::Instrument;
    }

private:
    QRadioButton* m_demonstration = nullptr;
};

} // namespace

void showFirstStart(QWidget* parent, LabClient& client, const lab::Workstation& workstation,
                    const std::function<void(FirstStep)>& chosen) {
    client.run([](lab::Laboratory& laboratory) { return lab::letterhead(laboratory); }, parent,
               [=, &client](const Result<Letterhead>& letterhead) {
                   auto* dialog = new FirstStartDialog(parent, client, workstation, letterhead.value_or(Letterhead()));
                   QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen] { chosen(dialog->step()); });
                   dialog->open();
               });
}

} // namespace chromapad::ui
