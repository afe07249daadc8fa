#include "ui/dialogs/export_dialog.h"

#include "core/lab/pad_export.h"
#include "core/model/files.h"
#include "ui/control/records.h"
#include "ui/dialogs/prompts.h"

#include <QFileDialog>

namespace chromapad::ui {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Export)
};

} // namespace

QString askForExportPath(QWidget* parent, const QString& name) {
    const std::vector<lab::ExportFormat> formats = lab::exportFormats();
    QStringList filters;
    for (const lab::ExportFormat& format : formats) {
        filters.append(QString("%1 (*.%2)").arg(format.title, format.extensions.join(" *.")));
    }
    QFileDialog dialog(parent, Text::tr("Export"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(formats.front().extensions.first());
    dialog.selectFile(fileNamePart(name));
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& filter) {
        dialog.setDefaultSuffix(formats.at(filters.indexOf(filter)).extensions.first());
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void exportPads(QWidget* parent, Records& records, const std::vector<Id>& padIds, const QString& path,
                const std::function<void(const QString&)>& done) {
    const auto load = [padIds](lab::Laboratory& laboratory) {
        return catchFailure([&] {
            auto pads = std::make_shared<std::vector<lab::PadResult>>();
            for (const Id padId : padIds) {
                pads->push_back(orThrow(laboratory.pad(padId)));
            }
            return pads;
        });
    };
    records.run(load, parent, [=, &records](const Result<std::shared_ptr<std::vector<lab::PadResult>>>& pads) {
        if (!pads) {
            return showError(parent, pads.error());
        }
        records.runAside([loaded = *pads, path] { return lab::exportPads(*loaded, path); }, parent,
                         [=](const Result<QStringList>& notes) {
                             const QString saved = Text::tr("Exported to %1.").arg(QDir::toNativeSeparators(path));
                             notes ? done((QStringList{saved} + *notes).join(u' ')) : showError(parent, notes.error());
                         });
    });
}

} // namespace chromapad::ui
