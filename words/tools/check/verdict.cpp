#include "words/tools/check/verdict.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal::checker {
namespace {

bool isCall(const Instruction& instruction) {
  return instruction.op == Op::Call || instruction.op == Op::Run || instruction.op == Op::Host;
}

bool isInCountedLoop(const Code& code, std::size_t index) {
  const auto count = [&](Op one, Op other) {
    return std::count_if(code.begin(), code.begin() + static_cast<std::ptrdiff_t>(index),
                         [&](const Instruction& at) { return at.op == one || at.op == other; });
  };
  return count(Op::Do, Op::QueryDo) > count(Op::Loop, Op::PlusLoop);
}

/// The old way to leave the caller too.
bool discardsReturn(const Code& code, std::size_t index) {
  const Op op = code[index].op;
  const Op next = code[index + 1].op;
  return op == Op::RDrop ||
         ((op == Op::RFrom || op == Op::TwoRFrom) && (next == Op::Drop || next == Op::TwoDrop));
}

/// A flag on top tells the caller which of two paths it has got.
bool areFlagged(const Arrival& one, const Arrival& other) {
  const bool isTrue = one.top.truth() == true;
  const Arrival& high = isTrue ? one : other;
  const Arrival& low = isTrue ? other : one;
  return one.top.contradicts(other.top) && (high.top.kind != Item::Number || high.top.number == -1 ||
                                            (low.top.name == 0 && high.heights.data > low.heights.data));
}

std::string choiceOf(const Behaviour& behaviour, int (*count)(const Outcome&)) {
  std::set<int> counts;
  for (const Outcome& outcome : behaviour.outcomes)
    counts.insert(count(outcome));
  std::string text;
  for (const int number : counts)
    text += format("{}{}", text.empty() ? "" : " or ", number);
  return text;
}

std::string effectText(const Behaviour& effect) {
  const std::string cells = counted(static_cast<std::size_t>(effect.cellsIn), "cell");
  if (effect.outcomes.empty())
    return format("takes {}", cells);
  std::string text =
      format("takes {} and leaves {}", cells,
             choiceOf(effect, [](const Outcome& way) { return static_cast<int>(way.cells.size()); }));
  const std::string floats = choiceOf(effect, [](const Outcome& way) { return way.floats; });
  if (effect.floatsIn != 0 || floats != "0")
    text += format(", and takes {} and leaves {}",
                   counted(static_cast<std::size_t>(effect.floatsIn), "float"), floats);
  return text;
}

std::string_view stackName(bool ofFloats) { return ofFloats ? "float stack" : "stack"; }

} // namespace

Verdict::Verdict(const Machine& machine, Knowledge& knowledge, const Subject& subject)
    : Subject(subject), m_(machine), knowledge_(knowledge), found_(subject.paths.found()) {}

std::string Verdict::name() const {
  return isAction                ? "the code after DOES>"
         : word->nameLength == 0 ? "this definition"
                                 : std::string(word->name());
}

std::string Verdict::nameAt(std::size_t index) const {
  const Instruction& instruction = code[index];
  if (!isCall(instruction))
    return instruction.info().set == "internal" || instruction.info().set == "linker"
               ? "the code"
               : std::string(instruction.info().name);
  return instruction.word()->nameLength == 0 ? "a nameless word" : std::string(instruction.word()->name());
}

Position Verdict::positionOf(std::size_t index) const {
  const std::vector<Site> sites = m_.archive.sites(code[index].origin);
  return sites.empty() ? Position{} : sites.front().position;
}

/// The word that makes one of the paths go there: an EXIT, or the ELSE, IF or closer that jumps.
Position Verdict::positionOf(const Parting& parting) const {
  const auto& [one, other] = parting;
  if (one.at == code.size())
    return positionOf(other.from + 1 == code.size() ? one.from : other.from);
  return positionOf(other.jumped || !one.jumped ? other.from : one.from);
}

bool Verdict::uses(std::initializer_list<Op> ops) const {
  return std::ranges::any_of(code,
                             [&](const Instruction& at) { return std::ranges::count(ops, at.op) != 0; });
}

/// It looks at STATE, so its paths may well differ on purpose.
bool Verdict::adapts() const {
  return std::ranges::any_of(code, [](const Instruction& at) {
    return at.op == Op::Run && at.word()->kind == WordKind::User &&
           at.word()->parameter == offsetof(UserArea, state);
  });
}

/// A loop may gather the inputs of a word such as SET-ORDER.
bool Verdict::feedsUnknown(std::size_t index) const {
  return std::any_of(found_.losses.upper_bound(index), found_.losses.end(),
                     [](const auto& loss) { return loss.second != Loss::Doubted; });
}

