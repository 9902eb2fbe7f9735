#include "kernel/diagnostics/pasted.hpp"

#include "kernel/base/text.hpp"
#include "kernel/base/unicode.hpp"

namespace boreal {
namespace {

struct Lookalike {
  std::u32string_view codes;
  std::string_view name;
  /// The character that was meant, or none.
  std::string_view plain;
};

/// Codes below A0 stand for the bytes of Windows-1252.
constexpr Lookalike lookalikes[] = {
    {U"\u00A0\u2007\u202F", "a no-break space", " "},
    {U"\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200A\u2028\u2029\u205F\u3000",
     "a typographic space", " "},
    {U"\u200B\u200C\u200D\u200E\u200F\u2060", "a zero-width character", ""},
    {U"\u00AD", "a soft hyphen", ""},
    {U"\uFEFF", "a byte-order mark", ""},
    {U"\u201C\u201D\u201E\u201F\u2033\x84\x93\x94", "a curly quote", "\""},
    {U"\u2018\u2019\u201A\u201B\u2032\u00B4\x91\x92", "a curly quote", "'"},
    {U"\u2010\u2011\u2012\u2013\u2014\u2015\x96\x97", "a typographic dash", "-"},
    {U"\u2212", "a typographic dash, the minus sign", "-"},
    {U"\u2026\x85", "an ellipsis", "..."},
    {U"\u00D7\u2217", "a multiplication sign", "*"},
};

std::string advice(const Lookalike& lookalike, Decoded character) {
  const std::string cure = lookalike.plain.empty()  ? "delete it"
                           : lookalike.plain == " " ? "type a plain space instead"
                                                    : format("type a plain {} instead", lookalike.plain);
  return format("this has {} ({}{:0{}X}), as pasted text often does: {}", lookalike.name,
                character.valid ? "U+" : "byte $", std::uint32_t{character.code}, character.valid ? 4 : 2,
                cure);
}

std::string firstIn(std::string_view text, bool (*wanted)(std::string_view plain)) {
  while (!text.empty()) {
    const Decoded character = decodeUtf8(text);
    text.remove_prefix(character.length);
    if (character.code < 0x80)
      continue;
    for (const Lookalike& lookalike : lookalikes)
      if (wanted(lookalike.plain) && lookalike.codes.find(character.code) != std::u32string_view::npos)
        return advice(lookalike, character);
  }
  return {};
}

} // namespace

std::string pastedCharacterIn(std::string_view text) {
  return firstIn(text, [](std::string_view) { return true; });
}

std::string curlyQuoteIn(std::string_view text) {
  return firstIn(text, [](std::string_view plain) { return plain == "\""; });
}

std::string invisibleCharacterIn(std::string_view text) {
  if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; }))
    return {};
  // In a name in Latin-1 or another code page, such a byte may well be a letter.
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(decodeUtf8(rest).length))
    if (!decodeUtf8(rest).valid)
      return {};
  return firstIn(text, [](std::string_view plain) { return plain.empty() || plain == " "; });
}

} // namespace boreal
