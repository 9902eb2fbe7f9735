#include "frontends/lsp/filter.hpp"

#if __has_include(<seccomp.h>)

#include <dlfcn.h>
#include <fcntl.h>
#include <seccomp.h>
#include <sys/mman.h>

#include <cerrno>
#include <initializer_list>

namespace boreal::lsp {
namespace {

/// Linking the library would slow the start of every program.
void* library() {
  static void* const handle = dlopen("libseccomp.so.2", RTLD_NOW);
  return handle;
}

template <class Function>
Function* symbol(const char* name) {
  return reinterpret_cast<Function*>(dlsym(library(), name));
}

constexpr int harmless[] = {
    SCMP_SYS(read),         SCMP_SYS(pread64),         SCMP_SYS(lseek),         SCMP_SYS(close),
    SCMP_SYS(fstat),        SCMP_SYS(newfstatat),      SCMP_SYS(statx),         SCMP_SYS(getdents64),
    SCMP_SYS(access),       SCMP_SYS(faccessat),       SCMP_SYS(faccessat2),    SCMP_SYS(readlink),
    SCMP_SYS(readlinkat),   SCMP_SYS(getcwd),          SCMP_SYS(chdir),         SCMP_SYS(brk),
    SCMP_SYS(munmap),       SCMP_SYS(mremap),          SCMP_SYS(rt_sigaction),  SCMP_SYS(rt_sigprocmask),
    SCMP_SYS(rt_sigreturn), SCMP_SYS(sigaltstack),     SCMP_SYS(clock_gettime), SCMP_SYS(gettimeofday),
    SCMP_SYS(getrusage),    SCMP_SYS(getpid),          SCMP_SYS(gettid),        SCMP_SYS(getrandom),
    SCMP_SYS(exit),         SCMP_SYS(restart_syscall), SCMP_SYS(exit_group),
};

/// These seem to succeed at once. Nobody is there to wait for.
constexpr int waiting[] = {SCMP_SYS(nanosleep), SCMP_SYS(clock_nanosleep), SCMP_SYS(poll),
                           SCMP_SYS(ppoll),     SCMP_SYS(futex),           SCMP_SYS(sched_yield)};

/// Advice from this number on is for testing the system's handling of broken memory.
constexpr scmp_datum_t firstHarmfulAdvice = 100;

} // namespace

void loadFilterLibrary() { library(); }

std::string installFilter(int socket, int error) {
  if (library() == nullptr)
    return "libseccomp is not installed";
  const auto addRule = symbol<decltype(seccomp_rule_add_array)>("seccomp_rule_add_array");
  scmp_filter_ctx filter = symbol<decltype(seccomp_init)>("seccomp_init")(SCMP_ACT_ERRNO(error));
  bool whole = filter != nullptr;
  const auto rule = [&](std::uint32_t action, int call, std::initializer_list<scmp_arg_cmp> tests = {}) {
    whole = whole && addRule(filter, action, call, static_cast<unsigned>(tests.size()), tests.begin()) == 0;
  };
  const auto allowIf = [&](int call, unsigned argument, scmp_compare test, scmp_datum_t value) {
    rule(SCMP_ACT_ALLOW, call, {{argument, test, value, 0}});
  };
  for (const int call : harmless)
    rule(SCMP_ACT_ALLOW, call);
  for (const int call : waiting)
    rule(SCMP_ACT_ERRNO(0), call);
  rule(SCMP_ACT_ERRNO(ENOTTY), SCMP_SYS(ioctl));
  rule(SCMP_ACT_TRAP, SCMP_SYS(openat));
  for (const int call : {SCMP_SYS(write), SCMP_SYS(writev), SCMP_SYS(recvmsg)})
    allowIf(call, 0, SCMP_CMP_LE, static_cast<scmp_datum_t>(socket));
  for (const int call : {SCMP_SYS(mmap), SCMP_SYS(mprotect)})
    allowIf(call, 2, SCMP_CMP_MASKED_EQ, PROT_EXEC);
  for (const int command : {F_GETFD, F_SETFD, F_GETFL})
    allowIf(SCMP_SYS(fcntl), 1, SCMP_CMP_EQ, command);
  allowIf(SCMP_SYS(madvise), 2, SCMP_CMP_LT, firstHarmfulAdvice);
  allowIf(SCMP_SYS(prlimit64), 2, SCMP_CMP_EQ, 0);
  return whole && symbol<decltype(seccomp_load)>("seccomp_load")(filter) == 0
             ? ""
             : "the system has no filter for system calls";
}

} // namespace boreal::lsp

#else

namespace boreal::lsp {

void loadFilterLibrary() {}

std::string installFilter(int /*socket*/, int /*error*/) { return "Boreal was built without libseccomp"; }

} // namespace boreal::lsp

#endif
