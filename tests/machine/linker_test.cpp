// Lowering and linking.

#include "tests/support/test_machine.hpp"

#include <doctest/doctest.h>

namespace boreal::test {
namespace {

std::vector<Cell> cellsOf(CodeAddress first, std::size_t count) {
  std::vector<Cell> cells;
  for (const CodeCell& cell : std::span(first, count))
    cells.push_back(cell.bits);
  return cells;
}

} // namespace

TEST_CASE("lowering joins a jump to its destination, and linking adds MEMP to it") {
  TestMachine machine;
  const auto handler = [&](Op op) { return machine->engine.addressOf(handlerOf(op)); };
  const Xt word = machine->dictionary.add("x", WordKind::Unfinished, 0);
  RelocationStack& relocations = machine->compiler.relocations;
  Code code = {{Op::Label, 0}, {Op::JumpIfZero, 1}, {Op::Literal, 7},
               {Op::Jump, 0},  {Op::Label, 1},      {Op::Exit}};
  for (Instruction& instruction : code)
    instruction.origin = Origin{1};

  const Lowered lowered = lower(code, word, machine->engine, relocations);
  std::vector<Cell> expected = {
      toCell(word),     handler(Op::JumpIfZero), 7, handler(Op::Literal), 7, handler(Op::Jump), 1,
      handler(Op::Exit)};
  CHECK(cellsOf(lowered.cells.data(), lowered.cells.size()) == expected);
  CHECK(std::vector(relocations.data(), relocations.data() + relocations.size()) == std::vector<Cell>{2, 6});

  CodeSpace& space = machine->code;
  const CodeAddress memp = space.memp();
  SUBCASE("at MEMP") {
    CHECK(link(lowered, relocations, space, CodeSpace::Area::Lasting) == memp + 1);
    expected[2] = toCell(memp + 7);
    expected[6] = toCell(memp + 1);
    CHECK(cellsOf(memp, 8) == expected);
    CHECK(space.memp() == memp + 8);
    CHECK(CodeSpace::ownerOf(space.startOf(memp + 5)) == word);
    CHECK(space.isInstruction(toCell(memp + 3)));
    CHECK(!space.isInstruction(toCell(memp + 4)));
  }
  SUBCASE("in scratch space") {
    const CodeAddress entry = link(lowered, relocations, space, CodeSpace::Area::Scratch);
    CHECK(entry == space.scratch() + 1);
    CHECK(entry[1].bits == toCell(entry + 6));
    CHECK(space.memp() == memp);
  }
  CHECK(relocations.size() == 0);
}

TEST_CASE("a call holds its callee's code, and a recursive one is relocated") {
  TestMachine machine(atLevel(0));
  machine.run(": callee ;  : caller callee RECURSE ;");
  const CodeAddress caller = machine->dictionary.find("caller")->code();
  CHECK(caller[1].bits == toCell(machine->dictionary.find("callee")->code()));
  CHECK(caller[3].bits == toCell(caller));
  CHECK(machine->code.memp() == caller + 5);
}

TEST_CASE("slots that Forth has spoiled are not linked") {
  TestMachine machine;
  const CodeAddress memp = machine->code.memp();
  for (const char* text : {": x [ HOLE, DROP ] JMP ;", ": x [ 99 JUMP, ] ;", ": x [ 0 ADDRESS, ] ;",
                           ": x 1 IF THEN [ -5 :S DROP CELL+ ! ] ;", ": x DUP [ 5 :S DROP ! ] ;"}) {
    INFO(text);
    CHECK(machine.run(text).code != 0);
    CHECK(machine->code.memp() == memp);
    CHECK(machine->dictionary.find("x") == nullptr);
  }
}

TEST_CASE("linked code and headers cannot be written") {
  TestMachine machine;
  CHECK(machine.run("MEMP : x 5 ; 0 SWAP !").code == -9);
  CHECK(machine.run("0 ' x !").code == -9);
  CHECK(machine.run("x .").output == "5 ");
}

TEST_CASE("full code space throws, and MARKER makes room again") {
  Options options = atLevel(0);
  options.size = mebi;
  TestMachine machine(options);
  machine.run(": fill-up BEGIN :NONAME DROP 1000 0 DO I POSTPONE LITERAL LOOP POSTPONE ; AGAIN ;");
  const CodeAddress memp = machine->code.memp();
  const Result result = machine.run("MARKER empty-again fill-up");
  CHECK(result.code == -8);
  CHECK(result.errors.find("code space") != std::string::npos);
  machine.run("empty-again");
  CHECK(machine->code.memp() == memp);
  CHECK(machine.run(": x 5 ; x .").output == "5 ");
}

} // namespace boreal::test
