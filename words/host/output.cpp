// Writing characters.

#include "kernel/machine/machine.hpp"
#include "kernel/task/shortcut.hpp"
#include "words/host/words.hpp"

#include <cerrno>
#include <cstring>

namespace boreal {
namespace {

void executeToString(Machine& m) {
  const Xt word = m.popWord();
  std::string text;
  {
    const std::shared_ptr<Stream> stream = Stream::toString("a string", text);
    const Diversion diversion(m.output(), m.files, stream);
    m.engine.execute(word);
    if (stream->flush() == ENOMEM)
      fail(Throw::Allocate);
  }
  const Cell block = m.memory.heap.allocate(text.size());
  if (block == 0)
    fail(Throw::Allocate);
  std::memcpy(toPointer<char>(block), text.data(), text.size());
  m.push(block);
  m.pushSize(text.size());
}

void emit(Machine& m) { m.output().put(static_cast<char>(m.pop())); }

void type(Machine& m) { m.output().write(m.popText()); }

bool emitIntoBuffer(Task& task, Cell* top) {
  Room& room = **task.output.room();
  if (task.tasks.memory.settings().emitAction != 0 || room.next >= room.end)
    return false;
  char* const place = room.next;
  *place = static_cast<char>(top[0]);
  room.next = place + 1;
  return true;
}

bool typeIntoBuffer(Task& task, Cell* top) {
  const Memory& memory = task.tasks.memory;
  Room& room = **task.output.room();
  if (memory.settings().typeAction != 0 || top[0] <= 0 || top[0] >= room.end - room.next ||
      !memory.allows(top[1], top[0], Access::Read))
    return false;
  room.next = std::copy_n(toPointer<const char>(top[1]), top[0], room.next);
  return true;
}

/// Compiled code relies on the stack effect of EMIT and TYPE, so an action that replaces one must keep it.
void runAction(Machine& m, std::string_view name, Cell action, Cell taken) {
  const Cell depth = m.stacks().depth() - taken;
  const Cell floatDepth = m.stacks().floatDepth();
  m.engine.execute(m.dictionary.checked(action));
  if (m.stacks().depth() != depth || m.stacks().floatDepth() != floatDepth)
    fail(Throw::Unsupported, "the action that IS gave to {0} must have the stack effect of {0}", name);
}

constexpr HostWord outputTable[] = {
    HostWord{"EMIT", "( char -- )", "core", "Write one byte. IS can give it another action.",
             [](Machine& m) {
               m.memory.settings().emitAction == 0 ? emit(m)
                                                   : runAction(m, "EMIT", m.memory.settings().emitAction, 1);
             }}
        .with(bareShortcut<1, emitIntoBuffer>),
    HostWord{"TYPE", "( c-addr u -- )", "core", "Write a string. IS can give it another action.",
             [](Machine& m) {
               m.memory.settings().typeAction == 0 ? type(m)
                                                   : runAction(m, "TYPE", m.memory.settings().typeAction, 2);
             }}
        .with(bareShortcut<2, typeIntoBuffer>),
    {"(EMIT)", "( char -- )", "gforth", "What EMIT does until IS changes it.", emit},
    {"(TYPE)", "( c-addr u -- )", "gforth", "What TYPE does until IS changes it.", type},
    {"'EMIT", "( -- a-addr )", "internal", "Holds the xt that IS has given to EMIT, or 0.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().emitAction)); }, HostWord::Constant},
    {"'TYPE", "( -- a-addr )", "internal", "Holds the xt that IS has given to TYPE, or 0.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().typeAction)); }, HostWord::Constant},
    {"FRESH-LINE", "( -- )", "internal", "End the line, unless it is empty.",
     [](Machine& m) { m.output().write(m.output().column() != 0 ? "\n" : ""); }},
    {">STRING-EXECUTE", "( i*x xt -- j*x c-addr u )", "gforth",
     "Run xt, and leave what it wrote in a block that FREE gives back.", executeToString},
};

} // namespace

constinit const Subject outputWords{outputTable};

} // namespace boreal
