#include "kernel/terminal/command_line.hpp"

#include <charconv>

namespace boreal {
namespace {

std::size_t parseSize(std::string_view flag, std::string_view text) {
  std::size_t size = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), size);
  const std::size_t unit = end == text.end() ? 0 : std::string_view("BKMG").find(toUpper(*end));
  if (error != std::errc() || size == 0 || text.end() - end > 1 || unit == std::string_view::npos)
    throw UsageError(format("{} needs a size such as 16M, not '{}'", flag, text));
  return size << (10 * unit);
}

} // namespace

Options parseCommandLine(std::span<const char* const> arguments) {
  Options options;
  std::size_t next = 1;
  while (next < arguments.size() && arguments[next][0] == '-' && std::string_view(arguments[next]) != "-e") {
    const std::string_view flag = arguments[next++];
    const auto value = [&] {
      if (next == arguments.size())
        throw UsageError(format("{} needs a value", flag));
      return arguments[next++];
    };
    if (flag == "-O0" || flag == "-O1" || flag == "-O2")
      options.level = flag[2] - '0';
    else if (flag == "--translate-all")
      options.translateAll = true;
    else if (flag == "--check")
      options.check = true;
    else if (flag == "--explain")
      options.explain = true;
    else if (flag == "--tutorial")
      options.tutorial = next < arguments.size() && arguments[next][0] != '-' ? arguments[next++] : "";
    else if (flag == "--boot")
      options.bootFolder = value();
    else if (flag == "--ring")
      options.ringSize = std::max<std::size_t>(parseSize(flag, value()), 16);
    else if (flag == "-I")
      options.searchPath.emplace_back(value());
    else if (flag == "-m")
      options.size = parseSize(flag, value());
    else if (flag == "-d")
      options.stacks.data = parseSize(flag, value());
    else if (flag == "-r")
      options.stacks.returns = parseSize(flag, value());
    else if (flag == "-f")
      options.stacks.floats = parseSize(flag, value());
    else if (flag == "-l")
      options.stacks.locals = parseSize(flag, value());
    else
      throw UsageError(format("unknown option {}", flag));
  }
  options.arguments.insert(options.arguments.end(), arguments.begin() + static_cast<std::ptrdiff_t>(next),
                           arguments.end());
  return options;
}

} // namespace boreal
