// Where EMIT and TYPE write.
#pragma once

#include "kernel/host/files.hpp"

#include <string_view>

namespace boreal {

class Output {
public:
  explicit Output(Files& files) : files_(files) {}

  /// These throw -57 if the system refuses the bytes.
  void write(std::string_view text);
  void flush();

  /// The characters written since the last line end.
  [[nodiscard]] std::size_t column() const { return column_; }
  void setColumn(std::size_t column) { column_ = column; }

  Cell file = Files::standardOutput;

private:
  File& target();

  Files& files_;
  std::size_t column_ = 0;
};

} // namespace boreal
