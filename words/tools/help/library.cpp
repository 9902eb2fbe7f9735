#include "words/tools/help/library.hpp"

#include "kernel/interpreter/library.hpp"
#include "kernel/machine/machine.hpp"

namespace boreal {
namespace {

class TextLines final : public Lines {
public:
  explicit TextLines(std::string_view text) {
    while (!text.empty()) {
      lines_.push_back(text.substr(0, text.find('\n')));
      text.remove_prefix(std::min(text.size(), lines_.back().size() + 1));
    }
  }

  [[nodiscard]] std::string_view line(std::uint32_t number) const override {
    return number - 1 < lines_.size() ? lines_[number - 1] : std::string_view{};
  }
  [[nodiscard]] std::size_t size() const { return lines_.size(); }

private:
  std::vector<std::string_view> lines_;
};

/// Takes a line's tokens up to and with the name that it defines. Nothing if it defines none.
std::string_view takeName(std::string_view& rest) {
  std::string_view token = takeToken(rest);
  if (token == ":")
    return takeToken(rest);
  while (!(token = takeToken(rest)).empty() && !startsComment(token))
    if (std::string_view ahead = rest;
        takeToken(ahead) == "(" && ahead.substr(0, ahead.find(')')).find("--") != std::string_view::npos)
      return token;
  return {};
}

/// Looks at the tokens that end a definition's last line.
void readFlags(LibraryWord& word, std::string_view text) {
  for (std::string_view token = takeToken(text); !token.empty() && !startsComment(token);
       token = takeToken(text)) {
    const bool immediate = sameName(token, "IMMEDIATE");
    const bool compileOnly = sameName(token, "COMPILE-ONLY");
    word.immediate = immediate || (compileOnly && word.immediate);
    word.compileOnly = compileOnly || (immediate && word.compileOnly);
  }
}

std::optional<LibraryWord> wordAt(std::string_view file, const Lines& lines, std::uint32_t line) {
  std::string_view rest = lines.line(line);
  const bool isColon = rest.starts_with(": ");
  LibraryWord word{file, takeName(rest), line, {}, {firstCommentLine(lines, line), {}}};
  if (word.name.empty() || word.source.firstLine == line)
    return std::nullopt;
  word.documentation = commentsAround(lines, line, rest, isColon);
  word.documentation.set = takeTag(word.documentation.help);
  for (std::uint32_t at = word.source.firstLine; at <= line || lines.line(at).starts_with(' '); ++at)
    word.source.lines.emplace_back(lines.line(at));
  readFlags(word, word.source.lines.back());
  return word;
}

class LibraryIndex : public MachinePart {
public:
  explicit LibraryIndex(const Machine& machine) {
    for (const EmbeddedFile& file : machine.kit.library)
      read(file.name, TextLines(file.text));
  }

  [[nodiscard]] std::span<const LibraryWord> words() const { return words_; }

private:
  void read(std::string_view file, const TextLines& lines) {
    bool isPublic = true;
    for (std::uint32_t line = 1; line <= lines.size(); ++line) {
      std::string_view text = lines.line(line);
      if (text.empty() || isBlank(text.front()))
        continue;
      const std::string_view first = takeToken(text);
      if (first == "PRIVATE" || first == "PUBLIC" || first == "END-LIBRARY")
        isPublic = first != "PRIVATE";
      else if (auto word = isPublic && !startsComment(first) ? wordAt(file, lines, line) : std::nullopt)
        words_.push_back(std::move(*word));
    }
  }

  std::vector<LibraryWord> words_;
};

} // namespace

std::span<const LibraryWord> libraryWords(Machine& machine) { return machine.part<LibraryIndex>().words(); }

std::vector<const LibraryWord*> missingLibraryWords(Machine& machine, std::string_view name) {
  std::vector<const LibraryWord*> found;
  if (machine.dictionary.find(name) == nullptr &&
      machine.dictionary.findIn(name, Dictionary::forth) == nullptr)
    for (const LibraryWord& word : libraryWords(machine))
      if (sameName(word.name, name))
        found.push_back(&word);
  return found;
}

std::string_view libraryFileOf(const Machine& machine, Xt word) {
  return nameInLibrary(machine.sourceFiles[machine.dictionary.notes(word).position.file]);
}

} // namespace boreal
