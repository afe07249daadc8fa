#include "ui/dialogs/import_dialog.h"

#include "core/model/numbers.h"
#include "ui/dialogs/prompts.h"
#include "ui/widgets/parts.h"

#include <QFormLayout>
#include <QLineEdit>

namespace chromapad::ui {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(ImportDialog)
};

} // namespace

void editFileChoice(QWidget* parent, const FileChoice& initial,
                    const std::function<void(const FileChoice&)>& accepted) {
    auto* dialog = new FormDialog(parent, "fileDialog", Text::tr("How was this file measured?"), Text::tr("Apply"));
    const QString asFile = Text::tr("as the file says, if it does");
    auto* side = new TermBox<Side>("side");
    auto* scale = new TermBox<exchange::Scale>("scale");
    auto* geometry = new TermBox<Geometry>("geometry", asFile);
    auto* uv = new TermBox<UvMode>("uv", asFile);
    auto* bandpass = new TermBox<BandpassState>("bandpass", asFile);
    auto* instrument = new QLineEdit(initial.statement.instrument);
    instrument->setPlaceholderText(capitalised(asFile));
    auto* testedAt = new QLineEdit(localText(initial.statement.testedAt));
    testedAt->setObjectName("testedAt");
    testedAt->setPlaceholderText(Text::tr("YYYY-MM-DD, or %1").arg(asFile));
    const auto testTime = [testedAt] { return QDateTime::fromString(testedAt->text().trimmed(), Qt::ISODate); };
    dialog->setCheck([testedAt, testTime] {
        return testedAt->text().trimmed().isEmpty() || testTime().isValid()
                   ? QString()
                   : Text::tr("Write the date of testing as 2026-03-14 or 2026-03-14 06:30.");
    });
    side->setValue(initial.side);
    scale->setValue(initial.statement.scale);
    geometry->setValue(initial.statement.geometry);
    uv->setValue(initial.statement.uv);
    bandpass->setValue(initial.statement.bandpass);

    QFormLayout* form = makeForm();
    dialog->body()->addWidget(makeWrappingLabel(
        Text::tr("State only what you know. It is stored with the readings for good, and the report relies on it.")));
    dialog->body()->addLayout(form);
    form->addRow(Text::tr("Side"), side);
    form->addRow(Text::tr("Scale"), scale);
    form->addRow(Text::tr("Date of testing"), testedAt);
    form->addRow(Text::tr("Instrument"), instrument);
    form->addRow(Text::tr("Geometry"), geometry);
    form->addRow(Text::tr("UV content"), uv);
    form->addRow(Text::tr("Bandpass"), bandpass);
    QObject::connect(dialog, &QDialog::accepted, parent, [=] {
        accepted({.path = initial.path,
                  .statement = {.scale = scale->value(),
                                .bandpass = bandpass->value(),
                                .geometry = geometry->value(),
                                .uv = uv->value(),
                                .instrument = instrument->text().trimmed(),
                                .testedAt = testTime()},
                  .details = initial.details,
                  .side = side->value()});
    });
    side->setFocus();
    dialog->open();
}

} // namespace chromapad::ui