/// An unknown word may have left the items that a loop takes, or have made sure of a flag that is then
/// dropped.
bool Verdict::followsUnknown(const Parting& gap) {
  return !gap.one.heights.known &&
         (gap.isLoop() ? gap.other.heights.data < gap.one.heights.data : gap.isFork());
}

bool Verdict::isMeant(const Parting& runaway) const {
  // An immediate word may compile a whole loop.
  return runaway.isLoop() &&
         (comment.varies() || positionOf(runaway.other.from) == positionOf(runaway.other.at));
}

std::optional<Finding> Verdict::unevenReturns() const {
  if (const std::optional<Parting>& gap = found_.runaway; gap && gap->ofReturns() && gap->isLoop())
    return Finding{format("unbalanced return stack: each turn of this loop changes its depth by {:+}",
                          gap->other.heights.returns - gap->one.heights.returns),
                   positionOf(*gap)};
  std::optional<Parting> gap = found_.runaway;
  for (const Path& exit : found_.exits)
    if (!gap && exit.returns != found_.exits.front().returns)
      gap = paths.trails().partingOf(found_.exits.front(), exit);
  if (gap && gap->ofReturns() && gap->one.at != code.size() &&
      std::min(gap->one.heights.returns, gap->other.heights.returns) >= 0)
    return Finding{"unbalanced return stack: the branches leave it at different depths", positionOf(*gap)};
  return std::nullopt;
}

std::optional<Finding> Verdict::returnStackFault() const {
  if (paths.isTidy() || found_.lostBy(Loss::Untidy) || comment.namesReturnStack() ||
      uses({Op::RpFetch, Op::RpStore}) || (found_.runaway && isMeant(*found_.runaway)))
    return std::nullopt;
  if (std::optional<Finding> uneven = unevenReturns())
    return uneven;
  for (const Path& exit : found_.exits) {
    const std::size_t at = paths.trails().latest(exit).from;
    if (exit.returns >= 2 && isInCountedLoop(code, at))
      return Finding{"EXIT in a counted loop without UNLOOP", positionOf(at)};
    if (exit.returns > 0)
      return Finding{format("unbalanced return stack: {} left on it",
                            counted(static_cast<std::size_t>(exit.returns), "cell")),
                     positionOf(at)};
  }
  const std::size_t at = found_.beneathReturns;
  if (at == nowhere || discardsReturn(code, at))
    return std::nullopt;
  const bool putsBack = std::ranges::all_of(found_.exits, [](const Path& exit) { return exit.returns == 0; });
  if (const Op op = code[at].op; op != Op::I && op != Op::J && op != Op::K && putsBack)
    return std::nullopt;
  return Finding{format("unbalanced return stack: {} needs more than this definition has put there",
                        code[at].info().name),
                 positionOf(at)};
}

Finding Verdict::describe(const Parting& parting) const {
  const auto depthOn = [&](const Arrival& arrival) {
    return (parting.ofFloats() ? arrival.heights.floats : arrival.heights.data) -
           (arrival.heights.known ? 0 : Path::lostDepth);
  };
  const int one = depthOn(parting.one);
  const int other = depthOn(parting.other);
  const std::string_view stack = stackName(parting.ofFloats());
  const std::string gap =
      counted(static_cast<std::size_t>(std::abs(one - other)), parting.ofFloats() ? "float" : "cell");
  if (parting.isLoop())
    return {format("each turn of this loop changes the depth of the {} by {:+}", stack, other - one),
            positionOf(parting)};
  if (parting.isFork() && !parting.one.top.contradicts(parting.other.top))
    return {format("the depths part here: {} may leave {} more on one path than on another",
                   nameAt(parting.one.from), gap),
            positionOf(parting)};
  if (parting.isFork())
    return {format("the depths part here: {} may leave {} more, as its flag says, and no test of the flag "
                   "evens that out",
                   nameAt(parting.one.from), gap),
            positionOf(parting)};
  if (!parting.one.heights.known)
    return {format("branches leave different depths: one path leaves {} more than another", gap),
            positionOf(parting)};
  return {
      format("branches leave different depths: the {} has changed by {:+} on one path and by {:+} on another",
             stack, std::min(one, other), std::max(one, other)),
      positionOf(parting)};
}

