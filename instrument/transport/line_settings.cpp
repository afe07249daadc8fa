#include "instrument/transport/line_settings.h"

namespace chromapad::instrument {

std::span<const Term<CharacterFormat>> termsOf(CharacterFormat /*tag*/) {
    using enum CharacterFormat;
    static constexpr Term<CharacterFormat> terms[] = {
        {EightNoneOne, "8N1", QT_TRANSLATE_NOOP("Terms", "8 data bits, no parity, 1 stop bit")},
        {EightNoneTwo, "8N2", QT_TRANSLATE_NOOP("Terms", "8 data bits, no parity, 2 stop bits")},
        {EightEvenOne, "8E1", QT_TRANSLATE_NOOP("Terms", "8 data bits, even parity, 1 stop bit")},
        {EightOddOne, "8O1", QT_TRANSLATE_NOOP("Terms", "8 data bits, odd parity, 1 stop bit")},
        {SevenEvenOne, "7E1", QT_TRANSLATE_NOOP("Terms", "7 data bits, even parity, 1 stop bit")},
        {SevenEvenTwo, "7E2", QT_TRANSLATE_NOOP("Terms", "7 data bits, even parity, 2 stop bits")},
        {SevenOddOne, "7O1", QT_TRANSLATE_NOOP("Terms", "7 data bits, odd parity, 1 stop bit")},
        {SevenOddTwo, "7O2", QT_TRANSLATE_NOOP("Terms", "7 data bits, odd parity, 2 stop bits")},
        {SevenNoneTwo, "7N2", QT_TRANSLATE_NOOP("Terms", "7 data bits, no parity, 2 stop bits")},
    };
    return terms;
}

std::span<const Term<FlowControl>> termsOf(FlowControl /*tag*/) {
    static constexpr Term<FlowControl> terms[] = {
        {FlowControl::None, "none", QT_TRANSLATE_NOOP("Terms", "no flow control")},
        {FlowControl::RtsCts, "rts-cts", QT_TRANSLATE_NOOP("Terms", "RTS/CTS")},
        {FlowControl::XonXoff, "xon-xoff", QT_TRANSLATE_NOOP("Terms", "XON/XOFF")},
    };
    return terms;
}

} // namespace chromapad::instrument
