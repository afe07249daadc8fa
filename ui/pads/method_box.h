#pragma once

#include "core/lab/evaluation/iso5631_parts.h"
#include "ui/widgets/fields.h"

namespace chromapad::ui {

/// The parts of ISO 5631, each with its illuminant and observer.
class MethodBox final : public TermBox<Method> {
public:
    MethodBox() : TermBox("method") {
        for (const Term<Method>& term : termsOf(Method{})) {
            setItemText(findData(keyOf(term.value)),
                        QString("%1 (%2)").arg(labelOf(term.value), lab::calculationOf(term.value).viewingName()));
        }
    }
};

} // namespace chromapad::ui
