// What the layers above the kernel put into a machine.
#pragma once

#include "kernel/base/embedded.hpp"
#include "kernel/dictionary/word.hpp"

namespace boreal {

/// The C++ words of one subject.
struct Subject {
  std::span<const HostWord> words;
  /// They throw -21 in a machine that may not reach the operating system.
  bool reachesHost = false;
  /// Runs once in each new machine, when all C++ words have their headers. In a saved machine a program's
  /// words may hide those: see Dictionary::findOldest.
  void (*attach)(Machine&) = nullptr;
};

struct Kit {
  /// In the order in which they enter the dictionary.
  std::span<const Subject> subjects;
  /// The first file to load is boot.fs.
  std::span<const EmbeddedFile> boot;
  /// Where INCLUDE looks last.
  std::span<const EmbeddedFile> library;
};

} // namespace boreal
