// The stack of open sources, and parsing in the one on top.
#pragma once

#include "kernel/input/input_ring.hpp"
#include "kernel/input/line_reader.hpp"
#include "kernel/input/source_files.hpp"
#include "kernel/memory/memory.hpp"

#include <array>
#include <deque>
#include <functional>
#include <list>

namespace boreal {

struct Source {
  /// User and File have lines, in a ring. String and Block are parsed where they lie.
  enum class Kind : std::uint8_t { User, File, String, Block };

  Kind kind = Kind::User;
  /// What SOURCE-ID says.
  Cell id = 0;
  LineReader* reader = nullptr;
  InputRing* ring = nullptr;
  std::string_view text;
  std::uint16_t file = 0;
  std::uint32_t line = 0;
  Cell block = 0;
  /// Gives the text of a block, whose buffer may move at any time.
  std::function<std::string_view(Cell)> fetchBlock;
  /// The name that was parsed last.
  std::size_t tokenStart = 0;
  std::size_t tokenLength = 0;
  /// >IN, while another source is on top.
  Cell savedIn = 0;
  /// Tells this source from all others, for RESTORE-INPUT.
  Cell serial = 0;
  /// A stack of cells that the boot dictionary keeps for each file.
  std::vector<Cell> marks;

  [[nodiscard]] bool hasLines() const { return kind <= Kind::File; }
};

class Input {
public:
  static constexpr std::size_t deepest = 256;
  static constexpr std::size_t fileRingSize = mebi + 2;
  using Saved = std::array<Cell, 4>;

  /// Only the first task reads the user's input. The others have no ring for it, and find it at its end.
  Input(Memory& memory, UserArea& user, SourceFiles& files, std::size_t userRingSize);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  ~Input();

  /// The user's input is the bottom source, and always open.
  void attachUser(LineReader& reader) { sources_.front().reader = &reader; }

  /// A source with lines and no ring gets one of its own.
  void push(Source source);
  void popTo(std::size_t depth);
  [[nodiscard]] std::size_t depth() const { return sources_.size(); }
  [[nodiscard]] Source& top() { return *top_; }
  [[nodiscard]] const Source& top() const { return *top_; }
  [[nodiscard]] const Source& at(std::size_t depth) const { return sources_[depth]; }
  /// The innermost source that has lines.
  [[nodiscard]] Source& file() { return *file_; }
  [[nodiscard]] InputRing& userRing() { return *userRing_; }

  bool refill();
  /// Finds a block's text again.
  void refresh() {
    if (top_->kind == Source::Kind::Block)
      top_->text = top_->fetchBlock(top_->block);
  }

  /// What is left of the line. Throws -24 if >IN is impossible.
  [[nodiscard]] std::string_view rest() const {
    const auto in = static_cast<UCell>(user_.in);
    const std::string_view text = top_->text;
    return in <= text.size() ? std::string_view(text.data() + in, text.size() - in) : pastEnd();
  }
  /// Empty at the end of the line.
  std::string_view parseName();
  std::string_view parse(char delimiter);
  void skip(std::size_t count) { user_.in = static_cast<Cell>(top_->text.size() - rest().size() + count); }

  /// Where the last name stands. Text that is evaluated stands where the word that evaluates it does.
  [[nodiscard]] Position position() const { return positionIn(*file_); }
  static Position positionIn(const Source& source) {
    return {source.line, static_cast<std::uint16_t>(std::min<std::size_t>(source.tokenStart + 1, UINT16_MAX)),
            source.file};
  }
  /// The input pointer: where in the ring, or in a string, parsing goes on.
  [[nodiscard]] std::size_t pointer() const;

  [[nodiscard]] Saved save() const;
  bool restore(const Saved& saved);

  /// Keeps the current line, and the comments above it, if they could not be read again.
  void keepLine() {
    if (file_->kind == Source::Kind::User)
      keepTypedLine();
  }

private:
  [[nodiscard]] std::string_view pastEnd() const;
  void keepTypedLine();
  void findTop();
  void rememberComment();

  Memory& memory_;
  UserArea& user_;
  SourceFiles& files_;
  std::optional<InputRing> userRing_;
  /// One for each depth of included files, made when it is first needed.
  std::list<InputRing> fileRings_;
  std::deque<Source> sources_;
  Source* top_ = nullptr;
  Source* file_ = nullptr;
  Cell nextSerial_ = 1;
  /// The comment lines that directly precede the current line.
  std::vector<std::string> comments_;
};

} // namespace boreal
