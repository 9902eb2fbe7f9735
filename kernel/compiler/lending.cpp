#include "kernel/compiler/lending.hpp"

#include <bit>

namespace boreal {

void lendLocals(Code& code, const Archive& archive, const Part& part) {
  std::vector<Cell> addressed;
  for (const Instruction& instruction : code)
    if (instruction.op == Op::LocalAddress)
      addressed.push_back(instruction.operand);
  const Record& record = archive.record(archive.size() - 1);
  std::vector<std::uint16_t> lent;
  for (std::size_t i = 0; i < record.localCount; ++i)
    if (const LocalName& local = archive.local(record, i);
        local.slot >= part.first && local.slot < part.end && std::ranges::any_of(addressed, [&](Cell offset) {
          return offset >= local.offset && offset < local.offset + local.size;
        }))
      lent.push_back(static_cast<std::uint16_t>(i));
  if (lent.empty())
    return;

  const auto moved = [&](Cell offset) {
    Cell gaps = 0;
    for (const std::uint16_t index : lent) {
      const LocalName& local = archive.local(record, index);
      gaps += Cell{offset >= local.offset} + Cell{offset >= local.offset + local.size};
    }
    return offset + gaps * localGap;
  };
  Code result;
  for (Instruction instruction : code) {
    const auto add = [&](Op op, Cell operand) { result.emplace_back(op, operand, instruction.origin); };
    const auto lend = [&](Cell offset, Cell bytes, Cell of) {
      add(Op::Literal, bytes);
      add(Op::Literal, of);
      add(Op::Lend, offset);
    };
    if (instruction.op == Op::Enter || instruction.op == Op::Leave ||
        instruction.info().operand == OperandKind::Local)
      instruction.operand = moved(instruction.operand);
    if (instruction.op == Op::Leave)
      lend(0, 0, instruction.operand * cellSize);
    result.push_back(instruction);
    if (instruction.op != Op::Enter)
      continue;
    // A THROW may have left another frame here, still lent.
    lend(0, 0, instruction.operand * cellSize);
    for (const std::uint16_t index : lent) {
      const LocalName& local = archive.local(record, index);
      add(Op::Literal,
          std::bit_cast<Cell>(LocalLabel{static_cast<std::uint32_t>(archive.size() - 1), index}));
      add(Op::LocalStore, moved(local.offset) - 1);
      lend(moved(local.offset), local.bytes, local.bytes);
    }
  }
  code = std::move(result);
}

} // namespace boreal
