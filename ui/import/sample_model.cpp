#include "ui/import/sample_model.h"

#include "core/model/presentation.h"
#include "ui/widgets/builders.h"

#include <QApplication>

#include <algorithm>

namespace chromapad::ui {
namespace {

QVariant alignmentOf(int column) {
    const bool isFigure = column >= SampleModel::LColumn && column <= SampleModel::BColumn;
    return QVariant::fromValue((isFigure ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

} // namespace

void SampleModel::setFile(std::shared_ptr<const exchange::SampleFile> file, const lab::Arrangement& arrangement) {
    beginResetModel();
    m_file = std::move(file);
    if (m_file) {
        arrange(arrangement);
    }
    endResetModel();
    emit placementsChanged();
}

void SampleModel::rearrange(const lab::Arrangement& arrangement) {
    if (m_file) {
        arrange(arrangement);
        announceAll();
        emit placementsChanged();
    }
}

void SampleModel::arrange(const lab::Arrangement& arrangement) {
    const bool sameRows = m_file->samples.size() == m_placements.size();
    // Only what the user has changed stays, since a word that is taught changes the rest.
    m_chosen.resize(sameRows ? m_chosen.size() : 0);
    m_chosen.resize(m_file->samples.size());
    std::vector<bool> used;
    if (std::ranges::any_of(m_chosen, &std::optional<bool>::has_value)) {
        used = lab::usedByDefault(*m_file);
        for (std::size_t row = 0; row < used.size(); ++row) {
            used[row] = m_chosen[row].value_or(used[row]);
        }
    }
    const std::vector<lab::Placement> before = std::exchange(m_arranged, lab::arrange(*m_file, arrangement, used));
    const std::vector<lab::Placement> edited = std::exchange(m_placements, m_arranged);
    for (std::size_t row = 0; sameRows && row < edited.size(); ++row) {
        if (edited[row].side != before[row].side || edited[row].sideIsStated != before[row].sideIsStated) {
            m_placements[row].side = edited[row].side;
            m_placements[row].sideIsStated = true;
        }
        if (edited[row].sample != before[row].sample || edited[row].moved) {
            m_placements[row].sample = edited[row].sample;
            m_placements[row].moved = true;
        }
    }
}

void SampleModel::setCalculation(const Calculation& calculation) {
    if (calculation != m_calculator.calculation()) {
        m_calculator = lab::Calculator(calculation);
        announceAll();
    }
}

void SampleModel::edit(const QModelIndexList& rows, const std::function<void(lab::Placement&)>& change) {
    for (const QModelIndex& row : rows) {
        lab::Placement& placement = m_placements.at(row.row());
        const bool wasUsed = placement.used;
        change(placement);
        if (placement.used != wasUsed) {
            m_chosen.at(row.row()) = placement.used;
        }
    }
    announceAll();
    emit placementsChanged();
}

void SampleModel::announceAll() {
    if (m_file) {
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
    }
}

int SampleModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !m_file ? 0 : static_cast<int>(m_placements.size());
}

int SampleModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant SampleModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::DisplayRole && orientation == Qt::Horizontal) {
        return QStringList{tr("In the file"), tr("Pad"), tr("Side"), "L*", "a*", "b*", "   " + tr("Conditions")}.at(
            section);
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant();
}

Qt::ItemFlags SampleModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    return flags.setFlag(Qt::ItemIsUserCheckable, index.column() == NameColumn)
        .setFlag(Qt::ItemIsEditable, index.column() == SampleColumn);
}

QString SampleModel::textOf(const QModelIndex& index) const {
    const exchange::Sample& sample = m_file->samples.at(index.row());
    const lab::Placement& placement = m_placements.at(index.row());
    switch (index.column()) {
    case NameColumn:
        return sample.name.isEmpty() ? QString::number(index.row() + 1) : sample.name.simplified();
    case SampleColumn:
        return placement.used ? placement.sample : tr("left out");
    case SideColumn:
        return placement.used ? labelOf(placement.side) : QString();
    case ConditionsColumn:
        return "   " + lab::knownConditions(m_file->seriesOf(sample).description.conditions);
    default:
        break;
    }
    const Measurement measurement = m_file->measurementOf(sample);
    const auto weighed = measurement.hasColour() ? m_calculator.weigh(measurement) : fail(Error());
    if (!weighed) {
        return "–";
    }
    const auto [lightness, a, b] = weighed->colour.lab;
    return shownNumber(std::array{lightness, a, b}.at(index.column() - LColumn), 2);
}

QVariant SampleModel::data(const QModelIndex& index, int role) const {
    const lab::Placement& placement = m_placements.at(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return textOf(index);
    case Qt::EditRole:
        return placement.sample;
    case Qt::ToolTipRole:
        return plainToolTip(textOf(index).trimmed());
    case Qt::CheckStateRole:
        return index.column() == NameColumn ? QVariant(placement.used ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column());
    case Qt::ForegroundRole:
        return placement.used ? QVariant() : QApplication::palette().brush(QPalette::PlaceholderText);
    default:
        return {};
    }
}

bool SampleModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    edit({index}, [&](lab::Placement& placement) {
        if (role == Qt::CheckStateRole) {
            placement.used = value.toInt() == Qt::Checked;
        } else {
            placement.sample = value.toString().trimmed();
        }
    });
    return true;
}

} // namespace chromapad::ui
