// fmt is compiled here, once: loading it as a shared library would cost start-up time.
#define FMT_HEADER_ONLY
// Without this it would bring in the C++ locales, which are set up at every start.
#define FMT_STATIC_THOUSANDS_SEPARATOR ','
#include "kernel/base/text.hpp"

#include "kernel/base/types.hpp"

#include <fmt/format.h>

namespace boreal {

std::string formatArguments(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

std::string formatSize(std::size_t size) {
  if (size != 0 && size % mebi == 0)
    return format("{}M", size / mebi);
  if (size != 0 && size % kibi == 0)
    return format("{}K", size / kibi);
  return format("{}", size);
}

} // namespace boreal
