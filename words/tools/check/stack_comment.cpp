#include "words/tools/check/stack_comment.hpp"

#include "words/tools/drawing/picture.hpp"

#include <charconv>

namespace boreal::checker {
namespace {

using Ending = StackComment::Ending;

/// Stands for any number of entries.
constexpr int many = 64;
/// The most cells that a name such as undo-info stands for.
constexpr int largestRecord = 16;

bool isAmong(std::string_view item, std::initializer_list<std::string_view> names) {
  return std::ranges::any_of(names, [&](std::string_view name) { return sameName(item, name); });
}

bool hasAny(std::string_view item, std::string_view characters) {
  return item.find_first_of(characters) != std::string_view::npos;
}

bool isDashes(std::string_view item) { return isAmong(item, {"--", "---", "-->", "----"}); }
bool isBar(std::string_view item) { return isAmong(item, {"|", "/", "or"}); }
bool isRest(std::string_view item) { return isAmong(item, {"i*x", "j*x"}); }

/// Lists of any length, and what is more likely a formula or prose than a list of items.
bool defiesCounting(std::string_view item) {
  return detail::isVarying(item) || hasEllipsis(item) || item.starts_with('[') || item.starts_with('{') ||
         item.starts_with('(') || item.ends_with('*') || hasAny(item, ",") ||
         item.find("--") != std::string_view::npos || item.find_first_not_of('?') == std::string_view::npos ||
         isAmong(item, {"if", "+", "-", "=", "<", ">", "<=", ">=", "&", "xn", "xu", "any", "args", "etc",
                        "translation"}) ||
         (item.size() > 2 && item[1] == '*' && hasAny(item.substr(0, 1), "ijkIJK"));
}

std::vector<std::string_view> tokensOf(std::string_view text) {
  std::vector<std::string_view> tokens = split(text, ' ');
  std::erase(tokens, "");
  return tokens;
}

Item flagNamed(std::string_view name) {
  Cell number = 0;
  if (isAmong(name, {"true", "tf"}))
    return {.kind = Item::NotZero};
  if (isAmong(name, {"false", "ff"}) ||
      (!name.empty() && std::from_chars(name.begin(), name.end(), number).ptr == name.end()))
    return Item::of(number);
  return {};
}

/// The comment says that a flag tells of the depth, and the code leaves one depth whatever the flag is.
bool ignoresFlag(const StackComment::Reading& reading, const Behaviour& code) {
  if (!code.known || code.outcomes.size() != 1 || code.outcomes.front().top().truth())
    return false;
  const Ending& first = reading.endings.front();
  return std::ranges::any_of(reading.endings, [&](const Ending& ending) {
    return ending.top.contradicts(first.top) &&
           (ending.count.most < first.count.least || ending.count.least > first.count.most);
  });
}

/// The cells and the floats that a local of this type takes, or nothing if the token is no type.
std::optional<std::pair<int, int>> sizeOfType(std::string_view type) {
  if (isAmong(type, {"W:", "W^", "C:", "C^", "XT:"}))
    return {{1, 0}};
  if (isAmong(type, {"D:", "D^"}))
    return {{2, 0}};
  if (isAmong(type, {"F:", "F^"}))
    return {{0, 1}};
  if (isAmong(type, {"Z:", "Z^"}))
    return {{0, 2}};
  return std::nullopt;
}

} // namespace

StackComment::StackComment(std::string_view comments, std::string_view locals, Setting setting)
    : setting_(setting), text_(comments) {
  for (const std::string_view group : split(comments, ')'))
    if (Names tokens = tokensOf(group); group.find("--") != std::string_view::npos) {
      tokens.erase(tokens.begin());
      readGroup(tokens);
    }
  if (!locals.empty())
    readLocals(locals);
  if (floats_ && readings_.empty())
    readings_.push_back({{}, {{}}});
}

/// A group is one or more effects, each of which may start with the name of its stack.
void StackComment::readGroup(const Names& tokens) {
  std::string_view stack;
  Names in;
  Names out;
  bool isInput = true;
  bool inQuotes = false;
  const auto endEffect = [&] {
    const bool ofFloats = sameName(stack, "F:");
    if (ofFloats || isAmong(stack, {"", "S:", "D:"})) {
      varies_ = varies_ || (isInput && !in.empty()) || std::ranges::any_of(out, isDashes);
      if (!isInput)
        readSides(in, out, ofFloats);
    }
    in.clear();
    out.clear();
    isInput = true;
  };
  for (const std::string_view item : tokens) {
    // A word that parses nothing may have a cell's name in quotes.
    const bool isCell = !setting_.parses && item.size() > 2 && item.ends_with('"');
    if (inQuotes || (item.starts_with('"') && !isCell)) {
      inQuotes = inQuotes != (std::ranges::count(item, '"') % 2 == 1) && !isDashes(item);
      if (!isDashes(item))
        continue;
    }
    if (isAmong(item, {";", "\\", ":"}) && !isInput)
      break;
    if (isInput && isDashes(item)) {
      isInput = false;
    } else if (item.ends_with(':')) {
      endEffect();
      stack = item;
      returns_ = returns_ || sameName(item, "R:");
    } else {
      (isInput ? in : out).push_back(item);
    }
  }
  endEffect();
}

void StackComment::readSides(const Names& in, const Names& out, bool ofFloats) {
  const auto isVague = [&](std::string_view item) {
    return defiesCounting(item) && !(setting_.withoutRest && isRest(item));
  };
  const auto splits = [](std::string_view item) {
    return isBar(item) || item.starts_with('|') || item.ends_with('|');
  };
  varies_ = varies_ || std::ranges::any_of(in, isVague) || std::ranges::any_of(out, isVague) ||
            std::ranges::any_of(in, splits);
  const Reading reading{countOf(in, true, ofFloats), endingsOf(out, ofFloats, false)};
  hasChoice_ = hasChoice_ || reading.endings.size() > 1;
  if (ofFloats) {
    floats_ = reading;
    return;
  }
  readings_.push_back(reading);
  takesRest_ = !in.empty() && isRest(in.front());
  const bool namesInputs = std::none_of(in.begin() + (takesRest_ ? 1 : 0), in.end(), defiesCounting) &&
                           std::ranges::none_of(in, splits) && std::ranges::none_of(out, isDashes) &&
                           readings_.size() == 1;
  namedInputs_ = namesInputs ? std::optional(reading.in) : std::nullopt;
  if (const auto xt = std::find_if(in.rbegin(), in.rend(), [](auto name) { return sameName(name, "xt"); });
      xt != in.rend())
    if (const Count above = countOf({xt.base(), in.end()}, true, false); above.isExact())
      xtDepth_ = above.least;

  // In "x true|false" the bar may part whole endings, and in "x n | m" single items.
  if (std::vector<Ending> parted = endingsOf(out, false, true); parted.size() > reading.endings.size())
    readings_.push_back({reading.in, std::move(parted), true});
  if (reading.endings.size() > 1 && std::ranges::none_of(reading.endings, [](const Ending& ending) {
        return ending.top.truth().has_value();
      })) {
    const int fewer = 2 * static_cast<int>(reading.endings.size() - 1);
    const Count all = countOf(out, false, false);
    readings_.push_back({reading.in, {{{all.least - fewer, all.most - fewer}, {}}}, true});
  }
}

std::vector<Ending> StackComment::endingsOf(const Names& names, bool ofFloats, bool atEveryBar) const {
  std::vector<Names> choices(1);
  for (const std::string_view name : names) {
    const bool parts = atEveryBar || name.starts_with('|') || name.ends_with('|');
    Names pieces = isBar(name) ? Names{"", ""}
                   : parts     ? split(name, hasAny(name, "|") ? '|' : '/')
                               : Names{name};
    if (name.size() > 1 && name.ends_with('|'))
      pieces.emplace_back();
    for (const std::string_view& piece : pieces) {
      if (&piece != &pieces.front())
        choices.emplace_back();
      if (!piece.empty())
        choices.back().push_back(piece);
    }
  }
  std::vector<Ending> endings;
  endings.reserve(choices.size());
  for (const Names& choice : choices)
    endings.push_back({countOf(choice, false, ofFloats),
                       choices.size() > 1 && !choice.empty() ? flagNamed(choice.back()) : Item{}});
  return endings;
}

Count StackComment::countOf(const Names& names, bool isInput, bool ofFloats) const {
  Count count;
  for (const std::string_view item : names) {
    const std::string_view stem = item.substr(0, item.find_last_not_of("0123456789'") + 1);
    const std::string_view type = stem.substr(0, stem.find_first_of("-_.:|", 1));
    const std::string_view noun = stem.substr(stem.rfind('-') + 1);
    const bool mayBeText = isInput && setting_.parses;
    Count width{1, 1};
    if (isRest(item))
      width = {0, 0};
    else if (ofFloats)
      width = {1, sameName(stem, "z") ? 2 : 1};
    else if (item.starts_with('"') || (isInput && (item.starts_with('<') || item.ends_with('"') ||
                                                   (item.starts_with('\'') && item.ends_with('\'')))))
      width = {0, 1};
    else if (stem != noun && isAmong(noun, {"sys", "info", "record"}))
      width = {1, largestRecord};
    else if (isAmong(stem, {"ud", "xd", "+d"}))
      width = {2, 2};
    else if (detail::itemWidth(item) == 2 || sameName(noun, "d") ||
             isAmong(type, {"d", "ud", "s", "str", "string"}) || hasAny(item, "$"))
      width = {mayBeText && sameName(stem, "string") ? 0 : 1, 2};
    else if (isInput && isAmong(stem, {"name", "ccc", "word", "text"}))
      width = {mayBeText ? 0 : 1, sameName(stem, "name") ? 2 : 1};
    count.least += width.least;
    count.most += width.most;
  }
  return count;
}

/// A list stands in for a comment on the data stack. Its types say exactly what it takes.
void StackComment::readLocals(std::string_view list) {
  Names tokens = tokensOf(list);
  tokens.pop_back();
  int cells = 0;
  int floats = 0;
  bool behindBar = false;
  std::optional<int> cellsToXt;
  const auto skipTo = [&](auto& at, char last) {
    while (at + 1 != tokens.end() && !(++at)->ends_with(last)) {
    }
  };
  auto at = tokens.begin() + (tokens.empty() ? 0 : 1);
  for (; at != tokens.end() && *at != "--"; ++at) {
    const auto size = sizeOfType(*at);
    behindBar = behindBar || *at == "|";
    if (*at == "(") {
      skipTo(at, ')');
    } else if (!behindBar && !sameName(*at, "ADDRESSABLE:")) {
      cells += size ? size->first : 1;
      floats += size ? size->second : 0;
      cellsToXt = isAmong(*at, {"xt", "XT:"}) ? cells : cellsToXt;
      if (size && at + 1 != tokens.end())
        ++at;
      else if (at->ends_with('['))
        skipTo(at, ']');
    }
  }

  if (!readings_.empty()) {
    if (setting_.followsLocals && readings_.front().in.most == 0)
      for (Reading& reading : readings_)
        namedInputs_ = reading.in = {0, cells + floats};
    return;
  }
  if (varies_ || (at == tokens.end() && !floats_))
    return;
  text_ = text_.empty() ? std::string(list) : format("{} {}", list, text_);
  if (floats_ && floats_->in.most < floats)
    floats_->in = {floats, floats + floats_->in.most};
  if (at == tokens.end())
    return readings_.push_back({{cells, many}, {{{0, many}, {}}}});

  // Each result is given as many plain names as it has entries.
  Names out;
  for (++at; at != tokens.end() && *at != "("; ++at) {
    const auto size = at + 1 == tokens.end() ? std::nullopt : sizeOfType(*at);
    out.insert(out.end(), static_cast<std::size_t>(!size ? 1 : size->first + (floats_ ? 0 : size->second)),
               size ? "x" : *at);
    listsFloats_ = listsFloats_ || (size && size->second != 0);
    at += size ? 1 : 0;
  }
  listsFloats_ = !floats_ && listsFloats_;
  readSides(Names(static_cast<std::size_t>(cells), "x"), out, false);
  listedFloats_ = floats_ ? 0 : floats;
  if (cellsToXt)
    xtDepth_ = cells - *cellsToXt;
}

bool StackComment::allows(const Reading& reading, const Behaviour& code, bool floatsAsCells) const {
  const int taken = code.cellsIn + (floatsAsCells ? code.floatsIn : 0);
  const int listed = floatsAsCells ? listedFloats_ : 0;
  // An xt may reach beneath the word's own inputs.
  const int fewest = setting_.withoutRest ? 0 : taken;
  for (int in = std::max(reading.in.least + listed, fewest); in <= reading.in.most + listed; ++in) {
    // However vague an ending is, it stands for one depth of the data stack.
    std::vector<std::optional<int>> depths(reading.endings.size());
    const auto fits = [&](const Outcome& outcome) {
      const int left =
          in - taken + static_cast<int>(outcome.cells.size()) + (floatsAsCells ? outcome.floats : 0);
      for (std::size_t i = 0; i < depths.size(); ++i) {
        const Ending& ending = reading.endings[i];
        if (ending.count.holds(left) && depths[i].value_or(left) == left &&
            !ending.top.contradicts(outcome.top())) {
          depths[i] = left;
          return true;
        }
      }
      return false;
    };
    if (std::ranges::all_of(code.outcomes, fits) && !ignoresFlag(reading, code))
      return true;
  }
  return false;
}

bool StackComment::allowsFloats(const Behaviour& code) const {
  Behaviour floats;
  floats.cellsIn = code.floatsIn;
  for (const Outcome& outcome : code.outcomes)
    floats.outcomes.push_back({std::vector<Item>(static_cast<std::size_t>(outcome.floats)), 0, {}});
  if (floats_)
    return allows(*floats_, floats, false);
  const auto isLevel = [&](const Outcome& outcome) { return outcome.floats == code.outcomes.front().floats; };
  return !listsFloats_ && std::ranges::all_of(code.outcomes, isLevel);
}

bool StackComment::allows(const Behaviour& code) const {
  // Without an F: comment, floats may be listed among the cells, or not at all.
  return std::ranges::any_of(readings_, [&](const Reading& reading) {
    return (allowsFloats(code) && allows(reading, code, false)) || (!floats_ && allows(reading, code, true));
  });
}

std::optional<Behaviour> StackComment::claim() const {
  if (!isCountable() || returns_ || listsFloats_ || listedFloats_ != 0 ||
      std::ranges::count(readings_, false, &Reading::isFallback) != 1)
    return std::nullopt;
  const Reading& cells = readings_.front();
  const Reading floats = floats_.value_or(Reading{{}, {{}}});
  const std::size_t ways = std::max(cells.endings.size(), floats.endings.size());
  if (!cells.in.isExact() || !floats.in.isExact() || (ways > 2 && floats.endings.size() > 1))
    return std::nullopt;

  Behaviour claim = Behaviour::plain({static_cast<std::int16_t>(cells.in.least), 0},
                                     {static_cast<std::int16_t>(floats.in.least), 0});
  claim.outcomes.clear();
  const bool failsWithZero =
      std::ranges::any_of(cells.endings, [](const Ending& ending) { return ending.top.truth() == false; });
  for (std::size_t i = 0; i < ways; ++i) {
    const Ending& ending = cells.endings[i % cells.endings.size()];
    const Count left = floats.endings[i % floats.endings.size()].count;
    if (!ending.count.isExact())
      return std::nullopt;
    Outcome outcome{std::vector<Item>(static_cast<std::size_t>(ending.count.least)), left.least, {}};
    if (outcome.cells.empty()) {
      // It has no top.
    } else if (cells.endings.size() < ways) {
      // In ( -- flag ) ( F: -- r | ) the flag is true with the float.
      outcome.cells.back() =
          left.least > floats.endings[1 - i].count.least ? Item{.kind = Item::NotZero} : Item::of(0);
    } else {
      // In ( -- xt n | 0 ) the other top cannot be zero.
      outcome.cells.back() = ending.top.truth() || !failsWithZero ? ending.top : Item{.kind = Item::NotZero};
    }
    claim.outcomes.push_back(outcome);
  }
  claim.merge();
  return areToldApart(claim.outcomes) ? std::optional(claim) : std::nullopt;
}

void StackComment::addFlags(Behaviour& code) const {
  const Behaviour said = claim().value_or(Behaviour{});
  for (Outcome& outcome : code.outcomes)
    for (const Outcome& other : said.outcomes)
      if (!outcome.cells.empty() && !outcome.top().truth() &&
          outcome.floats - code.floatsIn == other.floats - said.floatsIn &&
          std::ssize(outcome.cells) - code.cellsIn == std::ssize(other.cells) - said.cellsIn)
        outcome.cells.back() = other.top();
}

} // namespace boreal::checker
