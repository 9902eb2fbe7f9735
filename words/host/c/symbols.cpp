#include "words/host/c/symbols.hpp"

#include "kernel/task/foreign_calls.hpp"
#include "words/host/c/convention.hpp"

#include <dlfcn.h>
#include <link.h>
#include <sys/mman.h>

#include <cstdio>
#include <list>
#include <mutex>

namespace boreal::foreign {
namespace {

const link_map& mapOf(void* handle) {
  link_map* map = nullptr;
  dlinfo(handle, RTLD_DI_LINKMAP, static_cast<void*>(&map));
  return *map;
}

UCell dynamicEntry(const link_map& map, Elf64_Sxword tag) {
  for (const auto* entry = map.l_ld; entry->d_tag != DT_NULL; ++entry)
    if (entry->d_tag == tag)
      return entry->d_un.d_val;
  return 0;
}

/// On some processors the loader leaves the addresses in this table relative.
template <class T>
const T* dynamicTable(const link_map& map, Elf64_Sxword tag) {
  const UCell address = dynamicEntry(map, tag);
  return toPointer<const T>(static_cast<Cell>(address < map.l_addr ? address + map.l_addr : address));
}

/// The C that called is abandoned, as after a fault.
void refuseMissing(void* name, void* /*result*/, void** /*arguments*/) {
  Task* const task = Task::running();
  if (task == nullptr || task->foreign.callee == nullptr) {
    std::fprintf(stderr, "boreal: cannot find the C function %s\n", static_cast<const char*>(name));
    std::abort();
  }
  try {
    fail(Throw::UndefinedWord, "cannot find the C function {}", static_cast<const char*>(name));
  } catch (const ForthError&) {
    task->foreign.failure = std::current_exception();
  }
  endCallbacksBeyond(*task, toCell(__builtin_frame_address(0)));
  task->abandon({.cause = Trap::Cause::Fault});
}

/// Like the library that calls it, it outlives the machine.
void* stubFor(const char* name) {
  struct Stub {
    Mapping page{Mapping::pageSize()};
    std::unique_ptr<Convention> convention = Convention::of(Signature("v"));
  };
  static std::mutex lock;
  static auto& stubs = *new std::list<Stub>;
  const std::scoped_lock held(lock);
  const Stub& stub = stubs.emplace_back();
  stub.convention->writeClosure(stub.page.begin(), refuseMissing, const_cast<char*>(name));
  if (mprotect(stub.page.begin(), stub.page.size(), PROT_READ | PROT_EXEC) != 0)
    fail(Throw::UndefinedWord, "cannot find the C function {}", name);
  return stub.page.begin();
}

} // namespace

void shareSymbols(void* handle) {
  if (void* const again = dlopen(mapOf(handle).l_name, RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL))
    dlclose(again);
}

void bindMissing(void* handle, const std::function<void*(const char*)>& find) {
  const link_map& map = mapOf(handle);
  const auto* const symbols = dynamicTable<Elf64_Sym>(map, DT_SYMTAB);
  const auto* const names = dynamicTable<char>(map, DT_STRTAB);
  const std::span calls(dynamicTable<Elf64_Rela>(map, DT_JMPREL),
                        dynamicEntry(map, DT_PLTRELSZ) / sizeof(Elf64_Rela));
  for (const Elf64_Rela& call : calls) {
    const Elf64_Sym& symbol = symbols[ELF64_R_SYM(call.r_info)];
    const char* const name = names + symbol.st_name;
    if (symbol.st_shndx != SHN_UNDEF || ELF64_ST_TYPE(symbol.st_info) == STT_TLS || *name == '\0' ||
        dlsym(handle, name) != nullptr || dlsym(RTLD_DEFAULT, name) != nullptr)
      continue;
    void* const found = find(name);
    *toPointer<void*>(static_cast<Cell>(map.l_addr + call.r_offset)) =
        found != nullptr ? found : stubFor(name);
  }
}

bool isThreadLocal(Cell address) {
  const auto holds = [](dl_phdr_info* library, std::size_t /*size*/, void* wanted) {
    const auto offset = static_cast<UCell>(toCell(wanted) - toCell(library->dlpi_tls_data));
    const std::span segments(library->dlpi_phdr, library->dlpi_phnum);
    return static_cast<int>(std::ranges::any_of(
        segments, [offset](const auto& one) { return one.p_type == PT_TLS && offset < one.p_memsz; }));
  };
  return dl_iterate_phdr(holds, toPointer<void>(address)) != 0;
}

bool canThrow(void* handle) { return dlsym(handle, "__cxa_throw") != nullptr; }

bool canThrowAt(Cell function) {
  Dl_info place{};
  void* const handle = dladdr(toPointer<void>(function), &place) == 0
                           ? nullptr
                           : dlopen(place.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
  if (handle == nullptr)
    return false;
  const bool result = canThrow(handle);
  dlclose(handle);
  return result;
}

} // namespace boreal::foreign
