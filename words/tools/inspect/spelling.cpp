#include "words/tools/inspect/spelling.hpp"

#include "kernel/base/unicode.hpp"
#include "kernel/interpreter/number.hpp"
#include "words/tools/drawing/labels.hpp"
#include "words/tools/help/c_names.hpp"

#include <bit>

namespace boreal {

Xt Spelling::find(std::string_view name) const {
  for (std::size_t i = borrowed_.size(); i-- > 0;)
    if (const Xt word = dictionary_.findIn(name, borrowed_[i]))
      return word;
  return dictionary_.find(name);
}

Xt Spelling::nameOf(Cell xt, std::string_view written) {
  if (!dictionary_.isLive(xt))
    return nullptr;
  const Xt word = toPointer<const Word>(xt);
  if (const Xt found = written.empty() ? nullptr : find(written); found != nullptr && found->xt() == word)
    return found;
  if (!isPlainName(word->name()))
    return nullptr;
  if (const Xt found = find(word->name()); found != nullptr && found->xt() == word)
    return found;
  if (isFromHeader(dictionary_, word))
    return word;
  if (dictionary_.findIn(word->name(), word->wordlist) == word)
    missed_.insert(word->wordlist);
  return nullptr;
}

std::string Spelling::call(Cell xt, std::string_view written) {
  const auto compilesWith = [&](Xt name) { return toCell(dictionary_.compilationOf(name)) == xt; };
  if (const Xt found = written.empty() ? nullptr : find(written);
      found != nullptr && found->immediate && compilesWith(found))
    return format("POSTPONE {}", found->name());
  if (const Xt found = nameOf(xt, written); found != nullptr && compilesWith(found))
    return format("{}{}", found->immediate ? "POSTPONE " : "", found->name());
  // What a word with two semantics does while compiling has no name of its own.
  if (dictionary_.isLive(xt) && toPointer<const Word>(xt)->nameLength == 0)
    for (const Xt word : dictionary_.words())
      if (dictionary_.notes(word).compilation == xt && find(word->name()) == word)
        return format("POSTPONE {}", word->name());
  return format("[ {} COMPILE, ]", cell(xt, "'"));
}

std::string Spelling::interpreted(Xt word) {
  const Cell xt = toCell(word->xt());
  const Xt found = nameOf(xt, word->name());
  return found != nullptr && !found->compileOnly ? std::string(found->name()) : cell(xt, "'") + " EXECUTE";
}

std::string Spelling::cell(Cell value, std::string_view tick) {
  if (const Xt found = nameOf(value))
    return format("{} {}", tick, found->name());
  if (!dictionary_.isLive(value))
    return number(value);
  const std::string_view name = toPointer<const Word>(value)->name();
  if (!isPlainName(name) || name.find(')') != std::string_view::npos)
    return addressText(value);
  return format("{} ( {} )", addressText(value), name);
}

std::string Spelling::number(Cell value) const {
  const bool isAddress = memory_.allows(value, 1, Access::Read);
  for (const std::string& text :
       {isAddress || (base_ == 16 && value > 9) ? addressText(value) : std::to_string(value),
        format("#{}", value)})
    if (readsAs(text, {&value, 1}))
      return text;
  return format("#{}{:020}", value < 0 ? "-" : "", value < 0 ? -static_cast<UCell>(value) : value);
}

bool Spelling::readsAs(std::string_view token, std::span<const Cell> cells) const {
  const Cell base = isUsableBase(base_) ? base_ : 10;
  const auto parsed = isPlainName(token) && find(token) == nullptr ? parseInteger(token, base) : std::nullopt;
  if (!parsed || parsed->tooLarge || cells.size() != (parsed->pointPlace < 0 ? 1U : 2U))
    return false;
  return static_cast<Cell>(parsed->value) == cells[0] &&
         (cells.size() == 1 || static_cast<Cell>(parsed->value >> 64) == cells[1]);
}

std::optional<std::string> Spelling::real(Cell bits) const {
  std::string text = floatLabel(std::bit_cast<Float>(bits));
  const std::optional<Float> parsed = parseFloat(text, FloatSyntax::Literal);
  if (base_ != 10 || !parsed || std::bit_cast<Cell>(*parsed) != bits || find(text) != nullptr)
    return std::nullopt;
  return text;
}

bool Spelling::borrowWordlists(const Tokens& tokens) {
  for (const WordlistId list : missed_) {
    const auto isHidden = [&](std::string_view name) {
      const Xt now = dictionary_.find(name);
      const Xt there = dictionary_.findIn(name, list);
      return now != nullptr && there != nullptr && there != now;
    };
    const auto usesHidden = [&](const Token& token) {
      return std::ranges::any_of(split(token.text, ' '), isHidden);
    };
    if (std::ranges::none_of(tokens, usesHidden) && !usesHidden({": :NONAME ( ALSO PREVIOUS IMMEDIATE"}))
      borrowed_.push_back(list);
  }
  return !borrowed_.empty();
}

std::string Spelling::borrowing() const {
  std::string text;
  for (const WordlistId list : borrowed_) {
    const Xt name = dictionary_.wordlist(list).name;
    const bool named = dictionary_.isLive(toCell(name)) && find(name->name()) == name &&
                       dictionary_.find(name->name()) == name;
    text += text.empty() ? "" : "  ";
    text +=
        named ? format("ALSO {}", name->name()) : format("{} >ORDER", addressText(Dictionary::widOf(list)));
  }
  return text;
}

std::string Spelling::returning() const { return squeezed(repeated(" PREVIOUS", borrowed_.size())); }

std::string escaped(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const Decoded next = decodeUtf8(text);
    const std::string_view bytes = text.substr(0, next.length);
    if (next.code == '"' || next.code == '\\')
      result.append("\\").append(bytes);
    else if (next.code == '\n' || next.code == '\t')
      result += next.code == '\n' ? "\\n" : "\\t";
    else if (next.valid && next.code >= ' ' && columnsOf(next.code) >= 0)
      result += bytes;
    else
      for (const char byte : bytes)
        result += format("\\x{:02X}", static_cast<unsigned char>(byte));
    text.remove_prefix(next.length);
  }
  return result;
}

bool isPlainText(std::string_view text) {
  return escaped(text).size() == text.size() + static_cast<std::size_t>(std::ranges::count(text, '\\'));
}

bool isPlainName(std::string_view name) { return !name.empty() && std::ranges::none_of(name, isBlank); }

} // namespace boreal
