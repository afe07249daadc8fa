#pragma once

#include "core/model/pad.h"

#include <QWidget>

namespace chromapad::ui {

struct Catalogue;

enum class DetailsFor {
    /// Offers to carry some details over to the next pads.
    PadBeingMeasured,
    IncompletePad,
    /// Asks why.
    CompletePad,
    /// Without the sample, which the import decides for each.
    ImportedPads,
};

struct EditedDetails {
    PadDetails details;
    QString reason;
    bool keepForNextPads = false;
};

void editDetails(QWidget* parent, const Catalogue& catalogue, const EditedDetails& initial, DetailsFor purpose,
                 const std::function<void(const EditedDetails&)>& accepted);

/// "ISO 5631-2 · PM 1 · Office 80 · conditioning not recorded · whitening agent: yes"
[[nodiscard]] QString detailsSummary(const PadDetails& details);

} // namespace chromapad::ui
