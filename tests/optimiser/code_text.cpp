#include "tests/optimiser/code_text.hpp"

#include "kernel/code/decode.hpp"

#include <sstream>

namespace boreal::test {
namespace {

Instruction parseInstruction(const std::string& token) {
  for (std::size_t op = 0; op < primitiveCount; ++op) {
    const std::string name(primitives[op].name);
    if (token == name)
      return {static_cast<Op>(op)};
    if (primitives[op].hasTarget() && token.starts_with(name + ">"))
      return {static_cast<Op>(op), std::stoll(token.substr(name.size() + 1))};
  }
  return {token.ends_with(':') ? Op::Label : Op::Literal, std::stoll(token)};
}

std::string instructionText(const Instruction& instruction) {
  const Primitive& info = instruction.info();
  if (instruction.op == Op::Label || instruction.op == Op::Literal)
    return format("{}{}", instruction.operand, instruction.op == Op::Label ? ":" : "");
  if (info.operand == OperandKind::Callee || info.operand == OperandKind::Word)
    return std::string(instruction.word()->name());
  return info.hasTarget() ? format("{}>{}", info.name, instruction.operand) : std::string(info.name);
}

} // namespace

Code parseCode(std::string_view text) {
  Code code;
  std::istringstream tokens{std::string(text)};
  for (std::string token; tokens >> token;)
    code.push_back(parseInstruction(token));
  return code;
}

std::string textOf(const Code& code) {
  std::string text;
  for (const Instruction& instruction : code)
    text += (text.empty()                           ? ""
             : instruction.handler == Handler::None ? "&"
                                                    : " ") +
            instructionText(instruction);
  return text;
}

std::string linkedText(TestMachine& machine, std::string_view name) {
  return textOf(decode(machine->code, machine->dictionary.find(name)->code()));
}

} // namespace boreal::test
