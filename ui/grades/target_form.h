#pragma once

#include "core/model/error.h"
#include "core/model/specification.h"
#include "ui/widgets/fields.h"

#include <QWidget>

#include <array>

class QLineEdit;

namespace chromapad::ui {

class LabClient;

/// A grade's target: typed, or taken from a pad or a file.
class TargetForm final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TargetForm)
public:
    TargetForm(LabClient& client, const Target& target, Method method);

    void setMethod(Method method);
    void takeFromFile(const QString& path);
    /// Fails for an incomplete colour, and for figures that were given for another method's illuminant.
    [[nodiscard]] Result<Target> target() const;

private:
    void askForPad();
    void take(const Result<Target>& target);
    void display(const Target& target);

    LabClient& m_client;
    /// For where it came from, until a figure is typed over it.
    Target m_taken;
    Method m_method;
    Method m_figuresAreFor;
    /// L*, a* and b* of the top side, then of the wire side.
    std::array<QLineEdit*, 6> m_figures{};
    TermBox<Geometry>* m_geometry;
    TermBox<UvMode>* m_uv;
    LineLabel* m_source;
};

} // namespace chromapad::ui
