// The program's own file. A saved machine is a copy of that file, with an image behind it and a stamp inside.
#pragma once

#include "kernel/memory/image.hpp"
#include "kernel/memory/stacks.hpp"

#include <functional>
#include <string>

namespace boreal {

/// What must be known of a saved machine before one is made from it.
struct SavedMachine {
  /// It holds only the boot dictionary, which could be compiled again.
  bool plain = false;
  bool hasMain = false;
  bool high = false;
  int level = 0;
  std::size_t size = 0;
  StackSizes stacks{0, 0, 0, 0};
  std::size_t ringSize = 0;
};

/// The machine in this program's file, if there is one. Throws if the file is cut short or damaged.
std::optional<SavedMachine> ownSavedMachine();

/// The image of that machine, mapped privately.
class OwnImage {
public:
  OwnImage() = default;
  OwnImage(const OwnImage&) = delete;
  OwnImage& operator=(const OwnImage&) = delete;
  ~OwnImage();

  /// Maps it, for as long as this lives. False if the file cannot be read, or has lost its image.
  bool read(const std::function<void(ImageReader&)>& reader);

private:
  std::span<char> bytes_;
};

/// Replaces the file at the path in one step, or throws and leaves it as it was.
void writeProgram(const std::string& path, const SavedMachine& machine, std::string_view image);

} // namespace boreal
