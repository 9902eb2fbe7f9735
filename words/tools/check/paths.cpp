#include "words/tools/check/paths.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

bool isLoopEnd(Op op) { return op == Op::Loop || op == Op::PlusLoop; }
bool isLoopStart(Op op) { return op == Op::Do || op == Op::QueryDo; }

/// Constants become numbers, a test of a number is decided, and a jump to an anchor goes to the end.
Code prepared(const Code& code) {
  const PerLabel<std::uint32_t> places = labelPlaces(code);
  Code result;
  for (Instruction instruction : code) {
    if (instruction.op == Op::Run && instruction.word()->kind == WordKind::Constant)
      instruction = {Op::Literal, instruction.word()->parameter, instruction.origin};
    if (instruction.op == Op::JumpIfZero && !result.empty() && result.back().op == Op::Literal) {
      const bool jumps = result.back().operand == 0;
      result.pop_back();
      if (!jumps)
        continue;
      instruction = {Op::Jump, instruction.operand, instruction.origin};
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

} // namespace

Paths::Paths(const Machine& machine, Xt word, const Code& code, std::function<Summary(Xt)> callees)
    : m_(machine), code_(prepared(code)), places_(labelPlaces(code_)), callees_(std::move(callees)) {
  summary_ = infer(code_, machine.dictionary, word, *this);
  std::ranges::stable_sort(meetings_, {}, &Meeting::place);
  adapts_ = std::ranges::any_of(code_, [&](const Instruction& instruction) {
    const bool isState = instruction.op == Op::Run && instruction.word()->kind == WordKind::User &&
                         instruction.word()->parameter == offsetof(UserArea, state);
    return isState || instruction.op == Op::Depth || instruction.op == Op::SpFetch;
  });
}

Summary Paths::summaryOf(Xt word) {
  const Summary summary = callees_(word);
  callsUntidy_ = callsUntidy_ || !summary.tidy;
  return summary;
}

void Paths::restart() {
  arrivals_.assign(code_.size(), std::nullopt);
  exits_.clear();
  meetings_.clear();
}

void Paths::reached(std::size_t from, std::size_t at, const Heights& heights) {
  const Arrival arrival{from, at, heights};
  if (!arrivals_[at])
    arrivals_[at] = arrival;
  else if (!isMissingDefault(from))
    meetings_.push_back({*arrivals_[at], arrival});
  if (code_[at].op != Op::Exit)
    return;
  if (!exits_.empty())
    meetings_.push_back({exits_.front(), arrival});
  exits_.push_back(arrival);
}

/// A standard CASE with no default mostly has a clause for each value that can come.
bool Paths::isMissingDefault(std::size_t index) const {
  if (index == 0 || code_[index].op != Op::Drop || code_[index - 1].op != Op::Label)
    return false;
  const std::optional<Arrival>& failed = arrivals_[index - 1];
  return failed && code_[failed->from].op == Op::Of;
}

Position Paths::positionOf(std::size_t index) const {
  const std::vector<Site> sites = m_.archive.sites(code_[index].origin);
  return sites.empty() ? Position{} : sites.front().position;
}

/// The word that makes one of the paths go there: an EXIT, or the ELSE, IF or closer that jumps.
Position Paths::positionOf(const Meeting& meeting) const {
  const auto& [first, second] = meeting;
  if (first.at != second.at)
    return positionOf(std::min(first.at, second.at));
  return positionOf(code_[second.from].info().hasTarget() ? second.from : first.from);
}

bool Paths::isLoop(const Meeting& meeting) const { return meeting.second.from > meeting.second.at; }

/// An immediate word may compile a whole loop.
bool Paths::isOneWord(const Meeting& meeting) const {
  return isLoop(meeting) && positionOf(meeting.second.from) == positionOf(meeting.second.at);
}

bool Paths::isInCountedLoop(std::size_t index) const {
  const auto count = [&](auto test) {
    return std::count_if(code_.begin(), code_.begin() + static_cast<std::ptrdiff_t>(index),
                         [&](const Instruction& instruction) { return test(instruction.op); });
  };
  return count(isLoopStart) > count(isLoopEnd);
}

/// The old way to leave the caller too.
bool Paths::discardsReturn(std::size_t index) const {
  const Op op = code_[index].op;
  const Op next = code_[index + 1].op;
  return op == Op::RDrop ||
         ((op == Op::RFrom || op == Op::TwoRFrom) && (next == Op::Drop || next == Op::TwoDrop));
}

std::optional<Finding> Paths::returnStackFault(const StackComment& comment) const {
  const auto movesPointer = [](const Instruction& at) {
    return at.op == Op::RpFetch || at.op == Op::RpStore;
  };
  if (summary_.tidy || callsUntidy_ || comment.namesReturnStack() || std::ranges::any_of(code_, movesPointer))
    return std::nullopt;
  const auto uneven = std::ranges::find_if(meetings_, [](const Meeting& meeting) {
    const int one = meeting.first.heights.returns;
    const int other = meeting.second.heights.returns;
    return meeting.first.at == meeting.second.at && one != other && std::min(one, other) >= 0;
  });
  if (uneven != meetings_.end()) {
    if (isOneWord(*uneven) || (isLoop(*uneven) && comment.mayVary()) || mayNotMeet(*uneven))
      return std::nullopt;
    return Finding{isLoop(*uneven)
                       ? format("unbalanced return stack: each turn of this loop changes its depth by {:+}",
                                uneven->second.heights.returns - uneven->first.heights.returns)
                       : "unbalanced return stack: the branches leave it at different depths",
                   positionOf(*uneven)};
  }
  for (const Arrival& exit : exits_) {
    if (exit.heights.returns >= 2 && isInCountedLoop(exit.at))
      return Finding{"EXIT in a counted loop without UNLOOP", positionOf(exit.at)};
    if (exit.heights.returns > 0)
      return Finding{format("unbalanced return stack: {} left on it", counted(exit.heights.returns, "cell")),
                     positionOf(exit.at)};
  }
  const bool putsBack =
      std::ranges::all_of(exits_, [](const Arrival& exit) { return exit.heights.returns == 0; });
  for (const std::optional<Arrival>& arrival : arrivals_) {
    if (!arrival || arrival->heights.returns >= code_[arrival->at].info().effect.returns.in ||
        code_[arrival->at].info().effect.returns.in == 0 || discardsReturn(arrival->at))
      continue;
    const Instruction& instruction = code_[arrival->at];
    if (instruction.op == Op::I || instruction.op == Op::J || instruction.op == Op::K || !putsBack)
      return Finding{format("unbalanced return stack: {} needs more than this definition has put there",
                            instruction.info().name),
                     positionOf(arrival->at)};
  }
  return std::nullopt;
}

const Instruction& Paths::lastAction(const Arrival& arrival) const {
  std::size_t i = arrival.from;
  while (i > 0 && (code_[i].op == Op::Jump || code_[i].op == Op::Leave || code_[i].op == Op::Unloop ||
                   code_[i].op == Op::Label))
    --i;
  return code_[i];
}

/// A branch that ends in THROW or ABORT" is mostly there because the flag is known not to be zero.
bool Paths::mayNotMeet(const Meeting& meeting) const {
  const auto mayFail = [&](const Arrival& arrival) {
    const Instruction* last = &lastAction(arrival);
    // The DROP of an ENDCASE.
    if (last->op == Op::Drop && last - code_.data() >= 2 && last[-1].op == Op::Label)
      last -= 2;
    return last->op == Op::Throw ||
           ((last->op == Op::Call || last->op == Op::Host) && !callees_(last->word()).returns);
  };
  return !isLoop(meeting) && (mayFail(meeting.first) || mayFail(meeting.second));
}

bool Paths::feedsUnknown(const Meeting& meeting) const {
  return std::any_of(
      arrivals_.begin() + static_cast<std::ptrdiff_t>(meeting.place()), arrivals_.end(),
      [](const std::optional<Arrival>& arrival) { return arrival && !arrival->heights.known; });
}

/// A loop with a known count may leave or take just what the comment says, or what the code gave it.
bool Paths::countsOut(const Meeting& loop, const StackComment& comment) const {
  const std::size_t start = loop.first.from;
  if (start < 2 || !isLoopStart(code_[start].op) || code_[loop.second.from].op != Op::Loop ||
      code_[start - 1].op != Op::Literal || code_[start - 2].op != Op::Literal || exits_.size() != 1)
    return false;
  const UCell turns =
      static_cast<UCell>(code_[start - 2].operand) - static_cast<UCell>(code_[start - 1].operand);
  if (turns == 0 || turns > 64)
    return false;
  const int net = exits_.front().heights.data +
                  static_cast<int>(turns - 1) * (loop.second.heights.data - loop.first.heights.data);
  if (!comment.isFixed())
    return net == 0;
  return comment.allows(
      {static_cast<std::int16_t>(std::max(-net, 0)), static_cast<std::int16_t>(std::max(net, 0))},
      summary_.floats);
}

bool Paths::isMeant(const Meeting& meeting, const StackComment& comment) const {
  if (isLoop(meeting))
    return isOneWord(meeting) || countsOut(meeting, comment) || feedsUnknown(meeting);
  if (mayNotMeet(meeting))
    return true;
  // A flag on top may say how much lies beneath it, to the test that follows or to the caller.
  const Instruction& one = lastAction(meeting.first);
  const Instruction& other = lastAction(meeting.second);
  const bool flagged =
      one.op == Op::Literal && other.op == Op::Literal && (one.operand == 0) != (other.operand == 0);
  return isTested(meeting.second.at) || (flagged && !comment.isFixed());
}

/// True if the next thing to happen is a test of the top item.
bool Paths::isTested(std::size_t index) const {
  for (;; ++index) {
    const Instruction& next = code_[index];
    if (next.op == Op::Jump && places_[next.label()] > index)
      index = places_[next.label()];
    else if (next.op != Op::Label && next.op != Op::ZeroEqual && next.op != Op::Unloop)
      return next.op == Op::JumpIfZero;
  }
}

std::optional<Finding> Paths::depthFault(const StackComment& comment) const {
  if (comment.mayVary() || adapts_ || !summary_.tidy)
    return std::nullopt;
  for (const Meeting& meeting : meetings_) {
    const Heights& one = meeting.first.heights;
    const Heights& other = meeting.second.heights;
    // From where an unknown path joins in, or goes round, nothing can be said. An unknown exit does no harm.
    if (!meeting.isKnown() && meeting.first.at == meeting.second.at)
      return std::nullopt;
    if (!meeting.isKnown() || meeting.isLevel())
      continue;
    if (isMeant(meeting, comment))
      return std::nullopt;
    const bool floats = one.data == other.data;
    const int before = floats ? one.floats : one.data;
    const int after = floats ? other.floats : other.data;
    const std::string_view stack = floats ? "float stack" : "stack";
    return Finding{
        isLoop(meeting)
            ? format("each turn of this loop changes the depth of the {} by {:+}", stack, after - before)
            : format("branches leave different depths: the {} has changed by {:+} on one "
                     "path and by {:+} on another",
                     stack, before, after),
        positionOf(meeting)};
  }
  return std::nullopt;
}

bool Paths::bearsOut(const Summary& claim) const {
  const auto agrees = [&](const Arrival& exit) {
    return !exit.heights.known || exit.heights.data == claim.data.net();
  };
  return std::ranges::all_of(exits_, agrees) && (summary_.floats == Change{} || claim.floats != Change{});
}

std::optional<Summary> Paths::visibleEffect() const {
  if (summary_.known)
    return summary_.returns ? std::optional(summary_) : std::nullopt;
  const auto exit =
      std::ranges::find_if(exits_, [](const Arrival& arrival) { return arrival.heights.known; });
  const auto isSound = [&](const Meeting& meeting) {
    return meeting.isKnown() ? meeting.isLevel() : meeting.first.at != meeting.second.at || !isLoop(meeting);
  };
  if (!summary_.tidy || exit == exits_.end() || !std::ranges::all_of(meetings_, isSound))
    return std::nullopt;
  const auto change = [](int net) {
    return Change{static_cast<std::int16_t>(std::max(-net, 0)), static_cast<std::int16_t>(std::max(net, 0))};
  };
  return Summary{.data = change(exit->heights.data), .floats = change(exit->heights.floats)};
}

} // namespace boreal
