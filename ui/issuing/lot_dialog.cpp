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

struct Text {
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

void previewCertificate(QWidget* parent, Records& records, const QString& lot) {
    records.run([lot](Laboratory& laboratory) { return lab::prepareCertificate(laboratory, {lot}); }, parent,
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
                    (new ReportDialog(parent, {.pdf = drawCertificate(draft), .title = Text::tr("Preview")}))->open();
                });
}

} // namespace

void askForCertificates(QWidget* parent, Records& records, const lab::Workstation& workstation, const QString& lot) {
    auto* dialog = new FormDialog(parent, "lotDialog", Text::tr("Certificates of analysis"), Text::tr("Issue"));
    auto* list = new QListWidget;
    list->setObjectName("lots");
    list->setAccessibleName(Text::tr("Lots"));
    list->setMinimumHeight(260);
    QLabel* advice = makeWrappingLabel(Text::tr("Tick the lots. A pad joins a lot through its details (F2). For "
                                                "an older lot, choose one of its pads in Review first."),
                                       "muted");
    QPushButton* preview = makeButton(Text::tr("&Preview"), "preview");
    dialog->body()->addWidget(advice);
    dialog->body()->addWidget(list, 1);
    dialog->body()->addWidget(preview, 0, Qt::AlignLeft);
    dialog->setCheck([list] { return tickedIn(list).isEmpty() ? Text::tr("No lot is ticked.") : QString(); });
    QObject::connect(preview, &QPushButton::clicked, dialog, [dialog, list, &records] {
        if (list->currentItem()) {
            previewCertificate(dialog, records, list->currentItem()->text());
        }
    });
    QObject::connect(dialog, &QDialog::accepted, parent, [parent, list, &records, workstation] {
        issueCertificates(parent, records, workstation, tickedIn(list));
    });
    records.run(lab::recentLots, dialog, [dialog, list, lot](const Result<QStringList>& recent) {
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
