#include "words/tools/check/stack_comment.hpp"

#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

bool isAmong(std::string_view item, std::initializer_list<std::string_view> names) {
  return std::ranges::any_of(names, [&](std::string_view name) { return sameName(item, name); });
}

bool hasAny(std::string_view item, std::string_view characters) {
  return item.find_first_of(characters) != std::string_view::npos;
}

bool isDashes(std::string_view item) { return isAmong(item, {"--", "---", "-->", "----"}); }

/// Alternatives, lists of any length, and what is more likely a formula or prose than a list of items.
bool defiesCounting(std::string_view item) {
  return detail::isVarying(item) || hasEllipsis(item) || item.starts_with('|') || item.ends_with('|') ||
         item.starts_with('[') || item.starts_with('{') || item.starts_with('(') || item.ends_with('*') ||
         hasAny(item, ",") || item.find("--") != std::string_view::npos ||
         item.find_first_not_of('?') == std::string_view::npos ||
         isAmong(item, {"or", "if", "/", "+", "-", "=", "<", ">", "<=", ">=", "&", "xn", "xu", "any", "args",
                        "etc"}) ||
         (item.size() > 2 && item[1] == '*' && hasAny(item.substr(0, 1), "ijkIJK"));
}

} // namespace

StackComment::StackComment(std::string_view text) {
  const char closer = text.starts_with('{') ? '}' : ')';
  for (std::string_view group : split(text, closer)) {
    const std::size_t opener = group.find(' ', group.find_first_not_of(' '));
    if (closer == '}' && group.ends_with(':'))
      group.remove_suffix(1);
    if (opener != std::string_view::npos && group.find("--") != std::string_view::npos)
      readGroup(group.substr(opener));
  }
  if (floats_ && readings_.empty())
    readings_.emplace_back();
  // Types, buffers and locals behind the bar are not items.
  varies_ = varies_ || (closer == '}' && hasAny(text.substr(2, text.size() - 4), ":^["));
}

void StackComment::readGroup(std::string_view group) {
  Sides data;
  Sides ignored;
  Sides* sides = &data;
  bool isInput = true;
  bool inQuotes = false;
  bool hasData = false;
  for (const std::string_view item : split(group, ' ')) {
    if (item.empty())
      continue;
    if (inQuotes || item.starts_with('"')) {
      inQuotes = inQuotes != (std::ranges::count(item, '"') % 2 == 1) && !isDashes(item);
      if (!isDashes(item))
        continue;
    }
    if (isAmong(item, {";", "\\", ":"}) && !isInput)
      break;
    if (isDashes(item)) {
      varies_ = varies_ || (!isInput && sides != &ignored);
      hasData = hasData || sides == &data;
      isInput = false;
    } else if (item.ends_with(':')) {
      returns_ = returns_ || sameName(item, "R:");
      varies_ = varies_ || (isInput && sides == &data && data.in.most != 0);
      sides = sameName(item, "F:")          ? &floats_.emplace(Sides{})
              : isAmong(item, {"S:", "D:"}) ? &data
                                            : &ignored;
      isInput = true;
    } else if (sides != &ignored) {
      add(isInput ? sides->in : sides->out, item, isInput, sides != &data);
    }
  }
  if (hasData)
    readings_.push_back(data);
  varies_ = varies_ || (isInput && sides != &ignored);
}

void StackComment::add(Count& count, std::string_view item, bool isInput, bool isFloat) {
  varies_ = varies_ || defiesCounting(item);
  hasChoice_ = hasChoice_ || hasAny(item, "|/");
  const std::string_view stem = item.substr(0, item.find_last_not_of("0123456789'") + 1);
  const std::string_view type = stem.substr(0, stem.find_first_of("-_.:|", 1));
  Count width{1, 1};
  if (isFloat)
    width = {1, 1};
  else if (isAmong(stem, {"ud", "xd", "+d"}))
    width = {2, 2};
  else if (detail::itemWidth(item) == 2 || isAmong(type, {"d", "ud", "s", "str", "string"}) ||
           hasAny(item, "$"))
    width = {isInput && sameName(stem, "string") ? 0 : 1, 2};
  else if (isInput &&
           (item.starts_with('<') || item.ends_with('"') || isAmong(stem, {"name", "ccc", "word", "text"}) ||
            (item.starts_with('\'') && item.ends_with('\''))))
    width = {0, sameName(stem, "name") ? 2 : 1};
  count.least += width.least;
  count.most += width.most;
}

bool StackComment::Sides::allows(Change change) const {
  const int fewest = std::max({in.least, int{change.in}, out.least - change.net()});
  return fewest <= std::min(in.most, out.most - change.net());
}

std::optional<Change> StackComment::Sides::certain() const {
  if (in.least != in.most || out.least != out.most)
    return std::nullopt;
  return Change{static_cast<std::int16_t>(in.least), static_cast<std::int16_t>(out.least)};
}

bool StackComment::allows(Change data, Change floats) const {
  if (floats_ && !floats_->allows(floats))
    return false;
  // Without an F: comment, floats may be listed among the cells, or not at all.
  const Change both{static_cast<std::int16_t>(data.in + floats.in),
                    static_cast<std::int16_t>(data.out + floats.out)};
  return std::ranges::any_of(
      readings_, [&](const Sides& sides) { return sides.allows(data) || (!floats_ && sides.allows(both)); });
}

std::optional<Summary> StackComment::certain() const {
  if (!isFixed() || readings_.size() > 1 || returns_)
    return std::nullopt;
  const std::optional<Change> data = readings_.front().certain();
  if (!data)
    return std::nullopt;
  return Summary{
      .data = *data, .floats = floats_.value_or(Sides{}).certain().value_or(Change{}), .known = true};
}

} // namespace boreal
