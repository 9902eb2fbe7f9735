#include "frontends/terminal/lessons/lesson.hpp"

#include "kernel/base/embedded.hpp"
#include "words/tools/drawing/picture.hpp"

#include <charconv>

namespace boreal {

/// embed.py writes this, from tutorials/.
std::span<const EmbeddedFile> lessonFiles();

namespace {

constexpr std::string_view fence = "```";
constexpr std::string_view enter = " ⏎";
constexpr std::string_view prints = "→";
constexpr std::size_t rowsAfterDrawing = 2;
constexpr std::size_t rowsLeftOut = 12;

template <class Number>
Number numberIn(std::string_view text) {
  Number number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

class LessonReader {
public:
  Lesson read(std::string_view markdown) {
    lesson_.markdown = markdown;
    for (const std::string_view line : split(markdown, '\n'))
      readLine(line);
    return std::move(lesson_);
  }

private:
  enum class Place : std::uint8_t { Text, File, Transcript, Checks, Hint, Answer };

  void readLine(std::string_view line) {
    if (place_ == Place::Text)
      readText(line);
    else if (place_ == Place::File)
      readFile(line);
    else if (line == (place_ == Place::Hint || place_ == Place::Answer ? "</details>" : fence))
      place_ = Place::Text;
    else if (place_ == Place::Hint)
      lesson_.hints.back() += format("{}\n", line);
    else if (place_ == Place::Answer)
      lesson_.answer += line.empty() || line.starts_with(fence) ? "" : format("{}\n", line);
    else if (place_ == Place::Checks)
      readCheck(line);
    else
      readTranscript(line);
  }

  void readFile(std::string_view line) {
    text_ += format("{}\n", line);
    if (line == fence)
      place_ = Place::Text;
    else
      lesson_.files.back().text += format("{}\n", line);
  }

  void readCheck(std::string_view line) {
    const std::vector<std::string_view> words = split(line, ' ');
    if (const std::size_t arrow = line.find(prints); arrow != line.npos)
      lesson_.checks.push_back(
          {squeezed(line.substr(0, arrow)), squeezed(line.substr(arrow + prints.size()))});
    else if (!words.empty())
      (words[0] == "uses" ? lesson_.uses : lesson_.avoids).assign(words.begin() + 1, words.end());
  }

  /// EXPLAIN waits for a key after each of several drawings, but not after a single one.
  void readTranscript(std::string_view line) {
    if (const std::size_t end = line.find(enter); end != line.npos) {
      lesson_.steps.push_back({std::exchange(text_, {}), std::string(line.substr(0, end))});
      waited_ = false;
      return;
    }
    lesson_.steps.back().output += format("{}\n", line);
    waited_ = waited_ || (line.starts_with("── ") && !line.starts_with("── 1 "));
    std::size_t& rows = lesson_.steps.back().rows;
    rows = waited_ ? rowsAfterDrawing : rows + (line == "..." ? rowsLeftOut : 1);
  }

  void readText(std::string_view line) {
    const std::vector<std::string_view> words = split(line, ' ');
    if (line.starts_with("# ") && lesson_.title.empty()) {
      lesson_.number = numberIn<int>(line.substr(2));
      lesson_.title = line.substr(line.find(". ") + 2);
    } else if (line.starts_with("```forth-session")) {
      place_ = Place::Transcript;
      for (std::size_t i = 1; i < words.size(); ++i) {
        if (words[i].starts_with("-O"))
          lesson_.level = numberIn<int>(words[i].substr(2));
        else if (words[i] == "--check")
          lesson_.checksStack = true;
        else if (words[i] == "--check-memory")
          lesson_.checksMemory = true;
        else if (words[i - 1] == "--ring")
          lesson_.ringSize = numberIn<std::size_t>(words[i]);
      }
    } else if (line.starts_with(fence) && words.back().starts_with("file=")) {
      place_ = Place::File;
      lesson_.files.push_back({std::string(words.back().substr(5)), {}});
      text_ += format("{}\n", fence);
    } else if (line.starts_with("```forth-check")) {
      place_ = Place::Checks;
      lesson_.words.assign(words.begin() + 1, words.end());
      lesson_.exercise = std::exchange(text_, {});
    } else if (line.starts_with("<details><summary>Hint")) {
      place_ = Place::Hint;
      lesson_.hints.emplace_back();
    } else if (line.starts_with("<details><summary>Answer")) {
      place_ = Place::Answer;
    } else {
      text_ += format("{}\n", line);
    }
  }

  Lesson lesson_;
  Place place_ = Place::Text;
  std::string text_;
  bool waited_ = false;
};

/// Code spans and bold text get their styles, and a link keeps only its words.
std::string renderInline(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::string_view mark = text.starts_with("**") ? "**" : text.starts_with('`') ? "`" : "";
    const std::size_t end = mark.empty() ? text.npos : text.find(mark, mark.size());
    const std::size_t label = text.starts_with('[') ? text.find(']') : text.npos;
    if (end != text.npos) {
      result +=
          styled(mark == "`" ? Style::Code : Style::Strong, text.substr(mark.size(), end - mark.size()));
      text.remove_prefix(end + mark.size());
    } else if (label != text.npos && text.substr(label).starts_with("](")) {
      result += text.substr(1, label - 1);
      text.remove_prefix(std::min(text.find(')', label), text.size() - 1) + 1);
    } else {
      result += text.front();
      text.remove_prefix(1);
    }
  }
  return result;
}

} // namespace

Lesson readLesson(std::string_view markdown) { return LessonReader().read(markdown); }

std::vector<Lesson> allLessons() {
  std::vector<Lesson> lessons;
  for (const EmbeddedFile& file : lessonFiles()) {
    const std::string_view stem = file.name.substr(0, file.name.rfind('.'));
    lessons.emplace_back(readLesson(file.text)).name = stem.substr(stem.find('-') + 1);
  }
  return lessons;
}

std::string renderMarkdown(std::string_view markdown, std::size_t width) {
  std::string result;
  std::string paragraph;
  const auto endParagraph = [&] {
    const bool item = paragraph.starts_with("- ");
    for (const std::string& line : fill(renderInline(paragraph), width, "", item ? "  " : ""))
      result += line + '\n';
    paragraph.clear();
  };
  bool inCode = false;
  for (const std::string_view line : split(markdown, '\n')) {
    if (line.starts_with(fence)) {
      inCode = !inCode;
    } else if (inCode) {
      result += format("    {}\n", styled(Style::Source, line));
    } else if (line.starts_with("## ")) {
      result += styled(Style::Strong, line.substr(3)) + '\n';
    } else {
      if (line.empty() || line.starts_with("- "))
        endParagraph();
      if (!line.empty())
        paragraph += format("{} ", line);
      else if (!result.empty() && !result.ends_with("\n\n"))
        result += '\n';
    }
  }
  endParagraph();
  if (result.ends_with("\n\n"))
    result.pop_back();
  return result;
}

} // namespace boreal
