// A lesson, read from its Markdown file. docs/explain.md describes the layout.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace boreal {

struct Lesson {
  /// A line of a transcript, and the Markdown that leads up to it.
  struct Step {
    std::string text;
    std::string input;
  };
  /// Code, and what it must print.
  struct Check {
    std::string code;
    std::string output;
  };

  int number = 0;
  std::string title;
  /// From the flags of the first transcript. -1 and 0 leave the choice to the user.
  int level = -1;
  std::size_t ringSize = 0;
  std::vector<Step> steps;
  /// The Markdown after the last step, up to the exercise's checks.
  std::string exercise;
  /// The words that the learner must define.
  std::vector<std::string> words;
  std::vector<Check> checks;
  std::vector<std::string> hints;
  std::string answer;
};

Lesson readLesson(std::string_view markdown);
/// The lessons of tutorials/, in order.
std::vector<Lesson> allLessons();

/// Markdown as text for a terminal: paragraphs are filled, code is indented, and markup becomes styles.
std::string renderMarkdown(std::string_view markdown, std::size_t width);

} // namespace boreal
