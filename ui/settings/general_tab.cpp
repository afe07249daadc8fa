#include "ui/settings/general_tab.h"

#include "core/lab/reports/letterhead.h"
#include "ui/control/pad_session.h"
#include "ui/pads/method_box.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/theme.h"

#include <QBuffer>
#include <QFileDialog>
#include <QFormLayout>
#include <QImageReader>
#include <QLineEdit>
#include <QPushButton>

namespace chromapad::ui {
namespace {

using lab::Workstation;

QLineEdit* makeLetterheadLine(const char* name, const QString& placeholder = {}) {
    QLineEdit* line = makeLine(name, placeholder);
    line->setMaxLength(200);
    return line;
}

QLineEdit* makePathLine(const char* name, const QString& path) {
    QLineEdit* line = makeLine(name);
    line->setText(QDir::toNativeSeparators(path));
    line->setReadOnly(true);
    return line;
}

/// Every report embeds the logo, so it is brought down to what the page can show.
Result<QByteArray> logoFrom(const QString& path) {
    const QSize largest(700, 280);
    QImageReader reader(path);
    reader.setAutoTransform(true);
    if (reader.format() == "svg") {
        reader.setScaledSize(reader.size().scaled(largest, Qt::KeepAspectRatio));
    }
    QImage image = reader.read();
    if (image.isNull()) {
        return fail(Error::Code::Input,
                    GeneralTab::tr("%1 cannot be read as a picture: %2.")
                        .arg(QDir::toNativeSeparators(path), reader.errorString()),
                    GeneralTab::tr("Choose a PNG, JPEG or SVG file."));
    }
    if (image.width() > largest.width() || image.height() > largest.height()) {
        // Qt 6.4 can crash while smoothing a picture that has a palette.
        image =
            image.convertToFormat(QImage::Format_ARGB32).scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer png;
    png.open(QIODevice::WriteOnly);
    image.save(&png, "PNG");
    return png.data();
}

} // namespace

GeneralTab::GeneralTab(LabClient& client, const PadSession& session, Workstation workstation)
    : m_client(client), m_session(session), m_workstation(std::move(workstation)),
      m_name(makeLetterheadLine("laboratoryName")),
      m_address(makeLetterheadLine("address", tr("Street, town, country"))),
      m_place(makeLetterheadLine("place", tr("Every report must state it"))), m_logo(makeLabel({}, "muted")),
      m_removeLogo(makeButton(tr("Remove"), "removeLogo")), m_paperSize(new TermBox<PaperSize>("paperSize")),
      m_reportLanguage(new TermBox<Language>("reportLanguage")),
      m_database(makePathLine("database", m_workstation.databasePath())),
      m_reportFolder(makePathLine("reportFolder", m_workstation.reportFolder())),
      m_outcome(makeWrappingLabel(tr("Each change is saved as you leave its field."), "muted")) {
    setObjectName("generalTab");
    m_outcome->setObjectName("outcome");
    auto* column = new QVBoxLayout;
    column->addWidget(makeLaboratoryCard());
    column->addWidget(makeWorkstationCard());
    column->addWidget(m_outcome);
    column->addStretch();
    auto* row = new QHBoxLayout;
    row->setContentsMargins(16, 12, 16, 12);
    row->setSpacing(10);
    row->addLayout(column, 3);
    row->addStretch(1);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(makeScrolling(row));
    setFocusProxy(m_name);
    connect(&client, &LabClient::opened, this, &GeneralTab::loadLetterhead);
}

QWidget* GeneralTab::makeLaboratoryCard() {
    for (const auto& [line, field] : {std::pair(m_name, &Letterhead::name), std::pair(m_address, &Letterhead::address),
                                      std::pair(m_place, &Letterhead::place)}) {
        connect(line, &QLineEdit::editingFinished, this, [this, edited = line, member = field] {
            if (edited->isModified()) {
                edited->setModified(false);
                changeLetterhead(
                    [member, text = edited->text().trimmed()](Letterhead& letterhead) { letterhead.*member = text; },
                    edited);
            }
        });
    }
    connect(m_paperSize, &QComboBox::activated, this, [this] {
        changeLetterhead([size = m_paperSize->value()](Letterhead& letterhead) { letterhead.paperSize = size; });
    });
    connect(m_reportLanguage, &QComboBox::activated, this, [this] {
        changeLetterhead(
            [language = m_reportLanguage->value()](Letterhead& letterhead) { letterhead.language = language; });
    });
    connect(m_removeLogo, &QPushButton::clicked, this,
            [this] { changeLetterhead([](Letterhead& letterhead) { letterhead.logoPng.clear(); }); });
    QPushButton* chooseLogo = makeButton(tr("Choose…"), "chooseLogo");
    connect(chooseLogo, &QPushButton::clicked, this, [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(this, tr("Logo"), {}, tr("Pictures (*.png *.jpg *.jpeg *.svg)"));
            !path.isEmpty()) {
            useLogo(path);
        }
    });
    m_logo->setFixedHeight(44);
    displayLogo({});

