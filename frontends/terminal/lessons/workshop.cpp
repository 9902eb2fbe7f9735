#include "frontends/terminal/lessons/workshop.hpp"

#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/process.hpp"
#include "kernel/machine/machine.hpp"

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace boreal {
namespace {

struct Workshop : MachinePart {
  explicit Workshop(Machine& /*machine*/) {}

  std::string folder;
  Lesson lesson;
};

bool holdsText(const std::string& path, std::string_view text) {
  const auto file = Stream::open(path, O_RDONLY | O_NONBLOCK);
  return file && file->await(text.size() + 1) == 0 && file->ahead() == text;
}

/// The file is as the lesson wrote it, or else it is one that a step makes.
bool belongsTo(const Lesson& lesson, const std::string& name, const std::string& path) {
  for (const Lesson::File& file : lesson.files)
    if (file.name == name)
      return holdsText(path, file.text);
  return std::ranges::any_of(lesson.steps, [&](const Lesson::Step& step) {
    return step.input.starts_with(format("\"{}\" w/o create-file", name)) ||
           step.input.find(format("--build {} ", name)) != std::string::npos;
  });
}

} // namespace

void enterFolder(const std::string& path) { systemCalls.chdir(path.c_str()); }

std::string openWorkshop(Machine& machine, const Lesson& lesson) {
  const char* const chosen = std::getenv("TMPDIR");
  std::string folder =
      format("{}/boreal-{}-XXXXXX", chosen != nullptr && *chosen == '/' ? chosen : "/tmp", lesson.name);
  if (!makeUniqueFolder(folder) || systemCalls.chdir(folder.c_str()) != 0)
    fail(Throw::FileError, "cannot make a folder for the lesson, {}: {}", folder, std::strerror(errno));
  machine.part<Workshop>().folder = folder;
  machine.part<Workshop>().lesson = lesson;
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

void closeWorkshop(Machine& machine) {
  const Workshop& workshop = machine.part<Workshop>();
  DIR* const folder = workshop.folder.empty() ? nullptr : systemCalls.opendir(workshop.folder.c_str());
  if (folder == nullptr)
    return;
  while (const dirent* entry = systemCalls.readdir(folder))
    if (const std::string path = joinPath(workshop.folder, entry->d_name);
        belongsTo(workshop.lesson, entry->d_name, path))
      systemCalls.unlink(path.c_str());
  systemCalls.closedir(folder);
  if (std::remove(workshop.folder.c_str()) != 0)
    machine.reporter.writeOnFreshLine(format("The files that you wrote are kept in {}\n", workshop.folder));
}

} // namespace boreal
