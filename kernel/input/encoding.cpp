#include "kernel/input/encoding.hpp"

#include <algorithm>

namespace boreal {
namespace {

using namespace std::string_view_literals;

/// Text in Latin letters has a zero in every second byte, and hardly any in the others.
bool looksLikeUtf16(std::string_view bytes) {
  std::size_t zeros[2] = {};
  for (std::size_t i = 0; i < bytes.size(); ++i)
    zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  return bytes.size() >= 4 && std::min(zeros[0], zeros[1]) * 20 < bytes.size() &&
         std::max(zeros[0], zeros[1]) * 5 > bytes.size() * 2;
}

bool isForeignToText(char c) {
  return static_cast<unsigned char>(c) < ' ' && "\a\b\t\n\v\f\r\x1A\x1B"sv.find(c) == std::string_view::npos;
}

} // namespace

std::string_view notSourceText(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
    return "UTF-32 text: save it as UTF-8";
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
    return {};
  if (bytes.starts_with("{\\rtf"))
    return "a rich text document: save it as plain text";
  if (looksLikeUtf16(bytes))
    return "UTF-16 text without a byte-order mark: save it as UTF-8";
  // Zeros that pad the end of a text are harmless, and so is a stray control character.
  const std::string_view text = bytes.substr(0, bytes.find_last_not_of('\0') + 1);
  const auto foreign = static_cast<std::size_t>(std::ranges::count_if(text, isForeignToText));
  if (bytes.starts_with("%PDF-") || (foreign > 2 && foreign * 20 > text.size()) ||
      text.size() + 256 < bytes.size())
    return "a binary file, not Forth source";
  return {};
}

} // namespace boreal
