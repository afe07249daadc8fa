#pragma once

#include "core/exchange/samples.h"

#include <QRegularExpression>

/// What other programs' free text says about a measurement. What it does not say is left as it is.
namespace chromapad::exchange {

/// Ignores case.
[[nodiscard]] QRegularExpression wordPattern(const QString& pattern);

/// Geometry, gloss, aperture and UV, as in "%R LAV SCI d/8 UV Inc" or "MeasurementCondition=M2".
/// No such text shows that the UV was adjusted as ISO 5631 asks.
void readConditions(const QString& text, Description& description);
/// A filter's name, which counts only where nothing better has been said about the UV.
void readFilter(const QString& text, Description& description);
/// "i1Pro 2 ; Serial number 1001"
void readInstrument(const QString& text, Description& description);
/// "D65/10 deg", "OBSERVER, 2 degree"
void readViewing(const QString& text, Description& description);
/// A sentence or a title that names the quantity.
void readQuantity(const QString& text, Description& description);

} // namespace chromapad::exchange
