#include "ui/review/export_dialog.h"

#include "core/lab/files/pad_export.h"
#include "core/model/files.h"
#include "ui/control/lab_client.h"
#include "ui/widgets/prompts.h"

#include <QFileDialog>

namespace chromapad::ui {
namespace {

struct ExportDialogText {
    Q_DECLARE_TR_FUNCTIONS(Export)
};

} // namespace

QString askForExportPath(QWidget* parent, const QString& name) {
    const std::vector<lab::ExportFormat> formats = lab::exportFormats();
    QStringList filters;
    for (const lab::ExportFormat& format : formats) {
        filters.append(QString("%1 (*.%2)").arg(format.title, format.extensions.join(" *.")));
    }
    QFileDialog dialog(parent, ExportDialogText::tr("Export"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(formats.front().extensions.first());
    dialog.selectFile(fileNamePart(name));
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& filter) {
        dialog.setDefaultSuffix(formats.at(filters.indexOf(filter)).extensions.first());
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void exportPads(QWidget* parent, LabClient& client, const std::vector<Id>& padIds, const QString& path,
                const std::function<void(const QString&)>& done) {
    client.runLongQuery(
        [padIds, path](lab::Laboratory& laboratory) { return lab::exportPads(laboratory, padIds, path); }, parent,
        [=](const Result<lab::ExportSummary>& summary) {
            const QString saved = ExportDialogText::tr("Exported to %1.").arg(QDir::toNativeSeparators(path));
            summary ? done((QStringList{saved} + summary->notes).join(u' ')) : showError(parent, summary.error());
        });
}

} // namespace chromapad::ui
