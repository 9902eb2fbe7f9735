#include "words/tools/check/knowledge.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/help/documentation.hpp"

namespace boreal::checker {
namespace {

/// Walks within walks, and rounds of guessing what a recursive word does.
constexpr std::size_t deepestStudy = 32;
constexpr int mostGuesses = 5;

/// Any primitive that pushes a cell of which nothing is known.
constexpr Op pushAny = Op::Here;

/// A word in C++ such as ( i*x c-addr u xt -- j*x ) runs its xt once.
std::optional<Code> hostCode(const HostWord& host) {
  if (!host.stack.starts_with("( i*x ") || host.stack.find(" xt -- j*x ") == std::string_view::npos)
    return std::nullopt;
  Code code(static_cast<std::size_t>(host.effect.data.in - 1), Op::Nip);
  code.push_back(Op::Execute);
  code.insert(code.end(), static_cast<std::size_t>(host.effect.data.out), pushAny);
  code.push_back(Op::Exit);
  return code;
}

/// True unless what can be seen of the code speaks against the comment.
bool bearsOut(const Paths& paths, const StackComment& comment, const Behaviour& claim) {
  const auto leavesFloats = [](const Outcome& outcome) { return outcome.floats != 0; };
  return comment.allows(paths.visible()) && (!paths.found().usesFloats || claim.floatsIn != 0 ||
                                             std::ranges::any_of(claim.outcomes, leavesFloats));
}

/// The first effect in a text that follows "xt" or "xt is".
std::string_view xtEffectIn(std::string_view help) {
  for (const std::string_view lead : {"xt ( ", "xt is ( "})
    if (const std::size_t at = help.find(lead); at != std::string_view::npos) {
      help.remove_prefix(at + lead.size() - 2);
      return help.substr(0, help.find(')') + 1);
    }
  return {};
}

} // namespace

Code prepared(const Code& code) {
  const PerLabel<std::uint32_t> places = labelPlaces(code);
  Code result;
  for (Instruction instruction : code) {
    const WordKind kind = instruction.op == Op::Run ? instruction.word()->kind : WordKind::Colon;
    if (kind == WordKind::Constant || kind == WordKind::Create)
      instruction = {Op::Literal,
                     kind == WordKind::Create ? instruction.word()->body : instruction.word()->parameter,
                     instruction.origin};
    if (kind == WordKind::Value) {
      result.emplace_back(Op::Literal, instruction.word()->body, instruction.origin);
      instruction = {Op::Fetch, 0, instruction.origin};
    }
    if ((instruction.op == Op::Equal || instruction.op == Op::NotEqual) && !result.empty() &&
        result.back() == Instruction(Op::Literal, 0)) {
      result.pop_back();
      instruction = {instruction.op == Op::Equal ? Op::ZeroEqual : Op::ZeroNotEqual, 0, instruction.origin};
    }
    for (int hops = 0; hops < 2 && instruction.op == Op::Jump; ++hops) {
      const std::size_t next = places[instruction.label()] + 1;
      if (code[next].op == Op::Jump && places[code[next].label()] > next)
        instruction.operand = code[next].operand;
    }
    result.push_back(instruction);
  }
  return result;
}

Item Knowledge::literal(Cell number) const {
  return {.kind = m_.dictionary.isLive(number) ? Item::Token : Item::Number, .number = number};
}

bool Knowledge::isLive(const Item& xt) const { return m_.dictionary.isLive(xt.number); }

Xt Knowledge::encloser() {
  if (encloser_ == nullptr)
    encloser_ = m_.dictionary.findIn("enclose", Dictionary::internals);
  return encloser_;
}

/// A header may be used again after a MARKER, and a serial number is not.
Knowledge::Key Knowledge::keyOf(Xt word, const Arguments& arguments) const {
  Key key{word->serial, {}};
  for (const auto& [depth, item] : arguments) {
    const bool isWord = item.runs() && isLive(item);
    key.second.insert(key.second.end(),
                      {depth, item.kind, isWord ? static_cast<Cell>(item.word()->serial) : item.number});
  }
  return key;
}

StackComment Knowledge::commentOf(Xt word, Setting setting) {
  const WordDocumentation found = documentationOf(m_, word);
  if (found.stack.empty() || (found.locals.empty() && word->nameLength != 0))
    return {found.stack, found.locals, setting};
  const Position position = m_.dictionary.notes(word).position;
  std::string_view head = m_.sourceFiles.line(position);
  head.remove_prefix(std::min<std::size_t>(position.column - 1, head.size()));
  // The comment in a closure is about the whole, and not about the nameless words that it is made of.
  if (word->nameLength == 0 && (head.starts_with(":}") || (head.starts_with('[') && !head.starts_with("[:"))))
    return {{}, {}, setting};
  setting.followsLocals = head.find(" {") < head.find(" ( ");
  return {found.stack, found.locals, setting};
}

const std::optional<Declaration>& Knowledge::declarationOf(Xt word) {
  const auto [entry, isNew] = declarations_.try_emplace(word->serial);
  if (!isNew || word->kind == WordKind::Primitive)
    return entry->second;
  const WordDocumentation found = documentationOf(m_, word);
  const std::string_view text = xtEffectIn(found.help);
  const std::optional<Behaviour> xt = StackComment(text, {}, {.parses = false}).claim();
  if (!xt || xt->outcomes.size() != 1 || xt->floatsIn != 0 || xt->outcomes.front().floats != 0)
    return entry->second;
  const StackComment comment(found.stack, found.locals, {.parses = false, .withoutRest = true});
  if (const std::optional<int> depth = comment.xtDepth())
    entry->second = {*depth,
                     {static_cast<std::int16_t>(xt->cellsIn),
                      static_cast<std::int16_t>(xt->outcomes.front().cells.size())},
                     std::string(text),
                     comment.claim()};
  return entry->second;
}

std::optional<Code> Knowledge::archivedCode(Xt word) const {
  const std::uint32_t index = m_.dictionary.notes(word).record;
  if (index >= m_.archive.size())
    return std::nullopt;
  const Record& record = m_.archive.record(index);
  try {
    Parts parts = findParts(m_.archive, record, m_.dictionary);
    // The words for the code after each DOES> were made after the record's own, the last one first.
    const auto& words = m_.dictionary.words();
    const auto* next = std::partition_point(words.begin(), words.end(),
                                            [&](Xt other) { return other->serial <= record.word->serial; });
    for (std::size_t part = parts.size() - 1; part > 0 && next != words.end(); ++next)
      if (m_.dictionary.notes(*next).record == index)
        parts[part--].word = *next;
    const auto own = std::ranges::find(parts, word, &Part::word);
    if (own != parts.end())
      return prepared(readSlots(m_.archive, record, parts, *own, m_.dictionary));
  } catch (const ForthError&) {
    // It calls a word that has been forgotten.
    return std::nullopt;
  }
  return std::nullopt;
}

std::optional<Code> Knowledge::codeOf(Xt word) {
  switch (word->kind) {
  case WordKind::Colon: return archivedCode(word);
  case WordKind::Host: return word->declared ? std::nullopt : hostCode(word->host());
  case WordKind::Constant: return Code{{Op::Literal, word->parameter}, Op::Exit};
  case WordKind::Create:
  case WordKind::Value: return Code{pushAny, Op::Exit};
  case WordKind::Does: return Code{pushAny, {Op::Literal, word->parameter}, Op::Execute, Op::Exit};
  case WordKind::Synonym: return Code{{Op::Literal, word->parameter}, Op::Execute, Op::Exit};
  case WordKind::Primitive: {
    const auto op = static_cast<Op>(word->parameter);
    return primitive(op).hasOperand() || op == Op::Exit ? std::nullopt : std::optional(Code{op, Op::Exit});
  }
  default: return std::nullopt;
  }
}

std::unique_ptr<Paths> Knowledge::study(Xt word, const Code& code, const Arguments& arguments) {
  // The paths that do not recurse give a guess, and it stands once the others add nothing to it.
  Study own{keyOf(word, arguments), {}};
  own.assumed.known = true;
  studies_.push_back(&own);
  const std::unique_ptr<Study, std::function<void(Study*)>> ending(&own,
                                                                   [this](Study*) { studies_.pop_back(); });
  for (int guesses = 1;; ++guesses) {
    auto paths = std::make_unique<Paths>(*this, code, arguments);
    if (!own.recurses || guesses > mostGuesses)
      return paths;
    Behaviour result = paths->behaviour();
    if (result == own.assumed || result.isUneven())
      return paths;
    if (!result.known || guesses == mostGuesses) {
      result.known = false;
      result = fromComment(word, result);
      guesses = mostGuesses;
    }
    own.assumed = std::move(result);
  }
}

Behaviour Knowledge::fromComment(Xt word, Behaviour unknown) {
  if (!unknown.tidy || unknown.doubted || word->immediate)
    return unknown;
  const StackComment comment = commentOf(word);
  std::optional<Behaviour> claim = comment.claim();
  if (comment.takesRest())
    unknown.cellsIn = std::max(unknown.cellsIn, comment.namedInputs().value_or(Count{}).least);
  if (!claim)
    return unknown;
  claim->runs = unknown.runs;
  claim->parses = true;
  return *claim;
}

Behaviour Knowledge::workOut(Xt word, const Arguments& arguments) {
  const std::optional<Code> code = codeOf(word);
  if (!code) {
    Behaviour stated = Behaviour::of(summaryOf(word, m_.dictionary));
    stated.parses = word->kind == WordKind::Host
                        ? word->host().stack.find('"') != std::string_view::npos
                        : word->kind != WordKind::User || word->parameter == offsetof(UserArea, in);
    return stated.known ? stated : fromComment(word, stated);
  }
  const std::unique_ptr<Paths> paths = study(word, *code, arguments);
  Behaviour result = paths->behaviour();
  if (result.known) {
    if (!areToldApart(result.outcomes))
      commentOf(word, {.parses = result.parses}).addFlags(result);
    return result;
  }
  // The comment after DOES> may or may not count the address that the code gets.
  const bool isAction =
      word->kind == WordKind::Colon && m_.archive.record(m_.dictionary.notes(word).record).word != word;
  if (isAction || (result.uneven && !arguments.empty()))
    return result;
  const Behaviour claim = fromComment(word, result);
  return !claim.known || bearsOut(*paths, commentOf(word), claim) ? claim : result;
}

const Behaviour& Knowledge::of(Xt word, const Arguments& arguments) {
  Key key = keyOf(word, arguments);
  if (!studies_.empty() && studies_.back()->key == key) {
    studies_.back()->recurses = true;
    return studies_.back()->assumed;
  }
  const bool isOpen = word->kind == WordKind::Unfinished || studies_.size() >= deepestStudy ||
                      std::ranges::any_of(studies_, [&](const Study* other) { return other->key == key; });
  if (isOpen) {
    const auto [entry, isNew] = standIns_.try_emplace(word->serial);
    if (isNew) {
      const Behaviour stated = Behaviour::of(summaryOf(word, m_.dictionary));
      entry->second = stated.known ? stated : fromComment(word, stated);
    }
    return entry->second;
  }
  auto entry = known_.find(key);
  if (entry == known_.end())
    entry = known_.emplace(std::move(key), workOut(word, arguments)).first;
  // A deferred word without a comment is taken to go on doing what it does now.
  if (word->kind == WordKind::Defer && !entry->second.known && commentOf(word).text().empty()) {
    const Item action = literal(*toPointer<const Cell>(word->body));
    if (action.runs() && action.word()->kind != WordKind::Defer)
      if (const Behaviour& now = of(action.word()); now.known && !now.outcomes.empty() && now.runs == 0)
        return standIns_[word->serial] = now;
  }
  return entry->second;
}

Behaviour Knowledge::ofXt(const Item& xt) {
  if (xt.kind == Item::Declared)
    return Behaviour::plain(xt.effect());
  const Code code{pushAny, {Op::Literal, xt.number}, Op::Execute, Op::Exit};
  return Paths(*this, xt.kind == Item::Closure ? code : Code(code.begin() + 1, code.end()), {}).behaviour();
}

void Knowledge::doubt(Xt word) {
  Behaviour& behaviour = known_[{word->serial, {}}] = {};
  behaviour.doubted = true;
}

} // namespace boreal::checker
