#include "frontends/web/feed/key_editor.hpp"

#include "kernel/base/unicode.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/keys.hpp"
#include "words/tools/drawing/layout.hpp"

namespace boreal {
namespace {

constexpr Cell eventOf(Key key, Key mask = {}) { return static_cast<Cell>(key) | static_cast<Cell>(mask); }

class KeyEditor : public LineEditor {
public:
  explicit KeyEditor(Machine& machine) : m_(machine) {}

  TypedLine read() override;
  void remember(const std::string& line) override { history_.push_back(line); }

private:
  struct Spot {
    std::size_t row = 0;
    std::size_t column = 0;
  };

  TypedLine::Ending edit();
  void obey(Cell key);
  void insert(std::string_view text);
  void eraseTo(std::size_t place);
  /// Goes to the nearest line of the history in this direction that starts with the text.
  void recall(int direction, std::string_view start);
  void tab();

  [[nodiscard]] std::size_t previous() const;
  [[nodiscard]] std::size_t next() const;
  [[nodiscard]] std::size_t previousWord() const;
  [[nodiscard]] std::size_t nextWord() const {
    return std::min(line_.find(' ', line_.find_first_not_of(' ', cursor_)), line_.size());
  }

  [[nodiscard]] Spot spotOf(std::size_t place) const;
  void draw();
  void write(std::string_view text) const { m_.files.out().write(text); }

