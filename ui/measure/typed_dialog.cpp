#include "ui/measure/typed_dialog.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/model/property_table.h"
#include "instrument/feeds/typed_figures.h"
#include "ui/control/pad_session.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace chromapad::ui {
namespace {

class TypedForm final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TypedForm)

public:
    TypedForm(ColourForm form, const std::vector<Property>& properties, bool mayBeMean)
        : m_areMeans(new QCheckBox(tr("These are the side's &means"))), m_count(new QSpinBox) {
        QFormLayout* rows = makeForm();
        rows->setContentsMargins({});
        setLayout(rows);
        m_fields.append(addLine(rows, instrument::labelsOf(form).join("  "), "typedColour", {}));
        for (const Property property : properties) {
            m_fields.append(addLine(rows, labelOf(property), infoOf(property).key, {}));
        }
        // Enter must not store a piece that is half typed.
        for (qsizetype field = 1; field < m_fields.size(); ++field) {
            takeEnter(m_fields[field - 1], [next = m_fields[field]] { next->setFocus(); });
        }
        m_areMeans->setObjectName("areMeans");
        m_count->setObjectName("meanOf");
        m_count->setAccessibleName(tr("Pieces in the mean"));
        m_count->setRange(0, 999);
        m_count->setSpecialValueText(tr("Pieces not known"));
        m_count->setPrefix(tr("Pieces: "));
        m_count->setEnabled(false);
        connect(m_areMeans, &QCheckBox::toggled, m_count, &QWidget::setEnabled);
        rows->addRow(m_areMeans, m_count);
        rows->setRowVisible(m_count, mayBeMean);
        setFocusProxy(m_fields.front());
    }

    void takeAsMeans(bool areMeans) { m_areMeans->setChecked(areMeans); }

    /// As instrument::typedArrival() takes it.
    [[nodiscard]] QString text() const {
        QStringList words{m_fields.front()->text()};
        for (const QLineEdit* field : m_fields.mid(1)) {
            if (const QString figure = field->text().remove(u'%').simplified(); !figure.isEmpty()) {
                words.append(field->objectName() + u'=' + QString(figure).replace(u' ', u'_'));
            }
        }
        if (m_areMeans->isChecked()) {
            words.append(m_count->value() > 0 ? "n=" + QString::number(m_count->value()) : QString("mean"));
        }
        return words.join(u' ').trimmed();
    }

private:
    QList<QLineEdit*> m_fields;
    QCheckBox* m_areMeans;
    QSpinBox* m_count;
};

} // namespace

void askForTypedFigures(QWidget* parent, PadSession& session, const Station& station) {
    const lab::Step step = session.step();
    const Pad& pad = session.result().pad;
    const instrument::FeedSettings settings = station.profile()->feed;
    auto* dialog = new FormDialog(parent, "typedDialog", step.position, FormDialog::tr("Store"));
    const bool hasMean = lab::hasMean(pad, session.side());
    auto* form = new TypedForm(instrument::typedForm(settings).value_or(ColourForm::Cielab),
                               step.addition ? std::vector<Property>() : instrument::figuresToType(pad),
                               hasMean || pad.counted(session.side()).empty());
    form->takeAsMeans(hasMean || (settings.givesMeans && pad.counted(session.side()).empty()));
    dialog->body()->addWidget(
        makeWrappingLabel(step.instruction + u' ' +
                          FormDialog::tr("Then type its three figures for %1, with blanks between them.")
                              .arg(lab::calculationOf(settings.viewing).viewingName())));
    dialog->body()->addWidget(form);
    // The box decides whether they are means.
    instrument::FeedSettings ofPieces = settings;
    ofPieces.givesMeans = false;
    const auto typed = [form, ofPieces, conditions = station.conditions()] {
        return instrument::typedArrival(form->text(), ofPieces, conditions);
    };
    dialog->setCheck([typed, &session] {
        const auto arrival = typed();
        return arrival ? session.objectionTo(*arrival) : arrival.error().message();
    });
    QObject::connect(dialog, &QDialog::accepted, &session, [typed, &session] { session.enterTyped(*typed()); });
    form->setFocus();
    dialog->open();
}

} // namespace chromapad::ui
