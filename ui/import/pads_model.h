#pragma once

#include "core/lab/evaluation/pad_result.h"
#include "core/lab/files/file_pads.h"

#include <QAbstractTableModel>
#include <QCache>

namespace chromapad::ui {

/// Of its first pieces only, since a pad of a whole chart would be slow on the window's thread.
[[nodiscard]] lab::PadResult previewOf(const Pad& pad);

/// The pads that a file would make, with a row for each side. Each is evaluated as it comes into view.
class PadsModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { SampleColumn, DateColumn, MachineColumn, GradeColumn, SideColumn, PiecesColumn, FirstFigureColumn };

    using QAbstractTableModel::QAbstractTableModel;

    /// Null for none.
    void setPads(std::shared_ptr<const lab::FilePads> pads);
    [[nodiscard]] std::size_t padOf(int row) const { return m_rows.at(static_cast<std::size_t>(row)).first; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    [[nodiscard]] QStringList cellsOf(int row) const;

    std::shared_ptr<const lab::FilePads> m_pads;
    std::vector<std::pair<std::size_t, Side>> m_rows;
    /// The colour, and the figures that the file gives.
    std::vector<Property> m_properties;
    mutable QCache<int, QStringList> m_cells{500};
};

} // namespace chromapad::ui
