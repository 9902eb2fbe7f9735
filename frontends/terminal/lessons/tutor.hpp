// Leads through a lesson at the real prompt.
#pragma once

#include "frontends/terminal/lessons/bookmark.hpp"
#include "frontends/terminal/lessons/course.hpp"

namespace boreal {

/// Stands between the console and the input ring, so that its commands need no names in the dictionary.
///
/// A passage is a run of steps that starts with nothing open, and goes on while a definition is open or a
/// word reads lines for itself. Any line may be typed before a passage, and the bookmark then puts the
/// machine back when the passage starts. Another line within a passage starts it again, if it has changed
/// anything.
class Tutor : public MachinePart, private LineReader {
public:
  explicit Tutor(Machine& machine) : m_(machine) {}

  void start(const Lesson& lesson, bool withFiles);

  Course* course = nullptr;

private:
  /// How far the compiler has come.
  using Progress = std::array<Cell, 5>;

  std::optional<std::string_view> next(std::size_t limit) override;
  std::optional<std::string_view> readLine();
  /// These return the line that the interpreter is to get. Nested says that a running word has asked for it.
  std::string_view takeStep(std::string_view line, bool nested);
  std::string_view takeAnswer(std::string_view line, bool nested);
  void chooseRing(std::string_view line, bool asWritten);
  void beforePrompt();
  void startAgain();

  [[nodiscard]] bool isCommand(std::string_view line) const;
  void obey(std::string_view command);
  void goTo(const Lesson* lesson, std::string_view otherwise);

  void showStep();
  void showExercise();
  void check();
  /// Changes whenever one of the exercise's words is defined again or made immediate. 0 if one is missing.
  [[nodiscard]] UCell attempt() const;
  [[nodiscard]] bool atRest() const;
  [[nodiscard]] Progress progress() const;

  /// What is said is kept until a line is read, and then shown a windowful at a time.
  void say(std::string_view markdown);
  void show();
  [[nodiscard]] std::size_t width() const;

  Machine& m_;
  Lesson lesson_;
  /// The step that is to be typed, the first one whose text has not been shown, and the start of the passage.
  std::size_t step_ = 0;
  std::size_t unread_ = 0;
  std::size_t passage_ = 0;
  std::optional<Bookmark> bookmark_;
  /// As it was before a line that was not the step's, if the last line was such.
  std::optional<Progress> strayed_;
  /// A line that waits for the running word to be abandoned.
  std::optional<std::string> held_;
  bool atPrompt_ = false;
  bool inExercise_ = false;
  bool solved_ = false;
  std::size_t hints_ = 0;
  UCell checked_ = 0;
  std::string command_;
  std::string line_;

  /// The lesson's ring, and one for the lines that are too long for it.
  InputRing* ring_ = nullptr;
  std::optional<InputRing> largeRing_;

  std::string said_;
  /// The rows that have come since the learner last pressed a key.
  std::size_t rowsUnread_ = 1;
  /// The screen ends with the blank line after a text.
  bool afterText_ = true;
};

} // namespace boreal
