// A lesson, read from its Markdown file. docs/testing.md describes the layout.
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
    /// How many rows the line and its answer leave on the screen after the last key.
    std::size_t rows = 1;
    /// What the transcript shows after the line.
    std::string output{};
  };
  /// Code, and what it must print.
  struct Check {
    std::string code;
    std::string output;
  };

  struct File {
    std::string name;
    std::string text;
  };

  int number = 0;
  std::string name;
  std::string title;
  std::string_view markdown;
  /// From the flags of the first transcript. -1 and 0 leave the choice to the user.
  int level = -1;
  std::size_t ringSize = 0;
  bool checksStack = false;
  bool checksMemory = false;
  std::vector<Step> steps;
  std::vector<File> files;
  /// The Markdown after the last step, up to the exercise's checks.
  std::string exercise;
  /// The words that the learner must define.
  std::vector<std::string> words;
  std::vector<Check> checks;
  /// Their source must hold one of these tokens, if there are any, and none of those.
  std::vector<std::string> uses;
  std::vector<std::string> avoids;
  std::vector<std::string> hints;
  std::string answer;
};

Lesson readLesson(std::string_view markdown);
/// The lessons of tutorials/, in order.
std::vector<Lesson> allLessons();

/// Markdown as text for a terminal: paragraphs are filled, code is indented, and markup becomes styles.
std::string renderMarkdown(std::string_view markdown, std::size_t width);

} // namespace boreal
