#include "core/system/process.h"

#include <cstdlib>

namespace chromapad::os {

void prepareProcess() {
#ifdef __MINGW32__
    // Qt keeps its JIT's stack in a thread_local object, whose destructor faults under MinGW when a thread ends.
    _putenv("QT_ENABLE_REGEXP_JIT=0");
#endif
}

} // namespace chromapad::os
