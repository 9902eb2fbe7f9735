#include "words/tools/inspect/threaded.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/arrows.hpp"
#include "words/tools/drawing/labels.hpp"
#include "words/tools/drawing/screen.hpp"
#include "words/tools/inspect/parts.hpp"

#include <map>

namespace boreal {
namespace {

constexpr std::size_t mostLanes = 12;

std::string operandText(const Machine& m, const Primitive& info, Cell value) {
  if (info.hasTarget())
    return addressText(value);
  if (info.operand == OperandKind::Callee)
    return format("{}, the code of {}", addressText(value),
                  labelOf(m, toCell(CodeSpace::ownerOf(toPointer<const CodeCell>(value)))));
  return operandLabel(m, info.operand, value);
}

void addCells(Picture& picture, const Machine& m, CodeAddress start) {
  const auto size = static_cast<std::size_t>(m.code.endOf(start) - start);
  std::vector<std::string> texts(size);
  std::map<std::size_t, Arrow> byHead;
  for (std::size_t i = 0; i < size;) {
    std::string& names = texts[i];
    for (const Op op : partsOf(m.code.noteAt(toCell(start + i++))->handler)) {
      const Primitive& info = primitive(op);
      names.append(names.empty() ? "" : " ").append(info.name);
      if (info.hasTarget()) {
        const auto head = static_cast<std::size_t>(toPointer<const CodeCell>(start[i].bits) - start);
        byHead[head].head = head;
        byHead[head].tails.push_back(i);
      }
      if (info.hasOperand()) {
        texts[i] = "  " + operandText(m, info, start[i].bits);
        ++i;
      }
    }
  }

  std::vector<Arrow> arrows;
  arrows.reserve(byHead.size());
  for (auto& [head, arrow] : byHead)
    arrows.push_back(std::move(arrow));
  Lanes lanes = layArrows(std::move(arrows), size, mostLanes);
  std::erase_if(lanes.rows, [](const std::vector<Joint>& row) {
    return std::ranges::all_of(row, [](Joint joint) { return joint.lines == 0; });
  });
  for (std::size_t i = 0; i < size; ++i) {
    std::string line = format("  {} ", styled(Style::Faint, addressText(toCell(start + i))));
    for (std::size_t row = lanes.rows.size(); row-- > 0;)
      line += lanes.rows[row][i].turnedText();
    picture.push_back(format("{} {}", line, texts[i]));
  }
  if (lanes.undrawn != 0)
    picture.push_back(styled(Style::Faint, format("  and {} not drawn", counted(lanes.undrawn, "jump"))));
}

std::string_view whyNoCode(WordKind kind) {
  switch (kind) {
  case WordKind::Primitive: return "a primitive";
  case WordKind::Host: return "written in C++";
  case WordKind::Constant: return "a constant";
  case WordKind::User: return "a user variable";
  case WordKind::Value: return "a value";
  case WordKind::Defer: return "a deferred word";
  case WordKind::Unfinished: return "not finished";
  default: return "made by CREATE";
  }
}

} // namespace

void seeThreaded(Machine& machine, Xt word) {
  const std::string name = labelOf(machine, toCell(word));
  Picture picture;
  const Xt action = word->kind == WordKind::Does ? word->target() : word;
  if (action->kind != WordKind::Colon) {
    picture.push_back(format("{} has no threaded code: it is {}", name, whyNoCode(word->kind)));
  } else {
    picture.push_back(action == word ? name : format("{} pushes {} and runs", name, addressText(word->body)));
    for (const Part& part : partsFrom(machine, action)) {
      if (part.word != action)
        picture.emplace_back("DOES>");
      addCells(picture, machine, part.word->code());
    }
  }
  Screen(machine).write(picture);
}

} // namespace boreal