  Machine& m_;
  /// While a line is read, the last entry is that line as it was before the history was called up.
  std::vector<std::string> history_;
  std::size_t recalled_ = 0;
  std::string line_;
  std::size_t cursor_ = 0;
  /// What the screen shows.
  std::string drawn_;
  std::size_t drawnCursor_ = 0;
  std::size_t drawnRow_ = 0;
};

TypedLine KeyEditor::read() {
  line_ = drawn_ = {};
  cursor_ = drawnCursor_ = drawnRow_ = 0;
  recalled_ = history_.size();
  history_.emplace_back();
  TypedLine::Ending ending = TypedLine::Ending::Interrupt;
  try {
    ending = edit();
  } catch (const ForthError& error) {
    if (error.code != static_cast<Cell>(Throw::Interrupt))
      throw;
  }
  history_.pop_back();
  cursor_ = line_.size();
  draw();
  return {line_, ending};
}

TypedLine::Ending KeyEditor::edit() {
  for (Console& console = m_.console();;) {
    if (!console.keyReady())
      draw();
    const Cell key = readKeyEvent(console);
    if (key == '\r' || key == '\n')
      return TypedLine::Ending::Enter;
    if (key == eventOf(Key::EndOfInput) || (key == controlKey('D') && line_.empty()))
      return TypedLine::Ending::EndOfInput;
    obey(key);
  }
}

void KeyEditor::obey(Cell key) {
  switch (key) {
  case eventOf(Key::Left):
  case controlKey('B'): cursor_ = previous(); break;
  case eventOf(Key::Right):
  case controlKey('F'): cursor_ = next(); break;
  case eventOf(Key::Left, Key::ControlMask):
  case eventOf(Key::Left, Key::AltMask): cursor_ = previousWord(); break;
  case eventOf(Key::Right, Key::ControlMask):
  case eventOf(Key::Right, Key::AltMask): cursor_ = nextWord(); break;
  case eventOf(Key::Home):
  case controlKey('A'): cursor_ = 0; break;
  case eventOf(Key::End):
  case controlKey('E'): cursor_ = line_.size(); break;
  case '\x7F': eraseTo(previous()); break;
  case eventOf(Key::Delete):
  case controlKey('D'): eraseTo(next()); break;
  // Ctrl-Backspace sends this, and a browser keeps Ctrl-W for itself.
  case '\b':
  case controlKey('W'): eraseTo(previousWord()); break;
  case controlKey('U'): eraseTo(0); break;
  case controlKey('K'): eraseTo(line_.size()); break;
  case eventOf(Key::Up):
  case controlKey('P'): recall(-1, ""); break;
  case eventOf(Key::Down):
  case controlKey('N'): recall(1, ""); break;
  case eventOf(Key::Prior): recall(-1, line_.substr(0, cursor_)); break;
  case eventOf(Key::Next): recall(1, line_.substr(0, cursor_)); break;
  case controlKey('L'):
    write("\x1B[H\x1B[J");
    drawn_.clear();
    drawnCursor_ = drawnRow_ = 0;
    break;
  case '\t': tab(); break;
  default:
    if (key >= ' ' && key < eventOf(Key::Left)) {
      std::string text;
      appendUtf8(text, static_cast<char32_t>(key));
      insert(text);
    }
  }
}

void KeyEditor::insert(std::string_view text) {
  line_.insert(cursor_, text);
  cursor_ += text.size();
}

void KeyEditor::eraseTo(std::size_t place) {
  const std::size_t first = std::min(place, cursor_);
  line_.erase(first, std::max(place, cursor_) - first);
  cursor_ = first;
}

void KeyEditor::recall(int direction, std::string_view start) {
  if (recalled_ + 1 == history_.size())
    history_.back() = line_;
  for (std::size_t i = recalled_ + direction; i < history_.size(); i += direction)
    if (history_[i].starts_with(start)) {
      line_ = history_[recalled_ = i];
      cursor_ = start.empty() ? line_.size() : start.size();
      return;
    }
}

void KeyEditor::tab() {
  const Completion found = complete(m_, std::string_view(line_).substr(0, cursor_));
  if (found.isBlank || !found.addition.empty())
    return insert(found.isBlank ? "  " : found.addition);
  if (found.choices.empty())
    return;
  const std::size_t place = std::exchange(cursor_, line_.size());
  draw();
  const Console::Size size = m_.console().size();
  write('\n' + inColumns(found.choices, size.columns, std::max(size.rows - 3, 1)));
  drawn_.clear();
  drawnCursor_ = drawnRow_ = 0;
  cursor_ = place;
}

std::size_t KeyEditor::previous() const {
  std::size_t place = cursor_ - std::min<std::size_t>(cursor_, 1);
  while (place > 0 && isContinuation(line_[place]))
    --place;
  return place;
}

std::size_t KeyEditor::next() const {
  return cursor_ == line_.size() ? cursor_
                                 : cursor_ + decodeUtf8(std::string_view(line_).substr(cursor_)).length;
}

std::size_t KeyEditor::previousWord() const {
  const std::string_view before = std::string_view(line_).substr(0, cursor_);
  return before.substr(0, before.find_last_not_of(' ') + 1).rfind(' ') + 1;
}

/// A wide character that does not fit at the end of a row goes to the next.
KeyEditor::Spot KeyEditor::spotOf(std::size_t place) const {
  const auto columns = static_cast<std::size_t>(m_.console().size().columns);
  Spot spot;
  for (std::string_view text = std::string_view(line_).substr(0, place); !text.empty();) {
    const std::size_t length = decodeUtf8(text).length;
    const std::size_t width = shownWidth(text.substr(0, length));
    spot = spot.column + width > columns ? Spot{spot.row + 1, width} : Spot{spot.row, spot.column + width};
    text.remove_prefix(length);
  }
  return spot.column == columns ? Spot{spot.row + 1, 0} : spot;
}

void KeyEditor::draw() {
  if (line_ == drawn_ && cursor_ == drawnCursor_)
    return;
  const auto move = [](std::size_t count, char way) {
    return count == 0 ? "" : format("\x1B[{}{}", count, way);
  };
  const Spot end = spotOf(line_.size());
  const Spot cursor = spotOf(cursor_);
  const bool grows = drawnCursor_ == drawn_.size() && line_.starts_with(drawn_);
  std::string text =
      grows ? line_.substr(drawn_.size()) : format("{}\r\x1B[J{}", move(drawnRow_, 'A'), line_);
  // A terminal leaves the cursor in a full row until more comes.
  if (end.row != 0 && end.column == 0)
    text += " \r";
  if (cursor_ != line_.size())
    text += format("{}\r{}", move(end.row - cursor.row, 'A'), move(cursor.column, 'C'));
  write(text);
  drawn_ = line_;
  drawnCursor_ = cursor_;
  drawnRow_ = cursor.row;
}

} // namespace

std::unique_ptr<LineEditor> makeKeyEditor(Machine& machine) { return std::make_unique<KeyEditor>(machine); }

} // namespace boreal
