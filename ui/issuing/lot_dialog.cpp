#include "ui/issuing/lot_dialog.h"

#include "ui/control/lab_client.h"
#include "ui/issuing/batch_dialog.h"
#include "ui/issuing/report_dialog.h"
#include "ui/report/report_pdf.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/prompts.h"

#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace chromapad::ui {
namespace {

using lab::Laboratory;

struct LotDialogText {
    Q_DECLARE_TR_FUNCTIONS(LotDialog)
};

QStringList tickedIn(const QListWidget* list) {
    QStringList lots;
    for (int row = 0; row < list->count(); ++row) {
        if (list->item(row)->checkState() == Qt::Checked) {
            lots.append(list->item(row)->text());
        }
    }
    return lots;
}

void previewCertificate(QWidget* parent, LabClient& client, const QString& lot) {
    client.run(
        [lot](Laboratory& laboratory) { return lab::prepareCertificate(laboratory, {lot}); }, parent,
        [parent](const Result<lab::PreparedCertificate>& prepared) {
            if (!prepared) {
                return showError(parent, prepared.error());
            }
            if (prepared->current) {
                showIssued(parent, *prepared->current, prepared->content.lot);
                return;
            }
            lab::CertificateContent draft = prepared->content;
            draft.draft = true;
            (new ReportDialog(parent, {.pdf = drawCertificate(draft), .title = LotDialogText::tr("Preview")}))->open();
        });
}

} // namespace

void askForCertificates(QWidget* parent, LabClient& client, const lab::Workstation& workstation, const QString& lot) {
    auto* dialog =
        new FormDialog(parent, "lotDialog", LotDialogText::tr("Certificates of analysis"), LotDialogText::tr("Issue"));
    auto* list = new QListWidget;
    list->setObjectName("lots");
    list->setAccessibleName(LotDialogText::tr("Lots"));
    list->setMinimumHeight(260);
    QLabel* advice =
        makeWrappingLabel(LotDialogText::tr("Tick the lots. A pad joins a lot through its details (F2). For "
                                            "an older lot, choose one of its pads in Review first."),
                          "muted");
    QPushButton* preview = makeButton(LotDialogText::tr("&Preview"), "preview");
    dialog->body()->addWidget(advice);
    dialog->body()->addWidget(list, 1);
    dialog->body()->addWidget(preview, 0, Qt::AlignLeft);
    dialog->setCheck([list] { return tickedIn(list).isEmpty() ? LotDialogText::tr("No lot is ticked.") : QString(); });
    QObject::connect(preview, &QPushButton::clicked, dialog, [dialog, list, &client] {
        if (list->currentItem()) {
            previewCertificate(dialog, client, list->currentItem()->text());
        }
    });
    QObject::connect(dialog, &QDialog::accepted, parent, [parent, list, &client, workstation] {
        issueCertificates(parent, client, workstation, tickedIn(list));
    });
    client.run(lab::recentLots, dialog, [dialog, list, lot](const Result<QStringList>& recent) {
        QStringList lots = recent.value_or(QStringList());
        if (!lot.isEmpty() && !lots.contains(lot)) {
            lots.prepend(lot);
        }
        for (const QString& name : lots) {
            (new QListWidgetItem(name, list))->setCheckState(name == lot ? Qt::Checked : Qt::Unchecked);
        }
        list->setCurrentRow(static_cast<int>(std::max<qsizetype>(0, lots.indexOf(lot))));
        list->setFocus();
        dialog->object(recent ? QString() : recent.error().message());
        dialog->open();
    });
}

} // namespace chromapad::ui