    QFormLayout* form = makeForm();
    addFormRow(form, tr("Name"), {m_name});
    addFormRow(form, tr("Address"), {m_address});
    addFormRow(form, tr("Place of testing"), {m_place});
    addFormRow(form, tr("Logo"), {m_logo, chooseLogo, m_removeLogo});
    m_reportLanguage->setAccessibleName(tr("Language of reports"));
    m_reportLanguage->setMinimumWidth(200);
    addFormRow(form, tr("Paper and language"), {m_paperSize, m_reportLanguage});
    return makeFormCard(tr("The laboratory, as its reports present it"), form);
}

QWidget* GeneralTab::makeWorkstationCard() {
    QPushButton* chooseServer = makeButton(tr("Server…"), "chooseServer");
    connect(chooseServer, &QPushButton::clicked, this, [this] {
        askForText(this,
                   {.title = tr("Which PostgreSQL database?"),
                    .explanation = tr("Write it as postgresql://USER@HOST/DATABASE, and keep the password in "
                                      "PostgreSQL's password file. The manual has the set-up."),
                    .acceptText = tr("Connect")},
                   [this](const QString& address) {
                       useDatabase(address.contains("://") ? address : "postgresql://" + address);
                   });
    });
    QPushButton* chooseDatabase = makeButton(tr("File…"), "chooseDatabase");
    connect(chooseDatabase, &QPushButton::clicked, this, [this] {
        const QString path =
            QFileDialog::getSaveFileName(this, tr("Open or create a database"), m_workstation.databasePath(),
                                         tr("Databases (*.db)"), nullptr, QFileDialog::DontConfirmOverwrite);
        if (!path.isEmpty()) {
            useDatabase(path);
        }
    });
    QPushButton* chooseFolder = makeButton(tr("Choose…"), "chooseFolder");
    connect(chooseFolder, &QPushButton::clicked, this, [this] {
        if (const QString path =
                QFileDialog::getExistingDirectory(this, tr("Folder for reports"), m_workstation.reportFolder());
            !path.isEmpty()) {
            saveSetting(Workstation::reportFolderKey, path);
            m_reportFolder->setText(QDir::toNativeSeparators(m_workstation.reportFolder()));
        }
    });

    auto* appearance = new TermBox<Appearance>("appearance");
    appearance->setValue(appearanceOf(m_workstation));
    connect(appearance, &QComboBox::activated, this, [this, appearance] {
        saveSetting(appearanceKey, keyOf(appearance->value()));
        appearance->setValue(appearanceOf(m_workstation));
        applyTheme(appearance->value());
    });

    auto* language = new TermBox<Language>("language");
    language->insertItem(0, capitalised(labelOf(Appearance::System)), QString());
    const auto displayLanguage = [this, language] {
        language->setCurrentIndex(
            std::max(0, language->findData(m_workstation.value(Workstation::languageKey).toString())));
    };
    displayLanguage();
    connect(language, &QComboBox::activated, this, [this, language, displayLanguage] {
        if (saveSetting(Workstation::languageKey, language->currentData().toString())) {
            m_outcome->setText(m_outcome->text() + u' ' + tr("The language changes when Chromapad is started again."));
        }
        displayLanguage();
    });
    auto* method = new MethodBox;
    method->setValue(m_workstation.method());
    connect(method, &QComboBox::activated, this, [this, method] {
        saveSetting(Workstation::methodKey, keyOf(method->value()));
        method->setValue(m_workstation.method());
    });

    QFormLayout* form = makeForm();
    addFormRow(form, tr("Method without a grade"), {method});
    addFormRow(form, tr("Database"), {m_database, chooseDatabase, chooseServer});
    addFormRow(form, tr("Copies of reports"), {m_reportFolder, chooseFolder});
    addFormRow(form, tr("Appearance"), {appearance});
    addFormRow(form, tr("Language"), {language});
    return makeFormCard(tr("This workstation"), form);
}

void GeneralTab::useLogo(const QString& path) {
    m_client.runFileJob([path] { return logoFrom(path); }, this,
                        [this](const Result<QByteArray>& png) {
                            png ? changeLetterhead(
                                      [bytes = *png](Letterhead& letterhead) { letterhead.logoPng = bytes; })
                                : displayOutcome(fail(png.error()));
                        });
}

void GeneralTab::useDatabase(const QString& path) {
    if (m_session.state() != PadSession::State::NoPad) {
        return displayOutcome(fail(Error::Code::Input, tr("A pad is being measured."),
                                   tr("Finish it or set it aside, then change the database.")));
    }
    if (const auto safe = Workstation::checkDatabasePath(path); !safe) {
        return displayOutcome(safe);
    }
    m_client.open(path, m_workstation.operatorName(), [this, path](const Result<void>& opened) {
        if (!opened) {
            return displayOutcome(opened);
        }
        m_database->setText(QDir::toNativeSeparators(path));
        saveSetting(Workstation::databaseKey, path);
    });
}

void GeneralTab::loadLetterhead() {
    m_client.run([](lab::Laboratory& laboratory) { return lab::letterhead(laboratory); }, this,
                 [this](const Result<Letterhead>& letterhead) {
                     if (!letterhead) {
                         return displayOutcome(fail(letterhead.error()));
                     }
                     for (const auto& [line, text] :
                          {std::pair(m_name, letterhead->name), std::pair(m_address, letterhead->address),
                           std::pair(m_place, letterhead->place)}) {
                         if (!line->isModified()) {
                             line->setText(text);
                         }
                     }
                     m_paperSize->setValue(letterhead->paperSize);
                     m_reportLanguage->setValue(letterhead->language);
                     displayLogo(letterhead->logoPng);
                 });
}

void GeneralTab::changeLetterhead(const std::function<void(Letterhead&)>& change, QLineEdit* edited) {
    m_client.run([change](lab::Laboratory& laboratory) { return lab::changeLetterhead(laboratory, change); }, this,
                 [this, edited](const Result<Letterhead>& saved) {
                     if (saved) {
                         displayLogo(saved->logoPng);
                         return displayOutcome({});
                     }
                     Error error = saved.error();
                     if (edited != nullptr && error.code != Error::Code::NotPermitted) {
                         edited->setModified(true);
                         error.remedy += u' ' + tr("Your text is not saved until you press Enter in its field.");
                     }
                     displayOutcome(fail(error));
                     // Whatever else was refused must not stand there as if it were saved.
                     loadLetterhead();
                 });
}

void GeneralTab::displayLogo(const QByteArray& png) {
    QPixmap logo;
    m_removeLogo->setEnabled(logo.loadFromData(png));
    if (logo.isNull()) {
        return m_logo->setText(tr("No logo"));
    }
    logo =
        logo.scaled(QSize(220, m_logo->height()) * devicePixelRatio(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    logo.setDevicePixelRatio(devicePixelRatio());
    m_logo->setPixmap(logo);
}

bool GeneralTab::saveSetting(const char* key, const QString& value) {
    const Result<void> saved = m_workstation.setValues({{key, value}});
    displayOutcome(saved);
    return saved.has_value();
}

void GeneralTab::displayOutcome(const Result<void>& outcome) {
    m_outcome->setText(outcome ? tr("Saved.") : outcome.error().message());
    setRole(m_outcome, outcome ? "muted" : "warning");
}

void GeneralTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    loadLetterhead();
}

} // namespace chromapad::ui
