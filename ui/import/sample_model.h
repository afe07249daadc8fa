#pragma once

#include "core/lab/evaluation/calculator.h"
#include "core/lab/files/file_pads.h"

#include <QAbstractTableModel>

namespace chromapad::ui {

/// A file's samples, each with the pad and side that it goes to. Those two can be edited, and a row left out.
class SampleModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { NameColumn, SampleColumn, SideColumn, LColumn, AColumn, BColumn, ConditionsColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// Null for none. Changes made to single rows stay if the file has as many as before.
    void setFile(std::shared_ptr<const exchange::SampleFile> file, const lab::Arrangement& arrangement);
    void rearrange(const lab::Arrangement& arrangement);
    void setCalculation(const Calculation& calculation);
    /// Applies `change` to each of these rows.
    void edit(const QModelIndexList& rows, const std::function<void(lab::Placement&)>& change);

    [[nodiscard]] const std::shared_ptr<const exchange::SampleFile>& file() const { return m_file; }
    [[nodiscard]] const std::vector<lab::Placement>& placements() const { return m_placements; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void placementsChanged();

private:
    [[nodiscard]] QString textOf(const QModelIndex& index) const;
    void arrange(const lab::Arrangement& arrangement);
    void announceAll();

    std::shared_ptr<const exchange::SampleFile> m_file;
    std::vector<lab::Placement> m_placements;
    /// As the form alone would have them.
    std::vector<lab::Placement> m_arranged;
    /// Whether the user has ticked each row, or left it out.
    std::vector<std::optional<bool>> m_chosen;
    /// Colours are computed as rows come into view.
    mutable lab::Calculator m_calculator{{}};
};

} // namespace chromapad::ui
