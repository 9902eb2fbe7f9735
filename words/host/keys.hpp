// Keyboard events: the bytes of the console, read as characters and as the sequences of special keys.
#pragma once

#include "kernel/input/console.hpp"

namespace boreal {

/// An event is a code point, or one of these with any of the masks.
enum class Key : Cell {
  Left = 0x8000'0000,
  Right,
  Up,
  Down,
  Home,
  End,
  Prior,
  Next,
  Insert,
  Delete,
  /// The other function keys follow in order.
  F1 = Left + 0x10,
  EndOfInput = Left + 0x20,
  /// A sequence that names none of these keys.
  Unknown,
  ShiftMask = 0x1000'0000,
  AltMask = 0x2000'0000,
  ControlMask = 0x4000'0000,
};

/// A code point, U+FFFD for bytes that are not UTF-8, or -1 at the end of input.
Cell readCharacter(Console& console);
Cell readKeyEvent(Console& console);

} // namespace boreal
