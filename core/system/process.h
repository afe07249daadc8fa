#pragma once

namespace chromapad::os {

/// Call it first in main(), before Qt.
void prepareProcess();

} // namespace chromapad::os
