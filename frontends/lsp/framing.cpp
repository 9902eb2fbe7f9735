#include "frontends/lsp/framing.hpp"

#include "kernel/base/text.hpp"
#include "kernel/base/types.hpp"

#include <charconv>
#include <utility>

namespace boreal::lsp {
namespace {

constexpr std::string_view lengthField = "Content-Length:";
constexpr std::string_view headerEnd = "\r\n\r\n";
constexpr std::size_t longestHeader = 4 * kibi;
constexpr std::size_t longestBody = 256 * mebi;

std::size_t findLengthField(std::string_view text) {
  const auto* const found = std::search(text.begin(), text.end(), lengthField.begin(), lengthField.end(),
                                        [](char a, char b) { return toUpper(a) == toUpper(b); });
  return found == text.end() ? std::string_view::npos : static_cast<std::size_t>(found - text.begin());
}

/// The header ends with its empty line.
std::optional<std::size_t> lengthIn(std::string_view header, std::size_t field) {
  header.remove_prefix(header.find_first_not_of(" \t", field + lengthField.size()));
  std::size_t length = 0;
  const auto [end, error] = std::from_chars(header.begin(), header.end(), length);
  return error == std::errc() && isBlank(*end) && length <= longestBody ? std::optional(length)
                                                                        : std::nullopt;
}

} // namespace

void Framing::add(std::string_view bytes) {
  bytes_.erase(0, std::exchange(taken_, 0));
  bytes_ += bytes;
}

std::optional<Message> Framing::giveUp(std::size_t bytes) {
  taken_ += bytes;
  lost_ = true;
  Message message;
  message.id = "null";
  message.error = ErrorCode::Parse;
  message.complaint = format("the header needs a Content-Length of at most {}", longestBody);
  return message;
}

std::optional<Message> Framing::next() {
  std::string_view rest = std::string_view(bytes_).substr(taken_);
  if (lost_) {
    const std::size_t field = findLengthField(rest);
    lost_ = field == std::string_view::npos;
    const std::size_t passed = lost_ ? rest.size() - std::min(rest.size(), lengthField.size()) : field;
    taken_ += passed;
    rest.remove_prefix(passed);
    if (lost_)
      return std::nullopt;
  }
  const std::size_t end = rest.substr(0, longestHeader).find(headerEnd);
  if (end == std::string_view::npos)
    return rest.size() < longestHeader ? std::nullopt : giveUp(1);
  const std::string_view header = rest.substr(0, end + headerEnd.size());
  const std::size_t field = findLengthField(header);
  const auto length = field == std::string_view::npos ? std::nullopt : lengthIn(header, field);
  if (!length)
    return giveUp(header.size());
  if (rest.size() - header.size() < *length)
    return std::nullopt;
  taken_ += header.size() + *length;
  return decode(rest.substr(header.size(), *length));
}

std::string framed(std::string_view body) {
  return format("{} {}{}{}", lengthField, body.size(), headerEnd, body);
}

} // namespace boreal::lsp
