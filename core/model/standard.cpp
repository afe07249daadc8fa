#include "core/model/standard.h"

#include "core/model/presentation.h"

namespace chromapad {
namespace {

struct StandardsText {
    Q_DECLARE_TR_FUNCTIONS(Standards)
};

QString deviationText(const StandardReading& reading, UvMode uv) {
    const QString figure = shownNumber(*reading.deviation, 2);
    switch (reading.standard.kind) {
    case Standard::Kind::BlackCavity:
        return StandardsText::tr("up to %1 % from nominal").arg(figure);
    case Standard::Kind::FluorescentReference:
    case Standard::Kind::Tablet:
        return (uv == UvMode::AdjustedToC ? StandardsText::tr("brightness off by %1")
                                          : StandardsText::tr("whiteness off by %1"))
            .arg(figure);
    default:
        return "ΔE*ab " + figure;
    }
}

} // namespace

bool Standard::hasExpired(const QDateTime& at) const {
    return expiresOn.isValid() && at.toUTC().date() > expiresOn;
}

double Standard::checkLimit() const {
    // The cavity's is that of ISO 5631-2, clause 5. It gives none for the others, so those are our own.
    if (kind == Kind::BlackCavity) {
        return limit.value_or(0.2);
    }
    return limit.value_or(kind == Kind::Tablet ? 0.5 : 0.15);
}

QString Standard::valuesDescription() const {
    QStringList parts;
    if (spectrum) {
        parts << StandardsText::tr("spectrum, %1 to %2 nm").arg(spectrum->grid().first()).arg(spectrum->grid().last());
    }
    if (whiteness) {
        parts << StandardsText::tr("whiteness %1").arg(shownNumber(*whiteness, 2));
    }
    if (brightness) {
        parts << StandardsText::tr("brightness %1 %").arg(shownNumber(*brightness, 2));
    }
    if (kind == Kind::BlackCavity) {
        parts << StandardsText::tr("nominal %1 %").arg(shownNumber(nominal.value_or(0), 2));
    }
    if (!isReference()) {
        parts << StandardsText::tr("limit %1").arg(shownNumber(checkLimit(), 2));
    }
    return parts.join(", ");
}

const StandardReading* Verification::readingOf(Standard::Kind standard) const {
    for (const StandardReading& reading : readings) {
        if (reading.standard.kind == standard) {
            return &reading;
        }
    }
    return nullptr;
}

QStringList Verification::summary() const {
    QStringList lines{(passed ? StandardsText::tr("%1 passed") : StandardsText::tr("%1 failed")).arg(labelOf(kind))};
    if (instrument.isSimulated()) {
        lines.front() += StandardsText::tr(" (simulated)");
    }
    if (kind == Kind::UvAdjustment) {
        lines << Conditions{.optics = optics}.uvDescription();
    }
    for (const StandardReading& reading : readings) {
        QString finding = reading.deviation ? deviationText(reading, optics.uv) : StandardsText::tr("values assigned");
        if (reading.limit) {
            finding =
                (reading.isWithinLimit() ? StandardsText::tr("%1, within %2") : StandardsText::tr("%1, OUTSIDE %2"))
                    .arg(finding, shownNumber(*reading.limit, 2));
        } else if (reading.deviation) {
            finding = StandardsText::tr("%1 before the correction").arg(finding);
        }
        lines << StandardsText::tr("%1 “%2”: %3").arg(labelOf(reading.standard.kind), reading.standard.name, finding);
    }
    return lines;
}

std::span<const Term<Standard::Kind>> termsOf(Standard::Kind /*tag*/) {
    using Kind = Standard::Kind;
    static constexpr Term<Kind> terms[] = {
        {Kind::Reference, "reference", QT_TRANSLATE_NOOP("Terms", "non-fluorescent reference")},
        {Kind::FluorescentReference, "fluorescent-reference", QT_TRANSLATE_NOOP("Terms", "fluorescent reference")},
        {Kind::PrimaryPlate, "primary-plate", QT_TRANSLATE_NOOP("Terms", "primary working plate")},
        {Kind::ControlPlate, "control-plate", QT_TRANSLATE_NOOP("Terms", "control plate")},
        {Kind::Tablet, "tablet", QT_TRANSLATE_NOOP("Terms", "fluorescent tablet")},
        {Kind::BlackCavity, "black-cavity", QT_TRANSLATE_NOOP("Terms", "black cavity")},
    };
    return terms;
}

std::span<const Term<Verification::Kind>> termsOf(Verification::Kind /*tag*/) {
    using Kind = Verification::Kind;
    static constexpr Term<Kind> terms[] = {
        {Kind::Transfer, "transfer", QT_TRANSLATE_NOOP("Terms", "Transfer of the scale")},
        {Kind::UvAdjustment, "uv-adjustment", QT_TRANSLATE_NOOP("Terms", "UV adjustment")},
        {Kind::Check, "check", QT_TRANSLATE_NOOP("Terms", "Daily check")},
    };
    return terms;
}

} // namespace chromapad
