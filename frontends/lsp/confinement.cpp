#include "frontends/lsp/confinement.hpp"

#include "frontends/child/child.hpp"
#include "frontends/lsp/filter.hpp"
#include "frontends/lsp/findings.hpp"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <ucontext.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <climits>
#include <csignal>
#include <cstring>

namespace boreal::lsp {
namespace {

constexpr int serverSocket = 3;
/// On top of what the machine has reserved when it has booted.
constexpr rlim_t moreMemory = 256 * mebi;
constexpr rlim_t mostFiles = 512;
/// The analysis keeps a shorter limit itself. This one holds if the program has wrecked that.
constexpr rlim_t mostSeconds = 4;

/// An error number, and with 0 a descriptor.
struct Grant {
  Grant() {
    header.msg_iov = &content;
    header.msg_iovlen = 1;
    header.msg_control = control.data();
    header.msg_controllen = control.size();
  }
  Grant(const Grant&) = delete;
  Grant& operator=(const Grant&) = delete;

  int error = 0;
  iovec content{&error, sizeof error};
  alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(int))> control{};
  msghdr header{};
};

/// Returns what openat would: a descriptor, or minus an error number.
int askServer(int folder, const char* path, int flags) {
  if ((flags & (O_ACCMODE | O_CREAT | O_TRUNC | O_APPEND)) != O_RDONLY ||
      (folder != AT_FDCWD && *path != '/'))
    return -refused;
  std::array<char, 2 * PATH_MAX + 2> wish{pathFollows};
  if (*path == '\0' || (*path != '/' && getcwd(&wish[1], PATH_MAX) == nullptr))
    return -ENOENT;
  std::size_t length = std::strlen(wish.data());
  wish[length++] = '/';
  const std::size_t more = strnlen(path, PATH_MAX);
  std::memcpy(&wish[length], path, more);
  sendMessage(serverSocket, {wish.data(), length + more});

  Grant grant;
  while (recvmsg(serverSocket, &grant.header, 0) < 0)
    if (errno != EINTR)
      return -errno;
  const cmsghdr* rights = CMSG_FIRSTHDR(&grant.header);
  if (rights == nullptr)
    return grant.error != 0 ? -grant.error : -EMFILE;
  int descriptor = 0;
  std::memcpy(&descriptor, CMSG_DATA(rights), sizeof descriptor);
  return descriptor;
}

#if defined(__x86_64__) || defined(__aarch64__)
constexpr bool knowsRegisters = true;
#else
constexpr bool knowsRegisters = false;
#endif

/// The filter turns openat into SIGSYS.
[[maybe_unused]] void onOpen(int /*number*/, siginfo_t* /*info*/, void* context) {
  [[maybe_unused]] const auto ask = [](auto folder, auto path, auto flags) {
    const int before = errno;
    const int result = askServer(static_cast<int>(folder), toPointer<const char>(static_cast<Cell>(path)),
                                 static_cast<int>(flags));
    errno = before;
    return result;
  };
  [[maybe_unused]] mcontext_t& machine = static_cast<ucontext_t*>(context)->uc_mcontext;
#if defined(__x86_64__)
  machine.gregs[REG_RAX] = ask(machine.gregs[REG_RDI], machine.gregs[REG_RSI], machine.gregs[REG_RDX]);
#elif defined(__aarch64__)
  machine.regs[0] = static_cast<UCell>(ask(machine.regs[0], machine.regs[1], machine.regs[2]));
#endif
}

bool lower(int resource, rlim_t most) {
  rlimit limit{};
  getrlimit(resource, &limit);
  limit.rlim_max = limit.rlim_cur = std::min(limit.rlim_cur, most);
  return setrlimit(resource, &limit) == 0;
}

/// The first and the sixth number in statm count all pages, and those that are private and writable.
bool capMemory() {
  std::array<char, 256> text{};
  const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
  const ssize_t length = read(file, text.data(), text.size() - 1);
  close(file);
  std::array<rlim_t, 6> pages{};
  const char* next = text.data();
  for (rlim_t& count : pages)
    next = std::from_chars(next, &text.back(), count).ptr + 1;
  const auto pageSize = static_cast<rlim_t>(getpagesize());
  return length > 0 && lower(RLIMIT_AS, pages[0] * pageSize + moreMemory) &&
         lower(RLIMIT_DATA, pages[5] * pageSize + moreMemory);
}

} // namespace

int leaveServer(int socket) {
  // A core file would be a change too.
  lower(RLIMIT_CORE, 0);
  dup2(socket, serverSocket);
  const int nothing = open("/dev/null", O_RDWR);
  for (const int standard : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    if (dup2(nothing, standard) < 0)
      close(standard);
  closefrom(serverSocket + 1);
  return serverSocket;
}

std::string confine() {
  if (!knowsRegisters)
    return "Boreal has no filter for this processor";
  if (!capMemory() || !lower(RLIMIT_CPU, mostSeconds) || !lower(RLIMIT_NOFILE, mostFiles))
    return "the system sets no limits on memory and time";
  prctl(PR_SET_DUMPABLE, 0);
  struct sigaction action {};
  action.sa_sigaction = onOpen;
  action.sa_flags = SA_SIGINFO | SA_NODEFER;
  sigaction(SIGSYS, &action, nullptr);
  return installFilter(serverSocket, refused);
}

void grantFile(int socket, int descriptor) {
  Grant grant;
  if (descriptor < 0) {
    grant.error = errno;
    grant.header.msg_controllen = 0;
  } else {
    cmsghdr* rights = CMSG_FIRSTHDR(&grant.header);
    rights->cmsg_level = SOL_SOCKET;
    rights->cmsg_type = SCM_RIGHTS;
    rights->cmsg_len = CMSG_LEN(sizeof descriptor);
    std::memcpy(CMSG_DATA(rights), &descriptor, sizeof descriptor);
  }
  sendmsg(socket, &grant.header, MSG_DONTWAIT | MSG_NOSIGNAL);
  if (descriptor >= 0)
    close(descriptor);
}

int openHarmless(const std::string& path) {
  struct stat status {};
  struct statfs system {};
  if (stat(path.c_str(), &status) != 0 || statfs(path.c_str(), &system) != 0)
    return -1;
  const auto type = static_cast<UCell>(system.f_type);
  const bool ofKernel =
      type == PROC_SUPER_MAGIC || type == SYSFS_MAGIC || type == DEBUGFS_MAGIC || type == TRACEFS_MAGIC;
  if (ofKernel || !(S_ISREG(status.st_mode) || S_ISDIR(status.st_mode))) {
    errno = refused;
    return -1;
  }
  return open(path.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
}

int openText(std::string_view text) {
  const int file = memfd_create("boreal-buffer", MFD_CLOEXEC | MFD_ALLOW_SEALING);
  if (file < 0 || (pwrite(file, text.data(), text.size(), 0) == static_cast<ssize_t>(text.size()) &&
                   fcntl(file, F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK) == 0))
    return file;
  close(file);
  errno = ENOMEM;
  return -1;
}

} // namespace boreal::lsp
