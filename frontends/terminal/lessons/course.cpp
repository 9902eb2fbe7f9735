#include "frontends/terminal/lessons/course.hpp"

#include "frontends/terminal/lessons/tutor.hpp"
#include "frontends/terminal/lessons/workshop.hpp"
#include "kernel/host/paths.hpp"
#include "words/tools/drawing/screen.hpp"

namespace boreal {
namespace {

/// The first lesson belongs to both tracks.
constexpr int firstOnCompiler = 2;
constexpr int firstOnProgramming = 15;

} // namespace

Course::Course(Progress progress)
    : progress_(std::move(progress)), lessons_(allLessons()), done_(progress_.read()),
      folder_(realPathOf(".")) {}

const Lesson* Course::find(std::string_view name) const {
  const std::string_view number = name.substr(std::min(name.find_first_not_of('0'), name.size()));
  const auto found = std::ranges::find_if(lessons_, [&](const Lesson& lesson) {
    return std::to_string(lesson.number) == number || sameName(lesson.name, name);
  });
  return found == lessons_.end() ? nullptr : &*found;
}

const Lesson* Course::after(const Lesson& lesson) const {
  if (lesson.number < firstOnCompiler)
    return find(std::to_string(firstOnProgramming));
  return lesson.number + 1 == firstOnProgramming ? nullptr : find(std::to_string(lesson.number + 1));
}

bool Course::isDone(const Lesson& lesson) const { return std::ranges::count(done_, lesson.name) != 0; }

std::vector<Course::Track> Course::tracks() const {
  std::vector<Track> all{{"Start here", {}}, {"Programming in Forth", {}}, {"How Forth compiles", {}}};
  for (const Lesson& lesson : lessons_)
    all[lesson.number < firstOnCompiler       ? 0
        : lesson.number >= firstOnProgramming ? 1
                                              : 2]
        .lessons.push_back(&lesson);
  return all;
}

std::string Course::list() const {
  std::string text;
  for (const Track& track : tracks()) {
    text += format("{}\n", styled(Style::Strong, track.title));
    for (const Lesson* lesson : track.lessons)
      text += format("{} {:18} {:2}  {}\n", isDone(*lesson) ? "*" : " ", lesson->name, lesson->number,
                     lesson->title);
    text += '\n';
  }
  return text + (done_.empty() ? "" : "A star marks the lessons that you have done.\n");
}

std::string Course::finish(const Lesson& lesson) {
  return isDone(lesson) ? "" : progress_.add(done_.emplace_back(lesson.name));
}

std::string Course::onwards(const Lesson& lesson) const {
  const Lesson* const next = after(lesson);
  if (lesson.number < firstOnCompiler && next != nullptr)
    return format("Two tracks go on from here.\n\n"
                  "- To learn to write programs, type `next` or `lesson {}`.\n"
                  "- To see how Forth reads and compiles your text, type `lesson {}`.",
                  next->name, firstOnCompiler);
  if (next != nullptr)
    return format("Stay at this prompt as long as you like. `next` goes on to lesson {}: {}.", next->number,
                  next->title);
  return "That was the last lesson of this track. `lessons` lists both tracks, and `help` knows every word.";
}

void Course::applyOptions(std::string_view name, Options& options) const {
  const Lesson* const lesson = find(name);
  if (lesson != nullptr && lesson->level >= 0)
    options.level = lesson->level;
  if (lesson != nullptr && lesson->ringSize != 0)
    options.ringSize = lesson->ringSize;
  if (lesson != nullptr && lesson->checksStack)
    options.check = true;
  if (lesson != nullptr && lesson->checksMemory)
    options.guards = Guards::Checked;
  enterFolder(folder_);
}

void Course::start(Machine& machine, std::string_view name) {
  if (name.empty()) {
    Screen(machine).page(list() + "Start one by its name or number: boreal --tutorial first-steps\n", 1);
    throw ExitRequest{};
  }
  const Lesson* const lesson = find(name);
  if (lesson == nullptr) {
    machine.files.complain(format(
        "boreal: there is no lesson '{}': --tutorial alone lists their names and numbers\n", drawable(name)));
    throw ExitRequest{2};
  }
  machine.part<Tutor>().start(*lesson, lesson->number >= firstOnProgramming);
}

void Course::attach(Machine& machine) { machine.part<Tutor>().course = this; }

void startLesson(Machine& machine, std::string_view name) {
  if (Course* const course = machine.part<Tutor>().course)
    course->start(machine, name);
}

} // namespace boreal