Finding Verdict::describe(const Misfit& misfit) const {
  const Behaviour xt = knowledge_.ofXt(misfit.xt);
  const bool isNamed = misfit.xt.kind == Item::Token && misfit.xt.word()->nameLength != 0;
  const std::string given = format("{} {}",
                                   isNamed                            ? misfit.xt.word()->name()
                                   : misfit.xt.kind == Item::Declared ? "the xt"
                                                                      : "the quotation",
                                   xt.known ? effectText(xt) : "does not fit");
  const std::string callee =
      misfit.callee->nameLength == 0 ? "the word that runs it" : std::string(misfit.callee->name());
  std::string message;
  if (!misfit.uneven)
    message = format("{}, but {} expects {}", given, callee,
                     knowledge_.declarationOf(misfit.callee).value_or(Declaration{}).text);
  else if (misfit.uneven->perTurn)
    message = format("{}, so each turn of {} changes the depth of the {} by {:+}", given, callee,
                     stackName(misfit.uneven->ofFloats), *misfit.uneven->perTurn);
  else
    message = format("{}, so the branches of {} leave different depths", given, callee);
  return {message, positionOf(misfit.at)};
}

/// Two exits whose depths can be compared, and differ without a flag to say so.
std::optional<Parting> Verdict::unevenExits(bool known) const {
  const Trails& trails = paths.trails();
  for (auto other = found_.exits.begin(); other != found_.exits.end(); ++other)
    for (auto one = found_.exits.begin(); one != other; ++one)
      if (one->known == known && one->epoch == other->epoch && !one->isLevelWith(*other) &&
          !areFlagged(trails.latest(*one), trails.latest(*other)))
        return trails.partingOf(*one, *other);
  return std::nullopt;
}

std::optional<Finding> Verdict::countedLoopFault() const {
  for (const Path& exit : found_.exits)
    if (exit.known && exit.countedLoop != nowhere && (comment.isCountable() || exit.data != 0))
      if (const std::optional<Parting> turn = paths.trails().unevenTurnOf(exit))
        return describe(*turn);
  return std::nullopt;
}

bool Verdict::commentAllows(Behaviour behaviour) const {
  if (comment.allows(behaviour))
    return true;
  if (!isAction)
    return false;
  if (behaviour.cellsIn > 0)
    --behaviour.cellsIn;
  else
    for (Outcome& outcome : behaviour.outcomes)
      outcome.cells.insert(outcome.cells.begin(), Item{});
  return comment.allows(behaviour);
}

std::string Verdict::placedName(std::size_t index) const {
  const Position place = positionOf(index);
  return format("{} at {}:{}", nameAt(index), place.line, place.column);
}

/// A comment that does not count the results may still count the inputs. In a word that runs an xt, what
/// "i*x" stands for is the xt's to take.
std::optional<Finding> Verdict::reachBeneath() const {
  const std::optional<Count> named = comment.namedInputs();
  const auto taker =
      named ? found_.takers.upper_bound(named->most + (isAction ? 1 : 0)) : found_.takers.end();
  if (taker == found_.takers.end() || isImmediate || found_.runaway ||
      (comment.takesRest() && !found_.lostBy(Loss::GivenXt) && !found_.lostBy(Loss::UnknownXt)))
    return std::nullopt;
  return Finding{format("{} takes more cells than its comment {} names: {} reaches beneath them", name(),
                        comment.text(), placedName(taker->second)),
                 m_.dictionary.notes(word).position};
}

Finding Verdict::disagreement(const Behaviour& visible) const {
  const std::string says = format("its comment says {}", comment.text());
  std::vector<const Path*> exits;
  for (const Path& exit : found_.exits)
    if (exit.known)
      exits.push_back(&exit);
  // The path to blame is the last that the comment does not allow even by itself.
  std::size_t wrong = exits.size() - 1;
  for (std::size_t i = 0; i < exits.size(); ++i) {
    Behaviour alone = visible;
    alone.outcomes = {visible.outcomes[i]};
    wrong = commentAllows(alone) ? wrong : i;
  }
  const auto other =
      std::ranges::find_if(exits, [&](const Path* exit) { return !exit->isLevelWith(*exits[wrong]); });
  if (other != exits.end()) {
    const Parting parting = paths.trails().partingOf(**other, *exits[wrong]);
    if (comment.hasChoice())
      return {format("{} has the effect {}, but {}", name(),
                     paths.behaviour().known ? paths.behaviour().text() : effectText(visible), says),
              positionOf(parting)};
    Finding finding = describe(parting);
    finding.message += parting.isFork() ? "" : format("; {}", says);
    return finding;
  }

  std::string message =
      visible.known || exits.empty()
          ? format("{} {}, but {}", name(), effectText(visible), says)
          : format("{} changes the depth by {:+} on one path, but {}", name(), exits.front()->data, says);
  const auto taker = std::ranges::find_if(found_.takers, [&](const auto& entry) {
    Behaviour inputs;
    inputs.cellsIn = entry.first;
    return !commentAllows(inputs);
  });
  if (taker != found_.takers.end())
    message += format(": {} takes a cell that is not there", placedName(taker->second));
  return {message, m_.dictionary.notes(word).position};
}

