#pragma once

#include "core/exchange/layout/layout.h"

#include <QDateTime>

class QRandomGenerator;

/// Known pads, written as some mill might write them.
namespace chromapad::test {

struct KnownPiece {
    Side side = Side::Top;
    /// CIELAB, or a spectrum in percent. Then any brightness and opacity.
    std::vector<double> values;
};

struct KnownPad {
    QString reel;
    QString machine;
    QDateTime time;
    std::vector<KnownPiece> pieces;
};

struct WrittenPads {
    std::vector<KnownPad> pads;
    QByteArray text;
    /// Its headings and words are of no language.
    bool isForeign = false;
    /// What a user would answer.
    exchange::Layout answers;
};

[[nodiscard]] WrittenPads writeRandomPads(QRandomGenerator& random);

} // namespace chromapad::test
