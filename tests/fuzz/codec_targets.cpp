#include "tests/fuzz/targets.h"

namespace chromapad::test {

std::vector<FuzzTarget> codecTargets() {
    return {};
}

} // namespace chromapad::test
