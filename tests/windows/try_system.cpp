// Does one thing with core/system, and prints what came of it, for under_wine.sh to judge.
#include "core/system/files.h"
#include "core/system/process.h"
#include "core/system/terminal.h"

#include <cstdlib>
#include <fstream>
#include <tuple>

using namespace chromapad;
namespace fs = std::filesystem;

namespace {

/// The answer goes to a file, so that a fault in reading cannot be undone by one in writing.
std::string askForSecret() {
    os::setEcho(false);
    const bool asked = os::write(os::Stream::Errors, "Password:\n");
    const auto secret = os::readLine();
    os::setEcho(true);
    std::ofstream("secret.txt", std::ios::binary) << secret.value_or("nothing");
    return asked ? "read" : "not asked";
}

std::string replaceOpenFile() {
    std::ofstream("new.txt") << "new";
    std::ofstream held("held.txt");
    const std::error_code whileOpen = os::replaceFile("new.txt", "held.txt");
    held.close();
    const std::error_code afterwards = os::replaceFile("new.txt", "held.txt");
    return os::meansHeldOpen(whileOpen) && !afterwards ? "held, then replaced" : whileOpen.message();
}

/// As libxlsxwriter would open it.
std::string writeInChineseFolder() {
    const fs::path usual = fs::absolute(u8"临时");
    fs::create_directory(usual);
    const std::string path = (os::temporaryFolderForC(usual) / "tried.tmp").string();
    const bool opened = std::ofstream(path.c_str()).is_open();
    return opened && fs::remove(path) ? "written" : path;
}

std::string outcomeOf(std::string_view trial) {
    if (trial == "secret") {
        return askForSecret();
    }
    if (trial == "terminal") {
        return os::inputIsTerminal() ? "a terminal" : "no terminal";
    }
    if (trial == "replace") {
        return replaceOpenFile();
    }
    if (trial == "temporary") {
        return writeInChineseFolder();
    }
    if (trial == "jit") {
        const char* value = std::getenv("QT_ENABLE_REGEXP_JIT");
        return value != nullptr ? value : "unset";
    }
    return "±0.5 at 23 °C, ΔE";
}

} // namespace

int main(int argc, char** argv) {
    try {
        os::prepareProcess();
        return os::write(os::Stream::Output, outcomeOf(argc > 1 ? argv[1] : "") + '\n') ? 0 : 1;
    } catch (const std::exception& exception) {
        std::ignore = os::write(os::Stream::Errors, exception.what());
        return 1;
    }
}
