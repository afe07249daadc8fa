#pragma once

#include "core/exchange/layout/survey.h"

#include <QWidget>

class QPushButton;
class QTableWidget;

namespace chromapad::ui {

/// A file's words with their meanings, and the labels that head no column with their roles.
class WordView final : public QWidget {
    Q_OBJECT

public:
    using Meanings = std::vector<std::pair<QString, exchange::Meaning>>;

    WordView();

    void display(const exchange::Survey& survey);
    /// Those that are not understood.
    [[nodiscard]] int openWords() const { return m_open; }
    /// For a word that the reader has not asked about, such as that for a mean.
    void askForWord(const QStringList& suggestions);

signals:
    void taught(const chromapad::ui::WordView::Meanings& meanings);
    void roleChosen(const QString& label, const chromapad::exchange::ColumnRole& role);
    void anotherWordWanted();

private:
    void addRow(const QString& text, QWidget* choice, const QString& remark);
    void addWord(const exchange::Survey::Word& word);

    QTableWidget* m_table;
    QPushButton* m_accept;
    Meanings m_proposals;
    int m_open = 0;
};

} // namespace chromapad::ui
