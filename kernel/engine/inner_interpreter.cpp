// The direct-threaded inner interpreter: a handler for each primitive and each superinstruction.

#include "kernel/engine/perform.hpp"

// The first asm keeps ip on an instruction until that has touched memory. The second pins ip and rp
// for the fault handler.
#define NEXT                                                                                                 \
  {                                                                                                          \
    asm volatile("" : : "r"(r.top), "r"(r.sp) : "memory");                                                   \
    register CodeAddress ip BOREAL_IP_REGISTER = r.next;                                                     \
    register Cell* rp BOREAL_RP_REGISTER = r.rp;                                                             \
    asm volatile("" : "+r"(ip), "+r"(rp));                                                                   \
    r.ip = ip;                                                                                               \
    r.rp = rp;                                                                                               \
    goto* toPointer<void>(ip->bits);                                                                         \
  }

#define HANDLER(label, ...)                                                                                  \
  label : {                                                                                                  \
    using Last = Row<__VA_ARGS__>::Last;                                                                     \
    r.next = r.ip + 1;                                                                                       \
    [[maybe_unused]] Outcome outcome = Row<__VA_ARGS__>::perform(r);                                         \
    if constexpr (std::is_same_v<Last, Traits<Op::Halt>>)                                                    \
      return;                                                                                                \
    if constexpr (Last::role == Role::Branch) {                                                              \
      if (outcome.decision.jumps) {                                                                          \
        if constexpr (Last::isUneven && Last::effect.outWhenJumping == 0)                                    \
          r.pop();                                                                                           \
        r.next = outcome.decision.address;                                                                   \
        NEXT                                                                                                 \
      }                                                                                                      \
      if constexpr (Last::isUneven && Last::effect.data.out == 0)                                            \
        r.pop();                                                                                             \
    }                                                                                                        \
    if constexpr (std::is_same_v<Last, Traits<Op::Hot>>) {                                                   \
      if (r.count())                                                                                         \
        goto isHot;                                                                                          \
    }                                                                                                        \
    if constexpr (Last::role == Role::Run) {                                                                 \
      word = outcome.word;                                                                                   \
      if (word->kind != WordKind::Colon)                                                                     \
        goto runWord;                                                                                        \
      r.call(word->code());                                                                                  \
    }                                                                                                        \
    NEXT                                                                                                     \
  }

#define JOIN(a, b) a##b
#define LINE_LABEL(line) JOIN(super, line)

namespace boreal {

// NOLINTNEXTLINE(readability-function-size): the handlers must be labels of one function.
[[gnu::flatten]] void Engine::run(Task& task, CodeAddress start) {
  using enum Op;
  static const void* const handlers[] = {
#define PRIMITIVE(op, ...) &&op,
#include "words/engine/all.inc"
#undef PRIMITIVE
#define SUPER(...) &&LINE_LABEL(__LINE__),
#include "words/engine/superinstructions.inc"
#undef SUPER
  };
  if (start == nullptr) {
    handlers_ = handlers;
    return;
  }

  Xt word = nullptr;
  Registers r{};
  r.task = &task;
  r.restore();
  r.next = start;
  NEXT

#define PRIMITIVE(op, ...) HANDLER(op, Op::op)
#include "words/engine/all.inc"
#undef PRIMITIVE
#define SUPER(...) HANDLER(LINE_LABEL(__LINE__), __VA_ARGS__)
#include "words/engine/superinstructions.inc"
#undef SUPER

      isHot : word = r.accelerate();
  if (word != nullptr)
    goto runWord;
  NEXT

      runWord : switch (word->kind) {
  case WordKind::Colon:
    r.call(word->code());
    NEXT case WordKind::Does : r.push(word->body);
    word = word->target();
    goto runWord;
  case WordKind::Primitive:
    if (primitives[static_cast<std::size_t>(word->parameter)].hasOperand())
      break;
    r.ip = r.next - 1;
    goto* handlers[word->parameter];
  case WordKind::Host:
    r.callHost(word);
    NEXT case WordKind::Create : r.push(word->body);
    NEXT case WordKind::Constant : r.push(word->parameter);
    NEXT case WordKind::Value : r.push(load<Cell>(word->body));
    NEXT case WordKind::User : r.push(toCell(r.task->user) + word->parameter);
    NEXT case WordKind::Defer : word = r.actionOf(word);
    goto runWord;
  case WordKind::Synonym: word = word->target(); goto runWord;
  case WordKind::Unfinished:
  case WordKind::Removed: break;
  }
  r.trap(Trap::Cause::BadWord, toCell(word));
}

} // namespace boreal
