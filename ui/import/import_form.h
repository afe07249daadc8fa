#pragma once

#include "core/lab/files/file_import.h"
#include "core/lab/files/file_pads.h"
#include "ui/widgets/fields.h"

class QLineEdit;
class QSpinBox;

namespace chromapad::ui {

/// How to group a file's rows, and what the file cannot say about itself.
class ImportForm final : public QWidget {
    Q_OBJECT

public:
    ImportForm();

    [[nodiscard]] lab::Arrangement arrangement() const;
    /// Fails if the date cannot be read.
    [[nodiscard]] Result<lab::FileStatement> statement() const;

    /// For XYZ or CIELAB without spectra.
    void askForViewing(bool ask);

signals:
    void arrangementChanged();
    void statementChanged();

private:
    QFormLayout* m_form;
    QLineEdit* m_sample;
    TermBox<lab::Grouping>* m_grouping;
    QSpinBox* m_count;
    TermBox<lab::Sides>* m_sides;
    QComboBox* m_viewing;
    TermBox<exchange::Scale>* m_scale;
    QLineEdit* m_testedAt;
    QLineEdit* m_instrument;
    TermBox<Geometry>* m_geometry;
    TermBox<UvMode>* m_uv;
    TermBox<BandpassState>* m_bandpass;
    QComboBox* m_encoding;
};

} // namespace chromapad::ui
