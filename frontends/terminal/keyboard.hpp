// The bytes that the terminal sends. The editors and KEY share them, so that nothing typed ahead is lost.
#pragma once

#include <deque>
#include <string_view>

namespace boreal {

constexpr char controlKey(char letter) { return static_cast<char>(letter & 0x1F); }

class Keyboard {
public:
  // What comes in place of a byte.
  static constexpr int ended = -1;
  /// The time is up, or a signal came.
  static constexpr int nothing = -2;
  /// Ctrl-C, which also drops whatever was typed ahead.
  static constexpr int interrupted = -3;

  /// Puts the terminal into the mode for single keys, unless it is there already.
  void listen();
  /// A negative time has no end.
  int peek(int milliseconds);
  int take(int milliseconds);

  /// After an escape: if a marked paste starts here, queues its text without the marks and control keys.
  bool readPaste();
  /// The byte that was taken last is part of a paste.
  [[nodiscard]] bool pasting() const { return pasting_; }

private:
  struct Byte {
    unsigned char value;
    bool pasted;
  };

  int read(int milliseconds);
  /// Takes these bytes if they come next, and otherwise none.
  bool skip(std::string_view bytes);

  std::deque<Byte> ahead_;
  bool pasting_ = false;
};

} // namespace boreal
