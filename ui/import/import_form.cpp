#include "ui/import/import_form.h"

#include "core/lab/evaluation/iso5631_parts.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace chromapad::ui {
namespace {

QString asFileSays() {
    return ImportForm::tr("As the file says, if it does");
}

} // namespace

ImportForm::ImportForm()
    : m_form(makeForm()), m_sample(makeLine("importSample", tr("From the file or its name"))),
      m_grouping(new TermBox<lab::Grouping>("grouping")), m_count(new QSpinBox),
      m_sides(new TermBox<lab::Sides>("sides")), m_viewing(new QComboBox),
      m_scale(new TermBox<exchange::Scale>("scale")),
      m_testedAt(makeLine("testedAt", tr("YYYY-MM-DD, or as the file says"))),
      m_instrument(makeLine("instrument", asFileSays())), m_geometry(new TermBox<Geometry>("geometry", asFileSays())),
      m_uv(new TermBox<UvMode>("uv", asFileSays())), m_bandpass(new TermBox<BandpassState>("bandpass", asFileSays())),
      m_encoding(new QComboBox) {
    m_count->setObjectName("rowsPerPad");
    m_count->setRange(1, 9999);
    m_count->setValue(10);
    m_viewing->setObjectName("viewing");
    m_viewing->addItem(asFileSays());
    for (const Term<Method>& method : termsOf(Method{})) {
        m_viewing->addItem(lab::calculationOf(method.value).viewingName(), keyOf(method.value));
    }
    m_encoding->addItem(tr("Detect"));
    for (const auto& [title, name] : {std::pair(tr("Western European"), "windows-1252"),
                                      {tr("Central European"), "windows-1250"},
                                      {tr("Cyrillic"), "windows-1251"},
                                      {tr("Turkish"), "windows-1254"},
                                      {tr("Japanese"), "Shift_JIS"},
                                      {tr("Chinese, simplified"), "GB18030"},
                                      {tr("Chinese, traditional"), "Big5"},
                                      {tr("Korean"), "windows-949"}}) {
        m_encoding->addItem(title, name);
    }

    m_form->setVerticalSpacing(5);
    m_form->setContentsMargins({});
    setLayout(m_form);
    m_form->addRow(tr("Sample or reel"), m_sample);
    m_form->addRow(tr("Make"), m_grouping);
    m_form->addRow(tr("Rows in a pad"), m_count);
    m_form->addRow(tr("Side"), m_sides);
    m_form->addRow(makeLabel(tr("Reports rely on what you state below."), "muted"));
    m_form->addRow(tr("Colours are for"), m_viewing);
    m_form->addRow(tr("Scale"), m_scale);
    m_form->addRow(tr("Date of testing"), m_testedAt);
    m_form->addRow(tr("Instrument"), m_instrument);
    m_form->addRow(tr("Geometry"), m_geometry);
    m_form->addRow(tr("UV content"), m_uv);
    m_form->addRow(tr("Bandpass"), m_bandpass);
    m_form->addRow(tr("Encoding"), m_encoding);
    m_form->setRowVisible(m_count, false);
    askForViewing(false);
    setFocusProxy(m_sample);

    connect(m_grouping, &QComboBox::currentIndexChanged, this,
            [this] { m_form->setRowVisible(m_count, m_grouping->value() == lab::Grouping::ByCount); });
    connect(m_sample, &QLineEdit::textEdited, this, &ImportForm::arrangementChanged);
    connect(m_count, &QSpinBox::valueChanged, this, &ImportForm::arrangementChanged);
    for (QComboBox* box : findChildren<QComboBox*>()) {
        const bool arranges = box == m_grouping || box == m_sides;
        connect(box, &QComboBox::currentIndexChanged, this,
                arranges ? &ImportForm::arrangementChanged : &ImportForm::statementChanged);
    }
    for (QLineEdit* line : {m_testedAt, m_instrument}) {
        connect(line, &QLineEdit::textChanged, this, &ImportForm::statementChanged);
    }
}

lab::Arrangement ImportForm::arrangement() const {
    return {.grouping = m_grouping->value(),
            .count = m_count->value(),
            .sides = m_sides->value(),
            .sample = m_sample->text().trimmed()};
}

Result<lab::FileStatement> ImportForm::statement() const {
    const QString date = m_testedAt->text().trimmed();
    lab::FileStatement statement{.scale = m_scale->value(),
                                 .encoding = m_encoding->currentData().toString(),
                                 .bandpass = m_bandpass->value(),
                                 .geometry = m_geometry->value(),
                                 .uv = m_uv->value(),
                                 .instrument = m_instrument->text().trimmed(),
                                 .testedAt = QDateTime::fromString(date, Qt::ISODate)};
    if (!date.isEmpty() && !statement.testedAt.isValid()) {
        return fail(Error::Code::Input, tr("The date of testing is not a date."),
                    tr("Write it as 2026-03-14 or 2026-03-14 06:30."));
    }
    if (const auto method = fromKey<Method>(m_viewing->currentData().toString())) {
        const auto [light, observer] = lab::calculationOf(*method).viewing;
        statement.illuminant = light.illuminant();
        statement.observer = observer.standard();
    }
    return statement;
}

void ImportForm::askForViewing(bool ask) {
    m_form->setRowVisible(m_viewing, ask);
}

} // namespace chromapad::ui
