// Reading one line from the keyboard. An editor leaves the cursor behind the line, where the output follows.
#pragma once

#include "frontends/terminal/completion.hpp"
#include "frontends/terminal/keyboard.hpp"

#include <cstdint>
#include <memory>

namespace boreal {

struct TypedLine {
  enum class Ending : std::uint8_t { Enter, Interrupt, EndOfInput };

  std::string text;
  Ending ending = Ending::EndOfInput;
};

/// Has a cursor, history and completion. The line starts in the first column.
class LineEditor {
public:
  virtual ~LineEditor() = default;

  virtual TypedLine read() = 0;
  virtual void remember(const std::string& line) = 0;
};

/// Null if libedit cannot be had, or the user has switched it off.
std::unique_ptr<LineEditor> makeLineEditor(Machine& machine, Keyboard& keyboard);

} // namespace boreal
