// The functions of boreal.h.

#include "frontends/c/guest.hpp"
#include "frontends/c/spare_stack.hpp"
#include "kernel/base/version.hpp"

// In C++ the header's type would clash with the namespace. C's linkage does not see the difference.
#define boreal Handle // NOLINT(readability-identifier-naming)
#include "frontends/c/boreal.h"
#undef boreal

#include <cstring>

using namespace boreal;

struct Handle : Guest {
  using Guest::Guest;
  std::string poppedString;
  SpareStack stack;
};

static_assert(BOREAL_BYE == Guest::bye && BOREAL_INTERRUPT == static_cast<Cell>(Throw::Interrupt));

namespace {

constexpr auto nullPointer = static_cast<Cell>(Throw::InvalidAddress);

/// Why this thread's latest boreal_new failed.
thread_local std::array<char, 128> whyNoMachine;

void noteNoMachine(std::string_view reason) {
  whyNoMachine[reason.copy(whyNoMachine.data(), whyNoMachine.size() - 1)] = '\0';
}

Options optionsOf(const boreal_options& given) {
  if (std::ranges::any_of(given.reserved, [](const void* member) { return member != nullptr; }))
    fail(Throw::Unsupported, "the reserved members of boreal_options must be null");
  Options options;
  options.size = given.size;
  for (const auto& [size, wanted] : {std::pair{&options.stacks.data, given.data_stack},
                                     {&options.stacks.returns, given.return_stack},
                                     {&options.stacks.floats, given.float_stack},
                                     {&options.stacks.locals, given.locals_stack}})
    *size = wanted == 0 ? *size : std::min(wanted, SIZE_MAX / 2 / sizeof(Cell));
  options.withoutHost = given.no_host != 0;
  options.level = given.no_native_code != 0 ? 1 : options.level;
  return options;
}

Stream::Sink sinkOf(boreal_writer* writer, void* data) {
  if (writer == nullptr)
    return {};
  return [=](std::string_view text) { return writer(text.data(), text.size(), data); };
}

template <class Work>
Cell attempt(Handle* forth, Work work) {
  return forth == nullptr ? nullPointer : forth->attempt(work);
}

Cell refuseNull(Handle* forth) {
  return forth == nullptr ? nullPointer : forth->fail(nullPointer, "invalid memory address: a null pointer");
}

/// For what runs or compiles Forth.
template <class Work>
Cell withRoom(Handle* forth, Work work) {
  Cell code = nullPointer;
  if (forth != nullptr)
    forth->stack.run([&] { code = work(); });
  return code;
}

Handle* makeMachine(const boreal_options& given) noexcept {
  try {
    return new Handle(optionsOf(given), sinkOf(given.write, given.write_data),
                      sinkOf(given.write_error, given.write_data));
  } catch (const ForthError& error) {
    noteNoMachine(error.message.empty() ? "the sizes are too small for the boot files"
                                        : error.message.c_str());
  } catch (...) {
    noteNoMachine("out of memory");
  }
  return nullptr;
}

template <class T>
void give(T* place, T value) {
  if (place != nullptr)
    *place = value;
}

} // namespace

const char* boreal_version() { return BOREAL_VERSION; }

Handle* boreal_new(const boreal_options* options) {
  Handle* forth = nullptr;
  SpareStack().run([&] { forth = makeMachine(options != nullptr ? *options : boreal_options{}); });
  return forth;
}

void boreal_free(Handle* forth) {
  SpareStack().run([forth] { delete forth; });
}

int64_t boreal_eval(Handle* forth, const char* text) {
  return text == nullptr ? refuseNull(forth) : withRoom(forth, [&] { return forth->evaluate(text); });
}

const char* boreal_message(Handle* forth) {
  return forth == nullptr ? whyNoMachine.data() : forth->message().c_str();
}

int64_t boreal_find(Handle* forth, const char* name, int64_t* word) {
  return name == nullptr ? refuseNull(forth) : attempt(forth, [&](Machine& m) {
    const Xt found = m.dictionary.find(name);
    if (found == nullptr)
      throw undefinedWord(name);
    give(word, toCell(found->xt()));
  });
}

int64_t boreal_call(Handle* forth, int64_t word) {
  return withRoom(forth, [&] { return forth->call(word); });
}

int64_t boreal_push(Handle* forth, int64_t x) {
  return attempt(forth, [&](Machine& m) { m.push(x); });
}

int64_t boreal_push_float(Handle* forth, double x) {
  return attempt(forth, [&](Machine& m) { m.stacks().pushFloat(x); });
}

int64_t boreal_push_string(Handle* forth, const char* bytes, size_t length) {
  return bytes == nullptr && length != 0 ? refuseNull(forth) : attempt(forth, [&](Machine& m) {
    Cell* const sp = m.stacks().sp;
    try {
      m.pushTransient({length == 0 ? "" : bytes, length});
    } catch (const ForthError&) {
      m.stacks().sp = sp;
      throw;
    }
  });
}

int64_t boreal_pop(Handle* forth, int64_t* x) {
  return attempt(forth, [&](Machine& m) { give(x, m.pop()); });
}

int64_t boreal_pop_float(Handle* forth, double* x) {
  return attempt(forth, [&](Machine& m) { give(x, m.stacks().popFloat()); });
}

int64_t boreal_pop_string(Handle* forth, const char** bytes, size_t* length) {
  return attempt(forth, [&](Machine& m) {
    Stacks& stacks = m.stacks();
    if (stacks.depth() < 2)
      fail(Throw::StackUnderflow);
    forth->poppedString = m.memory.text(stacks.sp[1], stacks.sp[0]);
    stacks.sp += 2;
    give(bytes, forth->poppedString.c_str());
    give(length, forth->poppedString.size());
  });
}

int64_t boreal_depth(Handle* forth) {
  Cell depth = 0;
  attempt(forth, [&](Machine& m) { depth = m.stacks().depth(); });
  return depth;
}

int64_t boreal_float_depth(Handle* forth) {
  Cell depth = 0;
  attempt(forth, [&](Machine& m) { depth = m.stacks().floatDepth(); });
  return depth;
}

int64_t boreal_define(Handle* forth, const char* name, int64_t (*action)(Handle*, void*), void* data) {
  if (forth == nullptr || name == nullptr || action == nullptr)
    return refuseNull(forth);
  Cell code = 0;
  const auto define = [&](Machine&) { code = forth->define(name, [=] { return action(forth, data); }); };
  const Cell failed = withRoom(forth, [&] { return forth->attempt(define); });
  return failed != 0 ? failed : code;
}

int64_t boreal_fail(Handle* forth, int64_t code, const char* message) {
  return forth == nullptr ? code : forth->fail(code, message == nullptr ? "" : message);
}

void boreal_interrupt(Handle* forth) {
  if (forth != nullptr)
    forth->interrupt();
}

// Debian's AsmJit names stderr as only a program may, so the linker sends it to this copy.
// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {
[[gnu::visibility("default")]] extern std::FILE* __real_stderr;
std::FILE* __wrap_stderr = __real_stderr;
}
// NOLINTEND(bugprone-reserved-identifier)
