// The direct-threaded inner interpreter: a handler for each primitive and each superinstruction. Each engine
// defines NEXT, which goes on at r.next, and has this compiled for its own kind of registers.
#pragma once

#include "kernel/code/rows.hpp"
#include "kernel/engine/perform.hpp"

// Only the checked engine pauses, which it does for whatever may wait.
#define PAUSE(why, word)                                                                                     \
  {                                                                                                          \
    r.save();                                                                                                \
    return {Pause::why, {r.next, word}};                                                                     \
  }
#define POLL                                                                                                 \
  if constexpr (R::areChecked)                                                                               \
    if (r.mustPoll()) [[unlikely]]                                                                           \
      goto poll;

#define PERFORM(...)                                                                                         \
  {                                                                                                          \
    using Own = Row<R, __VA_ARGS__>;                                                                         \
    using Last = typename Own::Last;                                                                         \
    r.next = r.ip + 1;                                                                                       \
    if constexpr (R::areChecked && Own::last == SwitchTask) {                                                \
      static_assert(std::is_same_v<Own, Row<R, SwitchTask>>);                                                \
      r.template guardData<1, 0>();                                                                          \
      PAUSE(Switch, nullptr)                                                                                 \
    } else {                                                                                                 \
      [[maybe_unused]] Outcome outcome = Own::perform(r);                                                    \
      if constexpr (Own::last == Halt)                                                                       \
        return {};                                                                                           \
      if constexpr (R::areChecked && Own::last == Host)                                                      \
        goto wantsHost;                                                                                      \
      if constexpr (Last::role == Role::Branch) {                                                            \
        if (outcome.decision.jumps) {                                                                        \
          if constexpr (Last::isUneven && Last::effect.outWhenJumping == 0)                                  \
            r.pop();                                                                                         \
          r.next = outcome.decision.address;                                                                 \
          POLL NEXT                                                                                          \
        }                                                                                                    \
        if constexpr (Last::isUneven && Last::effect.data.out == 0)                                          \
          r.pop();                                                                                           \
      }                                                                                                      \
      if constexpr (Own::last == Hot && !R::areChecked) {                                                    \
        if (r.count())                                                                                       \
          goto isHot;                                                                                        \
      }                                                                                                      \
      if constexpr (Last::role == Role::Run) {                                                               \
        word = outcome.word;                                                                                 \
        if (R::areChecked || word->kind != WordKind::Colon)                                                  \
          goto runWord;                                                                                      \
        r.call(word->code());                                                                                \
      }                                                                                                      \
      if constexpr (Last::role == Role::Jump || Last::role == Role::Call || Own::last == ExitChecked) {      \
        POLL                                                                                                 \
      }                                                                                                      \
      NEXT                                                                                                   \
    }                                                                                                        \
  }

#define JOIN(a, b) a##b
#define LINE_LABEL(line) JOIN(super, line)

namespace boreal {

template <class R>
// NOLINTNEXTLINE(readability-function-size): the handlers must be labels of one function.
[[gnu::flatten]] Engine::Pause Engine::interpret(Task& task, Continuation start) {
  using enum Op;
  static const void* const handlers[] = {
#define PRIMITIVE(op, ...) &&op,
#include "words/engine/all.inc"
#undef PRIMITIVE
#define SUPER(...) &&LINE_LABEL(__LINE__),
#include "words/engine/superinstructions.inc"
#undef SUPER
  };
  if (start.next == nullptr) {
    handlers_ = handlers;
    return {};
  }

  Xt word = start.word;
  R r{};
  r.start(task);
  r.next = start.next;
  r.ip = word != nullptr ? r.next - 1 : r.next;
  // WebAssembly has no loop with two entries, and would pay for one at every instruction.
  if constexpr (R::areChecked)
    goto*(word != nullptr ? &&runWord : toPointer<void>(r.ip->bits));
  // clang-format off
  NEXT

#define PRIMITIVE(op, ...) op: PERFORM(Op::op)
#include "words/engine/all.inc"
#undef PRIMITIVE
#define SUPER(...) LINE_LABEL(__LINE__): \
  if constexpr (!R::areChecked || rows::isCheckable(rows::row(__VA_ARGS__))) PERFORM(__VA_ARGS__)
#include "words/engine/superinstructions.inc"
#undef SUPER

[[maybe_unused]] isHot:
  if constexpr (!R::areChecked) {
    word = r.accelerate();
    if (word == nullptr)
      NEXT
  }

runWord:
  if constexpr (R::areChecked)
    if (r.mustPoll())
      PAUSE(Poll, word)
  switch (word->kind) {
  case WordKind::Colon: r.call(word->code()); NEXT
  case WordKind::Does:
    r.push(word->body);
    word = word->target();
    goto runWord;
  case WordKind::Primitive:
    if (primitives[static_cast<std::size_t>(word->parameter)].hasOperand())
      break;
    r.ip = r.next - 1;
    goto* handlers[word->parameter];
  case WordKind::Host:
    if constexpr (R::areChecked) {
      PAUSE(Host, word)
    } else {
      r.callHost(word);
      NEXT
    }
  case WordKind::Create: r.push(word->body); NEXT
  case WordKind::Constant: r.push(word->parameter); NEXT
  case WordKind::Value: r.push(load<Cell>(word->body)); NEXT
  case WordKind::User: r.push(toCell(r.task->user) + word->parameter); NEXT
  case WordKind::Defer: word = r.actionOf(word); goto runWord;
  case WordKind::Synonym: word = word->target(); goto runWord;
  case WordKind::Unfinished:
  case WordKind::Removed: break;
  }
  r.trap(Trap::Cause::BadWord, toCell(word));

[[maybe_unused]] wantsHost:
  if constexpr (R::areChecked)
    PAUSE(Host, toPointer<const Word>(r.next[-1].bits))
[[maybe_unused]] poll:
  if constexpr (R::areChecked)
    PAUSE(Poll, nullptr)
                                                         // clang-format on
                                                         __builtin_unreachable();
}

} // namespace boreal
