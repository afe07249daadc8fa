#pragma once

#include "core/model/terms.h"

namespace chromapad::instrument {

/// Data bits, parity and stop bits. The keys are the usual short forms, as "8N1".
enum class CharacterFormat {
    EightNoneOne,
    EightNoneTwo,
    EightEvenOne,
    EightOddOne,
    SevenEvenOne,
    SevenEvenTwo,
    SevenOddOne,
    SevenOddTwo,
    SevenNoneTwo
};
enum class FlowControl { None, RtsCts, XonXoff };

[[nodiscard]] std::span<const Term<CharacterFormat>> termsOf(CharacterFormat /*tag*/);
[[nodiscard]] std::span<const Term<FlowControl>> termsOf(FlowControl /*tag*/);

struct LineSettings {
    int baudRate = 9600;
    CharacterFormat format = CharacterFormat::EightNoneOne;
    FlowControl flowControl = FlowControl::None;

    [[nodiscard]] bool operator==(const LineSettings&) const = default;
};

} // namespace chromapad::instrument
