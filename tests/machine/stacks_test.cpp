// :S, :RELADR and CS.

#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

template <class Action>
Throw thrownBy(const Action& action) {
  try {
    action();
  } catch (const ForthError& error) {
    return static_cast<Throw>(error.code);
  }
  return {};
}

Slot numberSlot(Cell value) { return {value, {}, SlotKind::Number}; }
Frame frameAt(Cell slot) { return {.slot = slot, .opener = {}}; }

} // namespace

TEST_CASE(":S keeps each slot's kind, position and scope beside its cell") {
  Memory memory(mebi);
  DefinitionStack slots(memory, 8);
  CHECK(slots.push(numberSlot(7), 0) == SlotIndex{0});
  CHECK(slots.push({Slot::hole, {3, 4, 5}, SlotKind::Address}, 2) == SlotIndex{1});
  slots.set(SlotIndex{1}, 9, SlotKind::Address);
  CHECK(slots.size() == 2);
  CHECK(slots[0].kind == SlotKind::Number);
  CHECK(slots[1].kind == SlotKind::Address);
  CHECK(slots[1].position == Position{3, 4, 5});
  CHECK(slots.scopeAt(1) == 2);
  CHECK(memory.fetch(toCell(slots.data())) == 7);
  CHECK(memory.fetch(toCell(slots.data() + 1)) == 9);
}

TEST_CASE("an inner definition counts from its own start in :S and :RELADR") {
  Memory memory(mebi);
  DefinitionStack slots(memory, 8);
  RelocationStack relocations(memory, 8);
  slots.push(numberSlot(7), 0);
  relocations.push(5);

  const std::size_t outerSlots = slots.enter();
  const std::size_t outerRelocations = relocations.enter();
  CHECK(slots.size() + relocations.size() == 0);
  CHECK(slots.push(numberSlot(8), 0) == SlotIndex{0});
  slots.set(SlotIndex{0}, 9, SlotKind::Number);
  relocations.push(1);
  relocations.clear();
  relocations.push(2);
  CHECK(*relocations.data() == 2);

  slots.leave(outerSlots);
  relocations.leave(outerRelocations);
  REQUIRE(slots.size() == 1);
  REQUIRE(relocations.size() == 1);
  CHECK(slots[0].value == 7);
  CHECK(relocations.pop() == 5);
}

TEST_CASE("a full :S or :RELADR throws and keeps what it has") {
  Memory memory(mebi);
  DefinitionStack slots(memory, 512);
  RelocationStack relocations(memory, 512);
  CHECK(thrownBy([&] {
          for (;;)
            slots.push(numberSlot(1), 0);
        }) == Throw::DictionaryOverflow);
  CHECK(thrownBy([&] {
          for (;;)
            relocations.push(relocations.size());
        }) == Throw::DictionaryOverflow);
  CHECK(slots.size() >= 512);
  REQUIRE(relocations.size() >= 512);
  const std::size_t last = relocations.size() - 1;
  CHECK(relocations.pop() == last);
}

TEST_CASE("CS counts from its top, rolls and truncates") {
  Memory memory(mebi);
  ControlStack control(memory);
  for (const Cell slot : {1, 2, 3, 4})
    control.push(frameAt(slot));
  control.roll(0);
  control.roll(2);
  CHECK(format("{}{}{}{}", control.at(3).slot, control.at(2).slot, control.at(1).slot, control.at(0).slot) ==
        "1342");
  control.truncate(9);
  CHECK(control.size() == 4);
  control.truncate(2);
  CHECK(control.at(0).slot == 3);
}

TEST_CASE("a frame whose kind is no address still has a name") {
  Memory memory(mebi);
  const ControlStack control(memory);
  CHECK(std::string(control.kindOf({}).name) == "definition");
  CHECK(std::string(control.kindOf({.kind = 12, .opener = {}}).name) == "structure");
}

TEST_CASE("CS holds 65,536 structures and a definition") {
  TestMachine machine(atLevel(0));
  machine.run(": opens 0 DO POSTPONE BEGIN LOOP ;");
  CHECK(machine.run(": x [ 65536 opens #FRAMES . ]").output == "65536 ");
  const Result result = machine.run("BEGIN");
  CHECK(result.code == -52);
  CHECK(result.errors.find("the limit is 65536") != std::string::npos);
  CHECK(machine->compiler.control.size() == 0);
}

TEST_CASE("Forth names the fields of a frame as the kernel lays them out") {
  TestMachine machine;
  machine.run("0 FRAME>KIND 0 FRAME>SLOT 0 FRAME>CLAUSE 0 FRAME>CLOSER 0 FRAME>STATE /FRAME NO-SLOT");
  CHECK(machine.stack() == std::vector<Cell>{offsetof(Frame, kind), offsetof(Frame, slot),
                                             offsetof(Frame, clause), offsetof(Frame, closer),
                                             offsetof(Frame, state), sizeof(Frame), Frame::nil});
}

} // namespace boreal::test
