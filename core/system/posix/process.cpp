#include "core/system/process.h"

#include <csignal>

namespace chromapad::os {

void prepareProcess() {
    // A file that outgrows the system's limit is then a failed write.
    std::signal(SIGXFSZ, SIG_IGN);
}

} // namespace chromapad::os
