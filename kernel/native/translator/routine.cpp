#include "kernel/native/translator/routine.hpp"

#include "kernel/analysis/inference.hpp"
#include "kernel/native/listing/listing.hpp"

namespace boreal::native {
namespace {

constexpr int mostNeeded = 8;
constexpr std::size_t longest = 20'000;

bool namesWord(const Instruction& instruction) {
  return instruction.op == Op::Call || instruction.op == Op::Host;
}

/// An unknown effect is taken as none, which only costs speed.
Effect effectOf(const Code& code, std::size_t i, const Dictionary& dictionary) {
  if (!namesWord(code[i]))
    return effectAt(code, i);
  const Summary summary = summaryOf(code[i].word(), dictionary);
  return summary.known ? Effect{summary.data, summary.floats, {}} : Effect{{1, 1}, {}, {}, true};
}

Counts inputsOf(const Effect& effect) { return {effect.data.in, effect.floats.in}; }

/// The same ends that the inference saw, after which the return stack need not balance.
bool endsPath(const Code& code, std::size_t i, const Dictionary& dictionary) {
  if (namesWord(code[i])) {
    const Summary summary = summaryOf(code[i].word(), dictionary);
    return !summary.returns && summary.sealed;
  }
  return !code[i].info().fallsThrough() ||
         (code[i].op == Op::Throw && i > 0 && code[i - 1].op == Op::Literal && code[i - 1].operand != 0);
}

std::string refusalOf(const Code& code) {
  if (code.size() > longest)
    return format("it has more than {} instructions", longest);
  for (const Instruction& instruction : code)
    if (instruction.op == Op::Call && instruction.word()->kind != WordKind::Colon)
      return "it calls a word that has been removed";
  return {};
}

/// The optimiser may have inlined words with locals, whose frames then lie on the routine's own.
int frameChange(const Instruction& instruction) {
  const auto size = static_cast<int>(instruction.operand);
  return instruction.op == Op::Enter ? size : instruction.op == Op::Leave ? -size : 0;
}

/// The same places, seen from a top that is this many items lower.
Places lowered(Places places, int count) {
  return std::abs(count) >= placeCount ? 0 : count >= 0 ? places >> count : places << -count;
}

void findHeights(Routine& routine, const Dictionary& dictionary) {
  std::vector<bool> seen(routine.code.size());
  std::vector<std::pair<std::size_t, Point>> pending(1);
  while (!pending.empty()) {
    auto [i, at] = pending.back();
    pending.pop_back();
    for (;; ++i) {
      Point& point = routine.points[i];
      if (seen[i]) {
        point.uneven |= point.heights != at.heights;
        routine.endsItsTries &= point.tries == at.tries;
        break;
      }
      seen[i] = true;
      std::tie(point.heights, point.returns, point.locals, point.tries) =
          std::tie(at.heights, at.returns, at.locals, at.tries);
      const Instruction& instruction = routine.code[i];
      const Effect effect = effectOf(routine.code, i, dictionary);
      at.heights[DataStack] += effect.data.net();
      at.heights[FloatStack] += effect.floats.net();
      at.tries += instruction.op == Op::Try ? 1 : instruction.op == Op::EndTry ? -1 : 0;
      routine.endsItsTries &= instruction.info().role != Role::Return || at.tries == 0;
      at.returns += effect.returns.net();
      at.locals += frameChange(instruction);
      routine.localsInMemory |= at.locals >= placeCount;
      if (instruction.info().hasTarget())
        pending.emplace_back(routine.places[instruction.label()], at).second.heights[DataStack] +=
            instruction.op == Op::Try ? 1
            : effect.varies           ? effect.outWhenJumping - effect.data.out
                                      : 0;
      if (endsPath(routine.code, i, dictionary))
        break;
    }
  }
}

Places localOf(const Instruction& instruction) {
  return instruction.info().operand == OperandKind::Local && instruction.operand < placeCount
             ? Places{1} << instruction.operand
             : 0;
}

bool storesLocal(const Instruction& instruction) {
  return instruction.op == Op::LocalStore || instruction.op == Op::FLocalStore;
}

/// Works backwards. Both facts only grow, so the rounds end.
void findNeeds(Routine& routine) {
  for (bool changed = true; std::exchange(changed, false);) {
    for (std::size_t i = routine.code.size(); i-- > 0;) {
      const Instruction& instruction = routine.code[i];
      const Primitive& info = instruction.info();
      const Effect effect = effectAt(routine.code, i);
      const Counts taken = inputsOf(effect);
      // What follows a call or a THROW may never run.
      const bool mayEnd = (info.callsOut() && instruction.op != Op::Hot) || info.role == Role::Return ||
                          instruction.op == Op::Throw || instruction.op == Op::Depth ||
                          (effect.varies && info.role != Role::Branch);
      Counts needed = mayEnd ? Counts{} : Counts{mostNeeded, mostNeeded};
      Places live = 0;
      const auto follow = [&](const Point& next, const Counts& left) {
        for (const StackId stack : {DataStack, FloatStack})
          needed[stack] = std::min(needed[stack], next.needed[stack] + taken[stack] - left[stack]);
        live |= next.liveLocals;
      };
      if (info.fallsThrough())
        follow(routine.points[i + 1], {effect.data.out, effect.floats.out});
      if (info.hasTarget())
        follow(routine.points[routine.places[instruction.label()]],
               {effect.varies ? effect.outWhenJumping : effect.data.out, 0});
      for (const StackId stack : {DataStack, FloatStack})
        needed[stack] = std::max(needed[stack], std::min(taken[stack], mostNeeded));
      live = lowered(live, frameChange(instruction));
      live = storesLocal(instruction) ? live & ~localOf(instruction) : live | localOf(instruction);
      Point& point = routine.points[i];
      changed |= instruction.op == Op::Label && routine.loops[instruction.label()].end != 0 &&
                 (point.needed != needed || point.liveLocals != live);
      point.needed = needed;
      point.liveLocals = live;
    }
  }
}

void findLoops(Routine& routine) {
  for (std::uint32_t i = 0; i < routine.code.size(); ++i) {
    if (!routine.code[i].info().hasTarget())
      continue;
    const std::uint32_t place = routine.places[routine.code[i].label()];
    routine.points[place].firstJump = std::min(routine.points[place].firstJump, i);
    if (place < i)
      routine.loops[routine.code[i].label()].end = i;
  }
}

void surveyLoop(Routine& routine, std::size_t head, LoopSpan& loop, const Dictionary& dictionary) {
  const Point& start = routine.points[head];
  for (std::size_t i = head; i <= loop.end; ++i) {
    const Instruction& instruction = routine.code[i];
    // A loop that starts in this one and ends after it can lead back into it.
    if (instruction.op == Op::Label)
      loop.end = std::max(loop.end, routine.loops[instruction.label()].end);
    const Point& point = routine.points[i];
    const Effect effect = effectOf(routine.code, i, dictionary);
    for (const StackId stack : {DataStack, FloatStack})
      loop.reach[stack] =
          std::max(loop.reach[stack], start.heights[stack] - point.heights[stack] + inputsOf(effect)[stack]);
    loop.steady &= (!effect.varies || instruction.info().role == Role::Branch) && !point.uneven &&
                   (i == head || point.firstJump >= head);
    loop.executes |= instruction.op == Op::Execute;
    loop.calls |= instruction.info().callsOut() && instruction.op != Op::Hot;
    const Places local = lowered(localOf(instruction), point.locals - start.locals);
    loop.localsUsed |= local;
    loop.localsChanged |= storesLocal(instruction) ? local : 0;
    if (instruction.op == Op::FLocalFetch || instruction.op == Op::FLocalStore)
      loop.floatLocals |= local;
    const auto returnPlace = [&](int depth) {
      depth += start.returns - point.returns;
      return depth >= 0 && depth < placeCount ? Places{1} << depth : 0;
    };
    const bool counts = instruction.op == Op::Loop || instruction.op == Op::PlusLoop;
    // J and K declare the items above the one that they read.
    for (int depth = effect.returns.in > 2 ? effect.returns.in - 1 : 0; depth < effect.returns.in; ++depth)
      loop.returnsUsed |= returnPlace(depth);
    for (int depth = -effect.returns.net(); depth < 0; ++depth)
      loop.returnsChanged |= returnPlace(depth);
    loop.returnsChanged |= instruction.op == Op::NToR ? ~Places{0} : counts ? returnPlace(0) : 0;
  }
  // The heights are then a guess, and only the top two items are sure to exist.
  if (!routine.tidy) {
    loop.returnsUsed &= 3;
    loop.returnsChanged = ~Places{0};
  }
}

Convention conventionOf(const Summary& summary, int needed) {
  if (!summary.known || !summary.returns)
    return {};
  // One item more than is needed may be the cell beneath the stack, which can be loaded too.
  const int in = std::min({int{summary.data.in}, needed + 1, mostArguments});
  return {in, std::clamp(in + summary.data.net(), 0, mostArguments), summary.data.net()};
}

} // namespace

Routine::Routine(Xt word, const CodeSpace& space, const Dictionary& dictionary) : word(word) {
  std::vector<ResumePoints> resumes;
  code = decode(space, word->code(), &resumes);
  for (Instruction& instruction : code) {
    // Code that was not optimised still has (DO), which never takes its jump.
    if (instruction.op == Op::Do)
      instruction = {Op::TwoToR, 0, instruction.origin};
    hasHandler |= instruction.op == Op::Try;
    localsInMemory |= instruction.op == Op::LocalAddress || instruction.op == Op::Try;
    exposesStack |= instruction.op == Op::SpFetch;
    needsInterpreter |= instruction.op == Op::RpFetch || instruction.op == Op::RpStore;
    calls |= instruction.op == Op::Call || instruction.info().role == Role::Run;
  }
  tidy = dictionary.notes(word).summary.tidy;
  refusal = refusalOf(code);
  if (!refusal.empty())
    return;
  points.reserve(resumes.size());
  for (const ResumePoints& resume : resumes)
    points.push_back({resume});
  places = labelPlaces(code);
  loops.resize(places.size());
  findLoops(*this);
  findHeights(*this, dictionary);
  findNeeds(*this);
  for (std::size_t label = 0; label < loops.size(); ++label)
    if (loops[label].end != 0)
      surveyLoop(*this, places[label], loops[label], dictionary);
  convention = conventionOf(dictionary.notes(word).summary, points.front().needed[DataStack]);
}

} // namespace boreal::native
