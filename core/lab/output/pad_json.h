#pragma once

#include "core/lab/evaluation/pad_result.h"

#include <QJsonObject>

/// Results as JSON, unrounded. The keys are permanent; docs/command-line.md lists them.
namespace chromapad::lab {

/// X, Y, Z, x, y, L, a and b.
[[nodiscard]] QJsonObject colourJson(const colorimetry::Colour& colour);
/// `illuminant`, `observer` and `practice`.
[[nodiscard]] QJsonObject calculationJson(const Calculation& calculation);
[[nodiscard]] QJsonObject specificationJson(const Specification& specification);

[[nodiscard]] QJsonObject padJson(const PadResult& result);

} // namespace chromapad::lab
