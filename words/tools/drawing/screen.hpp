// Where drawings and lessons are written, with as much colour and as many symbols as it can show.
#pragma once

#include "words/tools/drawing/picture.hpp"

#include <functional>

namespace boreal {

class Machine;

class Screen {
public:
  explicit Screen(Machine& machine);

  /// Starts on a fresh line.
  void write(std::string_view text);
  void write(const Picture& picture);
  /// As write, but waits for a key before anything would scroll away, these earlier rows included.
  void page(std::string_view text, std::size_t rowsAbove);
  /// Takes back the picture that was written last, unless its top has scrolled away.
  void erase(const Picture& picture);

  /// A person is watching, and what was written can be taken back.
  [[nodiscard]] bool isLive() const { return live_; }
  /// Of the window, or of a drawing in a pipe.
  [[nodiscard]] std::size_t width() const;

  /// A key, once the output has been written. Arrows, Escape and the end of the input have these codes.
  enum Key : int { Escape = -1, Up = -2, Down = -3, Right = -4, Left = -5 };
  int readKey();
  /// Shows which keys there are until one of these has been pressed, and returns it.
  int ask(std::string_view prompt, const std::function<bool(int)>& accepts);

private:
  [[nodiscard]] std::size_t rowsOf(std::string_view line) const;

  Machine& machine_;
  bool live_;
  bool colour_;
  bool unicode_;
};

/// Drawings are narrower than this.
std::size_t drawingWidth(const Machine& machine);

} // namespace boreal
