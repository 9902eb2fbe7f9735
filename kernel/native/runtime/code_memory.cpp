#include "kernel/native/runtime/code_memory.hpp"

#include "kernel/base/error.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace boreal::native {
namespace {

constexpr std::size_t alignment = 64;

} // namespace

CodeMemory::CodeMemory() : view_(size), file_(memfd_create("boreal-native", MFD_CLOEXEC)) {
  // Writing past the limit on file sizes would raise a signal.
  rlimit limit{};
  if (file_ < 0 || getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur < size ||
      mmap(view_.begin(), size, PROT_READ | PROT_EXEC, MAP_SHARED | MAP_FIXED, file_, 0) == MAP_FAILED) {
    close(file_);
    fail(Throw::Unsupported, "the system refuses executable memory");
  }
}

CodeMemory::~CodeMemory() { close(file_); }

void CodeMemory::write(Cell address, std::span<const std::uint8_t> code) {
  if (pwrite(file_, code.data(), code.size(), address - toCell(view_.begin())) !=
      static_cast<ssize_t>(code.size()))
    fail(Throw::Allocate, "the system has no memory for machine code");
  __builtin___clear_cache(toPointer<char>(address), toPointer<char>(address) + code.size());
}

void CodeMemory::append(std::span<const std::uint8_t> code) {
  if (code.size() > left())
    fail(Throw::Allocate, "the room for machine code is full");
  write(next(), code);
  used_ += roundUp(code.size(), alignment);
}

void CodeMemory::rewind(Cell address) {
  used_ = static_cast<std::size_t>(address - toCell(view_.begin()));
  // If this fails, the pages are merely kept.
  [[maybe_unused]] const int result = ftruncate(file_, static_cast<off_t>(roundUp(used_, 64 * kibi)));
}

} // namespace boreal::native