std::optional<Finding> Verdict::depthFault() const {
  if (!paths.isTidy() || found_.exhausted)
    return std::nullopt;
  if (comment.varies())
    return reachBeneath();
  const bool mayDiffer = adapts();
  if (const std::optional<Misfit>& misfit = found_.misfit)
    return misfit->uneven && (mayDiffer || feedsUnknown(misfit->at)) ? std::nullopt
                                                                     : std::optional(describe(*misfit));
  if (const std::optional<Parting>& gap = found_.runaway)
    return mayDiffer || isMeant(*gap) || followsUnknown(*gap) ||
                   (gap->isLoop() && feedsUnknown(gap->other.from))
               ? std::nullopt
               : std::optional(describe(*gap));

  const Behaviour visible = paths.visible();
  const auto isLevel = [&](const Outcome& outcome) { return outcome.isLevelWith(visible.outcomes.front()); };
  if (mayDiffer && !std::ranges::all_of(visible.outcomes, isLevel))
    return std::nullopt;
  if (comment.isCountable() && !isImmediate) {
    if (!commentAllows(visible))
      return countedLoopFault().value_or(disagreement(visible));
  } else if (const std::optional<Parting> gap = unevenExits(true); gap && !comment.hasChoice()) {
    return describe(*gap);
  } else if (std::optional<Finding> loop = countedLoopFault(); loop && !comment.isCountable()) {
    return loop;
  }
  const std::optional<Parting> gap = mayDiffer || comment.hasChoice() ? std::nullopt : unevenExits(false);
  return gap && !followsUnknown(*gap) ? std::optional(describe(*gap)) : std::nullopt;
}

std::string Verdict::reasonFor(std::size_t index, Loss loss) const {
  const std::string callee = nameAt(index);
  switch (loss) {
  case Loss::UnknownXt: return format("{} runs an xt that is not known here", callee);
  case Loss::GivenXt: return "it runs an xt that it is given, so it is checked where that is known";
  case Loss::XtsEffect: return format("the effect of {} with this xt is not known", callee);
  case Loss::Doubted: return format("{} is at fault, or runs a word that is", callee);
  case Loss::Untidy: return format("{} works on its caller's return stack", callee);
  case Loss::Uneven: return format("{} leaves different depths, and no flag that tells them apart", callee);
  case Loss::Depth: return "what it does here depends on the depth of the stack";
  case Loss::Unknown: break;
  }
  if (isCall(code[index]) && code[index].word()->kind == WordKind::Defer)
    return format("the deferred word {} has no stack comment that gives counts", callee);
  return format("the effect of {} is not known", callee);
}

std::optional<Finding> Verdict::obstacle() const {
  const auto because = [&](std::string_view reason, Position position) {
    return Finding{format("cannot check {}: {}", name(), reason), position};
  };
  const Position head = m_.dictionary.notes(word).position;
  if (!paths.isTidy())
    return because("it works on its caller's return stack", head);
  if (found_.exhausted)
    return because("it has too many paths", head);
  // What a path does on its way to a THROW matters little.
  std::size_t lostAt =
      found_.exits.empty() && !found_.losses.empty() ? found_.losses.begin()->first : nowhere;
  for (const Path& exit : found_.exits)
    lostAt = std::min(lostAt, exit.lostAt);
  if (found_.misfit)
    return because("the depth depends on what this does with its xt", positionOf(found_.misfit->at));
  if (lostAt != nowhere)
    return because(reasonFor(lostAt, found_.losses.at(lostAt)), positionOf(lostAt));
  if (found_.runaway)
    return because(found_.runaway->isLoop() ? "this loop changes the depth"
                                            : "its branches leave many depths",
                   positionOf(*found_.runaway));
  if (adapts() && unevenExits(true))
    return because("its effect depends on STATE", head);
  if (comment.varies())
    return because(format("its comment {} gives no counts", comment.text()), head);
  if (isImmediate && comment.isCountable() && !commentAllows(paths.visible()))
    return because("it is immediate, so its comment may be about the code that it compiles", head);
  return std::nullopt;
}

} // namespace boreal::checker
