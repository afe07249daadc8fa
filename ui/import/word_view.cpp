#include "ui/import/word_view.h"

#include "ui/import/role_menu.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>

#include <algorithm>

namespace chromapad::ui {
namespace {

using exchange::Meaning;
using exchange::Survey;

/// Any word may also say what kind of row it stands in.
QComboBox* makeMeanings(const QString& word, const std::optional<Meaning>& kind) {
    QComboBox* box = makeChoice("meaning", word);
    box->setPlaceholderText(WordView::tr("Choose…"));
    box->setMaxVisibleItems(25);
    for (const Meaning& meaning : exchange::allMeanings()) {
        if (!kind || meaning.index() == kind->index() || std::holds_alternative<exchange::RowKind>(meaning)) {
            box->addItem(exchange::labelOfMeaning(meaning), exchange::keyOfMeaning(meaning));
        }
    }
    ignoreWheel(box);
    return box;
}

std::optional<Meaning> meaningIn(const QComboBox* box) {
    return exchange::meaningOfKey(box->currentData().toString());
}

} // namespace

WordView::WordView()
    : m_table(new QTableWidget(0, 3)), m_accept(makeButton(tr("Accept the &proposals"), "acceptProposals", "small")) {
    m_table->setObjectName("fileWords");
    m_table->setAccessibleName(tr("The file's words"));
    styleAsRows(m_table);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setHorizontalHeaderLabels({tr("In the file"), tr("Means"), QString()});
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->verticalHeader()->setDefaultSectionSize(m_accept->sizeHint().height() + 4);
    m_table->setColumnWidth(0, 200);
    m_table->setColumnWidth(1, 260);
    QPushButton* another = makeButton(tr("&Another word…"), "anotherWord", "small");
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {another, m_accept}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_table, 1);
    column->addLayout(buttons);
    connect(another, &QPushButton::clicked, this, &WordView::anotherWordWanted);
    connect(m_accept, &QPushButton::clicked, this, [this] { emit taught(Meanings(m_proposals)); });
}

void WordView::addRow(const QString& text, QWidget* choice, const QString& remark) {
    const int row = m_table->rowCount();
    m_table->insertRow(row);
    m_table->setItem(row, 0, new QTableWidgetItem(text.isEmpty() ? tr("(an empty cell)") : text));
    m_table->setCellWidget(row, 1, choice);
    m_table->setItem(row, 2, new QTableWidgetItem(remark));
}

void WordView::addWord(const Survey::Word& word) {
    const bool isOfAnyKind = std::holds_alternative<exchange::RowKind>(word.kind);
    QComboBox* box = makeMeanings(word.text, isOfAnyKind ? std::nullopt : std::optional(word.kind));
    box->setCurrentIndex(word.meaning ? box->findData(exchange::keyOfMeaning(*word.meaning)) : -1);
    connect(box, &QComboBox::currentIndexChanged, this, [this, box, text = word.text] {
        emit taught({{text, *meaningIn(box)}});
    });
    QString remark;
    if (!word.meaning) {
        ++m_open;
        remark =
            word.proposal ? tr("Proposed: %1").arg(exchange::labelOfMeaning(*word.proposal)) : tr("Not understood");
    }
    if (!word.meaning && word.proposal) {
        m_proposals.emplace_back(word.text, *word.proposal);
    }
    addRow(word.text, box, remark);
}

void WordView::display(const Survey& survey) {
    const int focused = m_table->isAncestorOf(focusWidget()) ? m_table->currentRow() : -1;
    m_table->setRowCount(0);
    m_proposals.clear();
    m_open = 0;
    std::ranges::for_each(survey.words, [this](const Survey::Word& word) { addWord(word); });
    for (const auto& [text, meaning] : survey.layout.words) {
        const auto isListed = [&taughtText = text](const Survey::Word& word) {
            return exchange::Layout::isSameWord(word.text, taughtText);
        };
        if (std::ranges::none_of(survey.words, isListed)) {
            addWord({.text = text, .kind = exchange::RowKind::Piece, .meaning = meaning});
        }
    }
    for (const Survey::Column& label : survey.labels) {
        QPushButton* button = makeButton(label.role.label(), "labelRole", "small");
        button->setAccessibleName(label.heading);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, button, label] {
            QMenu* menu = makeRoleMenu(this, label.role, [this, label](const exchange::ColumnRole& role) {
                emit roleChosen(label.heading, role);
            });
            menu->setAttribute(Qt::WA_DeleteOnClose);
            menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
        });
        addRow(label.heading, button, {});
    }
    m_accept->setVisible(!m_proposals.empty());
    if (QWidget* again = m_table->cellWidget(focused, 1)) {
        m_table->setCurrentCell(focused, 1);
        again->setFocus();
    }
}

void WordView::askForWord(const QStringList& suggestions) {
    auto* dialog = new FormDialog(this, "wordDialog", tr("What does the word mean?"), tr("Teach"));
    QComboBox* word = makeNameBox("word", tr("As the file writes it"));
    offerNames(word, suggestions);
    word->setEditText(suggestions.value(0));
    QComboBox* meanings = makeMeanings(tr("Means"), std::nullopt);
    QFormLayout* form = makeForm();
    form->addRow(tr("In the file"), word);
    form->addRow(tr("Means"), meanings);
    dialog->body()->addWidget(
        makeWrappingLabel(tr("It counts in a cell, in the name of a row or a sheet, and in a label.")));
    dialog->body()->addLayout(form);
    dialog->setCheck([word, meanings] {
        return word->currentText().trimmed().isEmpty() || !meaningIn(meanings) ? tr("Give the word and its meaning.")
                                                                               : QString();
    });
    connect(dialog, &QDialog::accepted, this, [this, word, meanings] {
        emit taught({{word->currentText(), *meaningIn(meanings)}});
    });
    word->setFocus();
    dialog->open();
}

} // namespace chromapad::ui
