// Leads through a lesson at the real prompt.
#pragma once

#include "frontends/terminal/lessons/lesson.hpp"
#include "kernel/machine/machine.hpp"

namespace boreal {

/// Stands between the console and the input ring, so that its commands need no names in the dictionary.
class Tutor : public MachinePart, private LineReader {
public:
  explicit Tutor(Machine& machine) : m_(machine) {}

  /// The title of the next lesson is empty after the last one.
  void start(Lesson lesson, std::string nextTitle);

private:
  std::optional<std::string_view> next(std::size_t limit) override;
  void beforePrompt();
  [[nodiscard]] bool isCommand(std::string_view line) const;
  void obey(std::string_view command);

  void showStep();
  void showExercise();
  void check();
  /// Changes whenever one of the exercise's words is defined again or made immediate. 0 if one is missing.
  [[nodiscard]] UCell attempt() const;
  [[nodiscard]] bool atRest() const;

  void say(std::string_view markdown);
  void write(std::string_view text);
  [[nodiscard]] std::size_t width() const;

  Machine& m_;
  Lesson lesson_;
  std::string nextTitle_;
  /// The step that is to be typed, and the first one whose text has not been shown.
  std::size_t step_ = 0;
  std::size_t unread_ = 0;
  /// The latest step that began with no definition open, to go back to when a mistake drops one.
  std::size_t restart_ = 0;
  bool strayed_ = false;
  bool inExercise_ = false;
  bool solved_ = false;
  /// The screen ends with the blank line after a passage.
  bool afterText_ = true;
  std::size_t hints_ = 0;
  UCell checked_ = 0;
  std::string command_;
};

} // namespace boreal
