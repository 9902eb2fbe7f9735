// Where drawings and lessons are written, with as much colour and as many symbols as it can show.
#pragma once

#include "words/tools/drawing/picture.hpp"

namespace boreal {

class Machine;

class Screen {
public:
  explicit Screen(Machine& machine);

  /// Starts on a fresh line.
  void write(std::string_view text);
  void write(const Picture& picture);
  /// Takes back the picture that was written last, unless its top has scrolled away.
  void erase(const Picture& picture);

  /// A person is watching, and what was written can be taken back.
  [[nodiscard]] bool isLive() const { return live_; }
  [[nodiscard]] std::size_t width() const;

private:
  Machine& machine_;
  bool live_;
  bool colour_;
  bool unicode_;
};

} // namespace boreal
