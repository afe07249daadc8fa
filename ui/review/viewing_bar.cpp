#include "ui/review/viewing_bar.h"

#include "core/exchange/curve_file.h"
#include "core/lab/admin/lamps.h"
#include "ui/control/lab_client.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/prompts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QPushButton>

namespace chromapad::ui {

using colorimetry::Observer;
using lab::Laboratory;

namespace {

constexpr int lampNameRole = Qt::UserRole + 1;

} // namespace

ViewingBar::ViewingBar(LabClient& client) : m_client(client), m_light(new QComboBox), m_observer(new QComboBox) {
    setObjectName("viewingBar");
    m_light->setObjectName("light");
    m_light->setAccessibleName(tr("Illuminant or lamp"));
    m_light->setFixedWidth(160);
    m_light->setMaxVisibleItems(26);
    m_light->addItem({});
    for (const colorimetry::Illuminant illuminant : colorimetry::allIlluminants()) {
        const int index = static_cast<int>(m_lights.size());
        m_light->addItem(QString::fromStdString(m_lights.emplace_back(illuminant).name()), index);
    }
    m_firstLampEntry = m_light->count();
    m_observer->setObjectName("observer");
    m_observer->setAccessibleName(tr("Observer"));
    m_observer->setFixedWidth(136);
    m_observer->addItems({{}, "2°", "10°"});
    setMethodViewing({});

    addAction(tr("Load a &lamp…"), this, [this] {
        if (const QString path = QFileDialog::getOpenFileName(this, tr("A table of nm and power")); !path.isEmpty()) {
            loadLamp(path);
        }
    });
    QAction* remove = addAction(tr("Re&move this lamp…"), this, &ViewingBar::removeLamp);
    remove->setObjectName("removeLamp");
    remove->setEnabled(false);
    QPushButton* lamps = makeButton(tr("Lamps"), "lamps");
    lamps->setMenu(new QMenu(lamps));
    lamps->menu()->addActions(actions());

    QLabel* label = makeLabel(tr("View &under"), "muted");
    label->setBuddy(m_light);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{label, m_light, m_observer, lamps}) {
        row->addWidget(widget);
    }
    connect(m_light, &QComboBox::currentIndexChanged, this, [this, remove] {
        remove->setEnabled(!chosenLamp().isEmpty());
        emit changed();
    });
    connect(m_observer, &QComboBox::currentIndexChanged, this, &ViewingBar::changed);
}

CalculationChoice ViewingBar::choice() const {
    CalculationChoice choice;
    if (m_light->currentData().isValid()) {
        choice.light = m_lights.at(m_light->currentData().toUInt());
    }
    if (m_observer->currentIndex() > 0) {
        choice.observer = m_observer->currentIndex() == 1 ? Observer::Cie1931 : Observer::Cie1964;
    }
    return choice;
}

void ViewingBar::setMethodViewing(const colorimetry::Viewing& viewing) {
    m_light->setItemText(0, tr("%1 (method)").arg(QString::fromStdString(viewing.light.name())));
    m_observer->setItemText(0, tr("%1 (method)").arg(QString::fromStdString(viewing.observer.name())));
}

QString ViewingBar::chosenLamp() const {
    return m_light->currentData(lampNameRole).toString();
}

void ViewingBar::loadLamp(const QString& path) {
    m_client.runFileJob([path] { return exchange::readLampFile(path); }, this,
                        [this](const Result<Lamp>& lamp) {
                            if (!lamp) {
                                return showError(this, lamp.error());
                            }
                            const auto keep = [this, lamp = *lamp] {
                                m_client.run([lamp](Laboratory& laboratory) { return lab::keepLamp(laboratory, lamp); },
                                             this,
                                             [this, name = lamp.name](const Result<void>& kept) {
                                                 kept ? reloadLamps(name) : showError(this, kept.error());
                                             });
                            };
                            if (m_light->findData(lamp->name, lampNameRole) < 0) {
                                return keep();
                            }
                            confirm(this, tr("Replace this lamp?"),
                                    tr("There is a lamp “%1” already. To keep both, rename the file.").arg(lamp->name),
                                    tr("Replace"), keep);
                        });
}

void ViewingBar::removeLamp() {
    const QString name = chosenLamp();
    confirm(this, tr("Remove this lamp?"),
            tr("“%1” will be gone from every workstation. No pad or report depends on it.").arg(name), tr("Remove"),
            [this, name] {
                m_client.run([name](Laboratory& laboratory) { return lab::removeLamp(laboratory, name); }, this,
                             [this](const Result<void>& removed) {
                                 removed ? reloadLamps({}) : showError(this, removed.error());
                             });
            });
}

void ViewingBar::reloadLamps(const QString& chosen) {
    const auto fill = [this, chosen](const Result<std::vector<Lamp>>& lamps) {
        // The page that holds this bar reports a database that cannot be read.
        if (!lamps) {
            return;
        }
        const QString wanted = chosen.isEmpty() ? chosenLamp() : chosen;
        int entry = wanted.isEmpty() ? m_light->currentIndex() : 0;
        QSignalBlocker blocker(m_light);
        m_light->model()->removeRows(m_firstLampEntry, m_light->count() - m_firstLampEntry);
        m_lights.erase(m_lights.begin() + std::ssize(colorimetry::allIlluminants()), m_lights.end());
        for (const Lamp& lamp : *lamps) {
            const auto light = lamp.light();
            entry = lamp.name == wanted ? m_light->count() : entry;
            // One that this version cannot use can still be chosen, to be removed.
            m_light->addItem(light ? QString::fromStdString(light->name()) : tr("%1 (unusable)").arg(lamp.name),
                             light ? QVariant(static_cast<int>(m_lights.size())) : QVariant());
            m_light->setItemData(m_light->count() - 1, lamp.name, lampNameRole);
            if (light) {
                m_lights.push_back(*light);
            }
        }
        if (!wanted.isEmpty()) {
            // So that changed() follows even if the entry is the same, since its lamp may be another.
            m_light->setCurrentIndex(-1);
        }
        blocker.unblock();
        m_light->setCurrentIndex(entry);
    };
    m_client.run([](Laboratory& laboratory) { return lab::lamps(laboratory); }, this, fill);
}

void ViewingBar::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    reloadLamps({});
}

} // namespace chromapad::ui
