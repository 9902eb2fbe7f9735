// The system calls on files, descriptors and children. All go through one table, in which a test may put
// a call that fails or comes up short. The other layers get the calls' types and constants from here.
#pragma once

#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/types.h>
#include <unistd.h>

namespace boreal {

struct SystemCalls {
  int (*open)(const char* path, int flags, mode_t permissions);
  int (*close)(int descriptor);
  ssize_t (*read)(int descriptor, void* bytes, size_t size);
  ssize_t (*write)(int descriptor, const void* bytes, size_t size);
  ssize_t (*recv)(int descriptor, void* bytes, size_t size, int flags);
  ssize_t (*send)(int descriptor, const void* bytes, size_t size, int flags);
  off_t (*lseek)(int descriptor, off_t offset, int whence);
  int (*fstat)(int descriptor, struct stat* status);
  int (*fsync)(int descriptor);
  int (*ftruncate)(int descriptor, off_t size);
  int (*ppoll)(pollfd* descriptors, nfds_t count, const timespec* limit, const sigset_t* mask);

  int (*stat)(const char* path, struct stat* status);
  int (*access)(const char* path, int mode);
  int (*unlink)(const char* path);
  int (*rename)(const char* from, const char* to);
  int (*mkdir)(const char* path, mode_t permissions);
  int (*chdir)(const char* path);
  DIR* (*opendir)(const char* path);
  dirent* (*readdir)(DIR* folder);
  int (*closedir)(DIR* folder);

  int (*pipe2)(int* ends, int flags);
  /// Returns an error number, as posix_spawn does.
  int (*spawn)(pid_t* child, const char* path, const posix_spawn_file_actions_t* actions,
               char* const* arguments);
  int (*pidfdOpen)(pid_t child);
  pid_t (*waitpid)(pid_t child, int* status, int options);
};

extern SystemCalls systemCalls;

/// Puts /dev/null in the place of a standard descriptor that is closed, so that no file can get its number.
/// Reading then meets the end, and writing fails.
void reserveStandardDescriptors();
/// Gives a new descriptor another number if it has a standard one. -1, with errno set, stays -1.
int aboveStandard(int descriptor);
/// As open(2) was given them, or -1 if the descriptor is not open.
inline int flagsOf(int descriptor) { return fcntl(descriptor, F_GETFL); }

} // namespace boreal
