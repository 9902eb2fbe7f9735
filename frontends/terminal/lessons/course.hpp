// The lessons as a whole: their tracks, which of them are done, and the way from one to the next.
#pragma once

#include "frontends/terminal/lessons/lesson.hpp"

#include <deque>
#include <functional>
#include <optional>

namespace boreal {

class Machine;
struct Options;

/// Each lesson gets a fresh machine, so what must last from one to the next is here.
class Course {
public:
  /// The names of the lessons that are done. Adding one returns what went wrong, if anything did.
  struct Progress {
    std::function<std::vector<std::string>()> read;
    std::function<std::string(std::string_view)> add;
  };

  struct Track {
    std::string_view title;
    std::vector<const Lesson*> lessons;
  };
  /// Where the learner stands, just before a line is read.
  struct Standing {
    const Lesson& lesson;
    /// Styled text that has not been shown yet, with each paragraph on one line.
    std::string said;
    /// The step that is to be typed. In the exercise it is the number of steps.
    std::size_t step;
    bool solved;
  };

  explicit Course(Progress progress);

  /// Sets the level and the ring that the lesson was written for, and leaves the last lesson's folder.
  void applyOptions(std::string_view name, Options& options) const;
  void attach(Machine& machine);
  void start(Machine& machine, std::string_view name);

  /// By its name or its number. Null if there is none.
  [[nodiscard]] const Lesson* find(std::string_view name) const;
  /// The lesson that follows in its track, or null. The first one leads to the programming track.
  [[nodiscard]] const Lesson* after(const Lesson& lesson) const;
  [[nodiscard]] std::vector<Track> tracks() const;
  [[nodiscard]] std::string list() const;
  /// Returns what went wrong, if the lesson could not be noted as done.
  std::string finish(const Lesson& lesson);
  /// In Markdown: where to go from a lesson that is done.
  [[nodiscard]] std::string onwards(const Lesson& lesson) const;

  /// If set, it shows the lesson beside the terminal, which gets none of the text.
  std::function<void(const Standing&)> beside;
  /// The lesson that the learner has asked for, which is to start when this machine has ended.
  std::optional<std::string> wanted;
  /// Lines of a pipe that the last machine had read ahead.
  std::deque<std::string> unread;

private:
  [[nodiscard]] bool isDone(const Lesson& lesson) const;

  Progress progress_;
  std::vector<Lesson> lessons_;
  std::vector<std::string> done_;
  /// Where the program was started.
  std::string folder_;
};

/// A course is attached, and the boot dictionary has been loaded. An empty name asks for the list of lessons.
void startLesson(Machine& machine, std::string_view name);

} // namespace boreal
