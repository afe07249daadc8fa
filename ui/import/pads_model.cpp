#include "ui/import/pads_model.h"

#include "core/model/presentation.h"

#include <algorithm>
#include <set>

namespace chromapad::ui {
namespace {

QVariant padCellAlignment(int column) {
    return QVariant::fromValue((column >= PadsModel::PiecesColumn ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

QString piecesText(const std::vector<const Reading*>& pieces) {
    const int count = lab::piecesBehind(pieces);
    if (pieces.front()->measurement.meanOf) {
        return count > 0 ? PadsModel::tr("mean of %1").arg(count) : PadsModel::tr("mean");
    }
    std::size_t readings = 0;
    for (const Reading* piece : pieces) {
        readings += 1 + piece->companions.size();
    }
    return readings == pieces.size() ? QString::number(count)
                                     : PadsModel::tr("%1 (%2 readings)").arg(count).arg(readings);
}

} // namespace

lab::PadResult previewOf(const Pad& pad) {
    constexpr std::ptrdiff_t mostPieces = 1000;
    Pad shown{.details = pad.details, .status = pad.status, .source = pad.source};
    shown.readings.assign(pad.readings.begin(), pad.readings.begin() + std::min(mostPieces, std::ssize(pad.readings)));
    return *lab::evaluate(std::move(shown));
}

void PadsModel::setPads(std::shared_ptr<const lab::FilePads> pads) {
    beginResetModel();
    m_pads = std::move(pads);
    m_rows.clear();
    m_cells.clear();
    std::set<Property> properties{Property::L, Property::A, Property::B};
    for (std::size_t pad = 0; m_pads && pad < m_pads->pads.size(); ++pad) {
        std::set<Side> sides;
        for (const Reading& piece : m_pads->pads[pad].readings) {
            sides.insert(piece.side);
            for (const Reading* reading : piece.withCompanions()) {
                std::ranges::for_each(reading->measurement.figures,
                                      [&properties](const auto& figure) { properties.insert(figure.first); });
            }
        }
        std::ranges::for_each(sides, [this, pad](Side side) { m_rows.emplace_back(pad, side); });
    }
    m_properties.assign(properties.begin(), properties.end());
    endResetModel();
}

int PadsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int PadsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FirstFigureColumn + static_cast<int>(m_properties.size());
}

QVariant PadsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal) {
        return role == Qt::TextAlignmentRole ? padCellAlignment(section) : QVariant();
    }
    return section < FirstFigureColumn
               ? QStringList{tr("Pad"), tr("Date"), tr("Machine"), tr("Grade"), tr("Side"), tr("Pieces")}.at(section)
               : nameOf(m_properties.at(static_cast<std::size_t>(section - FirstFigureColumn)));
}

QStringList PadsModel::cellsOf(int row) const {
    const auto [index, side] = m_rows.at(static_cast<std::size_t>(row));
    const Pad& pad = m_pads->pads[index];
    const QDateTime date = pad.sampledAt();
    QStringList cells{pad.details.sample,  date.isValid() ? localText(date) : tr("day of import"),
                      pad.details.machine, pad.details.grade,
                      labelOf(side),       piecesText(pad.counted(side))};
    const lab::PadResult result = previewOf(pad);
    const lab::SideResult* ofSide = result.pad.readings.size() == pad.readings.size() ? result.side(side) : nullptr;
    for (const Property property : m_properties) {
        const lab::PropertyResult* found = ofSide != nullptr ? ofSide->property(property) : nullptr;
        cells.append(found != nullptr && found->estimate ? shownNumber(found->estimate->mean, 2) : QString("–"));
    }
    return cells;
}

QVariant PadsModel::data(const QModelIndex& index, int role) const {
    if (role != Qt::DisplayRole) {
        return role == Qt::TextAlignmentRole ? padCellAlignment(index.column()) : QVariant();
    }
    if (!m_cells.contains(index.row())) {
        m_cells.insert(index.row(), new QStringList(cellsOf(index.row())));
    }
    return m_cells[index.row()]->at(index.column());
}

} // namespace chromapad::ui
