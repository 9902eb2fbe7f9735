#include "kernel/input/input_ring.hpp"

#include <algorithm>

namespace boreal {

std::string_view InputRing::append(std::string_view line) {
  char* const start = memory_.begin() + next_;
  char* const end = std::fill_n(std::copy(line.begin(), line.end(), start), 2, ' ');
  if (char* const ringEnd = memory_.begin() + size_; end > ringEnd)
    std::copy(ringEnd, end, memory_.begin());
  next_ += line.size() + 1;
  next_ -= next_ >= size_ ? size_ : 0;
  return {start, line.size()};
}

} // namespace boreal
