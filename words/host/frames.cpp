// The control stack. boot/control/frames.fs builds the control words' tools on these.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

std::size_t checkedDepth(Machine& m, Cell depth) {
  if (static_cast<UCell>(depth) >= m.compiler.structureCount())
    fail(Throw::ControlMismatch, "there is no frame {} on CS: {} structures are open", depth,
         m.compiler.structureCount());
  return static_cast<std::size_t>(depth);
}

constexpr HostWord frameTable[] = {
    {"CS", "( -- a-addr u )", "boreal", "The control stack: u frames, the top one last.",
     [](Machine& m) {
       m.push(toCell(m.compiler.control.data()));
       m.pushSize(m.compiler.control.size());
     }},
    {"/FRAME", "( -- u )", "boreal", "The size of a frame in bytes.",
     [](Machine& m) { m.pushSize(sizeof(Frame)); }, HostWord::Constant},
    {"#FRAMES", "( -- u )", "boreal", "How many structures are open in the open definition.",
     [](Machine& m) { m.pushSize(m.compiler.structureCount()); }},
    {"FRAME", "( u -- frame|0 )", "boreal",
     "The address of a frame of CS, counted from the top, or 0 past the last.",
     [](Machine& m) {
       const auto depth = static_cast<UCell>(m.pop());
       m.push(depth < m.compiler.control.size() ? toCell(&m.compiler.control.at(depth)) : 0);
     }},
    {">CS", "( slot closer kind -- )", "boreal", "Push a frame, which a semicolon closes by running closer.",
     [](Machine& m) {
       Frame frame;
       frame.kind = m.pop();
       frame.closer = toCell(m.popWord());
       frame.slot = m.pop();
       m.compiler.pushFrame(frame);
     }},
    {"CS-DROP", "( -- )", "gforth", "Discard the top frame of CS.",
     [](Machine& m) {
       checkedDepth(m, 0);
       m.compiler.touchFrames(1);
       m.compiler.control.truncate(m.compiler.control.size() - 1);
     }},
    {"CS-PICK", "( u -- )", "tools-ext", "Copy frame u of CS to the top.",
     [](Machine& m) {
       m.compiler.control.push(Frame(m.compiler.control.at(checkedDepth(m, m.pop()))));
       m.compiler.touchFrames(0);
     }},
    {"CS-ROLL", "( u -- )", "tools-ext", "Move frame u of CS to the top.",
     [](Machine& m) {
       const std::size_t depth = checkedDepth(m, m.pop());
       m.compiler.touchFrames(depth + 1);
       m.compiler.control.roll(depth);
     }},
    {"AS-WRITTEN", "( -- )", "boreal",
     "Make SEE show the immediate word that is running by its name, as it does a control word.",
     [](Machine& m) { m.compiler.touchFrames(0); }},
};

} // namespace

constinit const Subject frameWords{frameTable};

} // namespace boreal
