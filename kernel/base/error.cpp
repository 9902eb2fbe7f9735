#include "kernel/base/error.hpp"

#include <cerrno>

namespace boreal {
namespace {

constexpr Cell firstIor = -512;

/// In the order of their numbers on Linux. The C library of the web has others.
constexpr int usualErrors[] = {
    0,      EPERM,  ENOENT,  ESRCH,        EINTR,   EIO,    ENXIO,     E2BIG,  ENOEXEC, EBADF,   ECHILD,
    EAGAIN, ENOMEM, EACCES,  EFAULT,       ENOTBLK, EBUSY,  EEXIST,    EXDEV,  ENODEV,  ENOTDIR, EISDIR,
    EINVAL, ENFILE, EMFILE,  ENOTTY,       ETXTBSY, EFBIG,  ENOSPC,    ESPIPE, EROFS,   EMLINK,  EPIPE,
    EDOM,   ERANGE, EDEADLK, ENAMETOOLONG, ENOLCK,  ENOSYS, ENOTEMPTY, ELOOP};

} // namespace

Cell iorOf(int errorNumber) {
  const int* const usual = std::ranges::find(usualErrors, errorNumber);
  return firstIor - (usual != std::end(usualErrors) ? usual - usualErrors : errorNumber);
}

int errorNumberOf(Cell ior) {
  if (ior >= firstIor || ior <= firstIor - 256)
    return 0;
  const auto number = static_cast<int>(firstIor - ior);
  return number < std::ssize(usualErrors) ? usualErrors[number] : number;
}

void fail(Throw code) { failWith(code, {}); }

ForthError undefinedWord(std::string_view name) {
  ForthError error;
  error.code = static_cast<Cell>(Throw::UndefinedWord);
  error.message = format("undefined word: {}", name.substr(0, 255));
  error.unknownName = name.substr(0, 255);
  return error;
}

void failWith(Throw code, std::string message) {
  ForthError error;
  error.code = static_cast<Cell>(code);
  error.message = std::move(message);
  throw error;
}

} // namespace boreal
