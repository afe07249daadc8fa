#include "ui/measure/typed_dialog.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "instrument/feeds/typed_colour.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/prompts.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace chromapad::ui {

void askForTypedColour(QWidget* parent, const lab::Step& step, const instrument::FeedSettings& settings,
                       const Conditions& conditions, const std::function<void(const Measurement&)>& answered) {
    auto* dialog = new FormDialog(parent, "typedDialog", step.position, FormDialog::tr("Store"));
    const QString figures = instrument::typedForm(settings) == ColourForm::Xyz ? "X  Y  Z" : "L*  a*  b*";
    auto* field = new QLineEdit;
    field->setPlaceholderText(figures);
    field->setAccessibleName(figures);
    dialog->body()->addWidget(
        makeWrappingLabel(step.instruction + u' ' +
                          FormDialog::tr("Then type its three figures for %1, with blanks between them.")
                              .arg(lab::calculationOf(settings.viewing).viewingName())));
    dialog->body()->addWidget(field);
    const auto typed = [field, settings, conditions] {
        return instrument::typedMeasurement(field->text(), settings, conditions);
    };
    dialog->setCheck([typed] { return typed() ? QString() : typed().error().message(); });
    QObject::connect(dialog, &QDialog::accepted, parent, [typed, answered] { answered(*typed()); });
    field->setFocus();
    dialog->open();
}

} // namespace chromapad::ui
