#include "tests/support/failing_disk.h"

#include <dlfcn.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <list>
#include <sstream>

// Under the C library's names, so that the linker finds these first.
ssize_t failingWrite(int descriptor, const void* bytes, size_t count) __asm__("write");
ssize_t failingWriteAt(int descriptor, const void* bytes, size_t count, off_t offset) __asm__("pwrite64");
int failingSync(int descriptor) __asm__("fsync");
int failingRename(const char* from, const char* to) __asm__("rename");

namespace {

namespace fs = std::filesystem;

struct Fault {
    std::string stage;
    off_t room = 0;
    fs::path folder;
};

std::atomic<const Fault*> current = nullptr;

/// Null unless this stage is to fail for that path.
const Fault* faultAt(const char* stage, const fs::path& path) {
    const Fault* fault = current;
    const bool applies = fault != nullptr && fault->stage == stage && path.parent_path() == fault->folder &&
                         !path.filename().string().starts_with("chromapad");
    return applies ? fault : nullptr;
}

fs::path pathOf(int descriptor) {
    std::error_code unknown;
    return current != nullptr ? fs::read_symlink("/proc/self/fd/" + std::to_string(descriptor), unknown) : fs::path();
}

int failWith(int error) {
    errno = error;
    return -1;
}

/// As a full disk does: first a short write, then none.
template <typename Write>
ssize_t writeWithinRoom(int descriptor, size_t count, off_t offset, Write write) {
    const Fault* fault = faultAt("room", pathOf(descriptor));
    if (fault == nullptr) {
        return write(count);
    }
    const off_t left = fault->room - (offset < 0 ? lseek(descriptor, 0, SEEK_CUR) : offset);
    return left > 0 ? write(std::min(count, static_cast<size_t>(left))) : failWith(ENOSPC);
}

template <typename Function>
Function* real(Function* /*ours*/, const char* name) {
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

[[gnu::constructor]] void readVariable() {
    if (const char* fault = std::getenv(chromapad::test::diskFaultVariable)) {
        chromapad::test::setDiskFault(fault);
    }
}

} // namespace

void chromapad::test::setDiskFault(const char* fault) {
    // Never freed, since another thread may still be looking at an earlier one.
    static auto* const faults = new std::list<Fault>;
    std::istringstream words(fault);
    Fault& next = faults->emplace_back();
    current = words >> next.stage >> next.room >> next.folder ? &next : nullptr;
}

ssize_t failingWrite(int descriptor, const void* bytes, size_t count) {
    static auto* const next = real(failingWrite, "write");
    return writeWithinRoom(descriptor, count, -1, [&](size_t allowed) { return next(descriptor, bytes, allowed); });
}

ssize_t failingWriteAt(int descriptor, const void* bytes, size_t count, off_t offset) {
    static auto* const next = real(failingWriteAt, "pwrite64");
    return writeWithinRoom(descriptor, count, offset,
                           [&](size_t allowed) { return next(descriptor, bytes, allowed, offset); });
}

int failingSync(int descriptor) {
    static auto* const next = real(failingSync, "fsync");
    const fs::path path = pathOf(descriptor);
    return faultAt("sync", path) || faultAt("folder", path / "") ? failWith(EIO) : next(descriptor);
}

int failingRename(const char* from, const char* to) {
    static auto* const next = real(failingRename, "rename");
    if (faultAt("held", fs::absolute(from)) != nullptr) {
        return failWith(EACCES);
    }
    return faultAt("rename", fs::absolute(from)) ? failWith(EIO) : next(from, to);
}
