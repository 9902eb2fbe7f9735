#include "frontends/terminal/lessons/course.hpp"

#include "frontends/terminal/lessons/tutor.hpp"

namespace boreal {
namespace {

auto findLesson(const std::vector<Lesson>& lessons, std::string_view name) {
  name.remove_prefix(std::min(name.find_first_not_of('0'), name.size()));
  return std::find_if(lessons.begin(), lessons.end(),
                      [name](const Lesson& lesson) { return std::to_string(lesson.number) == name; });
}

} // namespace

void startLesson(Machine& m, const std::string& name) {
  const std::vector<Lesson> lessons = allLessons();
  if (name.empty()) {
    for (const Lesson& lesson : lessons)
      m.output().write(format("{:3}  {}\n", lesson.number, lesson.title));
    m.output().write("\nStart one with: boreal --tutorial N\n");
    throw ExitRequest{};
  }
  const auto lesson = findLesson(lessons, name);
  if (lesson == lessons.end()) {
    const std::string complaint =
        format("boreal: there is no lesson '{}': the lessons are 1 to {}, and --tutorial alone lists them\n",
               name, lessons.size());
    m.files.complain(complaint);
    throw ExitRequest{2};
  }
  m.part<Tutor>().start(*lesson, lesson + 1 == lessons.end() ? "" : lesson[1].title);
}

void applyLessonOptions(const std::string& name, Options& options) {
  const std::vector<Lesson> lessons = allLessons();
  const auto lesson = findLesson(lessons, name);
  if (lesson != lessons.end() && lesson->level >= 0)
    options.level = lesson->level;
  if (lesson != lessons.end() && lesson->ringSize != 0)
    options.ringSize = lesson->ringSize;
}

} // namespace boreal
