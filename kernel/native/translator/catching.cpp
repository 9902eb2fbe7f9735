// The translation of (TRY) and (ENDTRY): what CatchStack does, in line.

#include "kernel/native/translator/translator.hpp"

namespace boreal::native {
namespace {

constexpr Cell frameSize = sizeof(CatchFrame);

constexpr Address inTaskAt(int offset) { return {offset, Reg::TaskPointer}; }

} // namespace

void Translator::pushCatchFrame(CodeAddress handler) {
  passCall(0);
  const Reg frame = cellRegister(0);
  const Reg item = cellRegister(1);
  const Reg other = cellRegister(2);
  const LabelId hasRoom = builder_.newLabel();
  const auto makeRoomIf = [&](Condition condition, Reg a, Reg b) {
    const Action test{.act = Act::Branch, .condition = condition, .a = a, .b = b, .label = hasRoom};
    builder_.attach(builder_.addJump(test), false, [&] {
      serve(Service::Try);
      builder_.load(frame, inTaskAt(inTask::nextCatch));
    });
  };
  mark();
  builder_.load(frame, inTaskAt(inTask::nextCatch));
  builder_.load(item, inTaskAt(inTask::catchLimit));
  makeRoomIf(Condition::Equal, frame, item);
  builder_.load(item, {Cell{offsetof(CatchFrame, rp)} - frameSize, frame});
  builder_.add({.act = Act::Compute, .d = other, .address = {0, pointerOf(ReturnStack)}});
  makeRoomIf(Condition::Below, item, other);
  builder_.add({.act = Act::Bind, .label = hasRoom});

  const auto copy = [&](Cell field, Act act, const Address& source) {
    builder_.add({.act = act, .op = Op::Fetch, .d = item, .address = source});
    builder_.store({field, frame}, Value::in(item));
  };
  builder_.store({offsetof(CatchFrame, handler), frame}, Value::constant(toCell(handler)));
  builder_.store({offsetof(CatchFrame, nativeEntry), frame}, Value::constant(0));
  copy(offsetof(CatchFrame, sp), Act::Compute, {0, pointerOf(DataStack)});
  copy(offsetof(CatchFrame, rp), Act::Compute, {0, pointerOf(ReturnStack)});
  copy(offsetof(CatchFrame, fp), Act::Load, inTaskAt(inTask::fp));
  copy(offsetof(CatchFrame, lp), Act::Load, inTaskAt(inTask::lp));
  copy(offsetof(CatchFrame, definition), Act::Load, inTaskAt(inTask::definition));
  builder_.load(other, inTaskAt(inTask::user));
  copy(offsetof(CatchFrame, parser), Act::Load, {offsetof(UserArea, parser), other});
  copy(offsetof(CatchFrame, state), Act::Load, {offsetof(UserArea, state), other});
  builder_.store(inTaskAt(inTask::nextCatch), {{frameSize, frame}, Value::Kind::Sum});
}

/// The stacks go to memory first: up to here, a fault in storing them is still to be caught.
void Translator::popCatchFrame() {
  passCall(0);
  const Reg next = cellRegister(0);
  const Reg base = cellRegister(1);
  builder_.load(next, inTaskAt(inTask::nextCatch));
  builder_.load(base, inTaskAt(inTask::catchBase));
  builder_.compute(next, {{-frameSize, next}, Value::Kind::Sum});
  builder_.add({.act = Act::Operate, .op = Op::UMax, .d = next, .a = next, .b = base});
  builder_.store(inTaskAt(inTask::nextCatch), Value::in(next));
}

} // namespace boreal::native
