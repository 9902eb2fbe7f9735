// The file that is running, whatever has become of its name.
#pragma once

#include <functional>
#include <span>
#include <string_view>

namespace boreal {

class OwnFile {
public:
  /// The test tells this program from another that has taken its name. It is given the bytes that the file
  /// has for a variable of the program.
  OwnFile(std::span<const std::byte> variable, const std::function<bool(std::string_view)>& isOwn);
  OwnFile(const OwnFile&) = delete;
  OwnFile& operator=(const OwnFile&) = delete;
  ~OwnFile();

  static const char* name();
  /// Where the file holds the first value of a variable, or 0.
  static std::size_t offsetOf(const void* variable);

  [[nodiscard]] int descriptor() const { return descriptor_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  /// All of it. Throws if it cannot be read.
  std::string_view text();
  /// A private copy from the offset to the end, which lasts until unmap(). Empty if that fails.
  [[nodiscard]] std::span<char> map(std::size_t offset) const;
  static void unmap(std::span<const char> bytes);

private:
  int descriptor_ = -1;
  std::size_t size_ = 0;
  std::string_view text_;
};

} // namespace boreal
