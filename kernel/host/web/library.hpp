// What the C++ library of Emscripten 3.1 lacks. The build puts this before each source.
#pragma once

#include <range/v3/algorithm.hpp>

#include <charconv>
#include <cstdio>
#include <cstdlib>

#if _LIBCPP_VERSION < 14000
namespace std {

template <class To, class From>
constexpr To bit_cast(const From& from) noexcept {
  return __builtin_bit_cast(To, from);
}

/// Only for the scientific and fixed forms, and with room for a zero byte behind the text.
inline to_chars_result to_chars(char* first, char* last, double value, chars_format form, int precision) {
  const int size =
      snprintf(first, last - first, form == chars_format::fixed ? "%.*f" : "%.*e", precision, value);
  return size < last - first ? to_chars_result{first + size, {}}
                             : to_chars_result{last, errc::value_too_large};
}

inline to_chars_result to_chars(char* first, char* last, double value, chars_format form) {
  for (int precision = 0;; ++precision)
    if (const to_chars_result end = to_chars(first, last, value, form, precision);
        end.ec != errc{} || strtod(first, nullptr) == value)
      return end;
}

} // namespace std
#endif

namespace std::ranges {
using namespace ::ranges::cpp20;
} // namespace std::ranges
