#include "frontends/terminal/lessons/workshop.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/process.hpp"
#include "kernel/host/stream.hpp"

#include <cerrno>
#include <cstdlib>
#include <cstring>

namespace boreal {

void enterFolder(const std::string& path) { systemCalls.chdir(path.c_str()); }

std::string openWorkshop(const Lesson& lesson) {
  const char* const chosen = std::getenv("TMPDIR");
  std::string folder =
      format("{}/boreal-{}-XXXXXX", chosen != nullptr && *chosen == '/' ? chosen : "/tmp", lesson.name);
  if (!makeUniqueFolder(folder) || systemCalls.chdir(folder.c_str()) != 0)
    fail(Throw::FileError, "cannot make a folder for the lesson, {}: {}", folder, std::strerror(errno));
  for (const auto& [name, text] : lesson.files) {
    const auto file = Stream::open(name, O_WRONLY | O_CREAT | O_EXCL);
    if (file)
      file->write(text);
    if (const int error = file ? file->close() : errno; error != 0)
      fail(Throw::FileError, "cannot write {}: {}", joinPath(folder, name), std::strerror(error));
  }
  putProgramOnPath();
  return folder;
}

} // namespace boreal
