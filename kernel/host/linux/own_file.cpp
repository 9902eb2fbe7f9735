#include "kernel/host/own_file.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/calls.hpp"

#include <link.h>
#include <sys/auxv.h>
#include <sys/mman.h>

#include <utility>

namespace boreal {

/// The name is tried first: /proc is slow to open, and may be absent.
OwnFile::OwnFile(std::span<const std::byte> variable, const std::function<bool(std::string_view)>& isOwn)
    : descriptor_(systemCalls.open(name(), O_RDONLY | O_CLOEXEC | O_NONBLOCK, 0)) {
  std::string found(variable.size(), '\0');
  if (pread(descriptor_, found.data(), found.size(), static_cast<off_t>(offsetOf(variable.data()))) !=
          std::ssize(found) ||
      !isOwn(found))
    if (const int own = systemCalls.open("/proc/self/exe", O_RDONLY | O_CLOEXEC, 0); own >= 0)
      systemCalls.close(std::exchange(descriptor_, own));
  if (struct stat status{}; systemCalls.fstat(descriptor_, &status) == 0)
    size_ = static_cast<std::size_t>(status.st_size);
}

OwnFile::~OwnFile() {
  unmap(text_);
  systemCalls.close(descriptor_);
}

const char* OwnFile::name() { return toPointer<const char>(static_cast<Cell>(getauxval(AT_EXECFN))); }

std::size_t OwnFile::offsetOf(const void* variable) {
  struct Search {
    UCell address;
    std::size_t offset;
  } search{static_cast<UCell>(toCell(variable)), 0};
  const auto look = [](dl_phdr_info* program, std::size_t /*size*/, void* given) {
    auto& [wanted, offset] = *static_cast<Search*>(given);
    const auto address = wanted - program->dlpi_addr;
    for (const auto& segment : std::span(program->dlpi_phdr, program->dlpi_phnum))
      if (segment.p_type == PT_LOAD && address - segment.p_vaddr < segment.p_filesz)
        offset = segment.p_offset + address - segment.p_vaddr;
    return 1;
  };
  dl_iterate_phdr(look, &search);
  return search.offset;
}

std::string_view OwnFile::text() {
  const void* const bytes = mmap(nullptr, size_, PROT_READ, MAP_PRIVATE | MAP_POPULATE, descriptor_, 0);
  if (bytes == MAP_FAILED)
    fail(Throw::FileError, "cannot read the program's own file, {}", name());
  return text_ = {static_cast<const char*>(bytes), size_};
}

std::span<char> OwnFile::map(std::size_t offset) const {
  void* const bytes = mmap(nullptr, size_ - offset, PROT_READ | PROT_WRITE, MAP_PRIVATE, descriptor_,
                           static_cast<off_t>(offset));
  return bytes == MAP_FAILED ? std::span<char>() : std::span(static_cast<char*>(bytes), size_ - offset);
}

void OwnFile::unmap(std::span<const char> bytes) {
  if (!bytes.empty())
    munmap(const_cast<char*>(bytes.data()), bytes.size());
}

} // namespace boreal
