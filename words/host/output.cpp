// Writing characters.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

#include <cstring>

namespace boreal {
namespace {

/// While this lives, what the machine writes goes into memory.
class Diversion {
public:
  explicit Diversion(Machine& m) : m_(m), outerFile_(m.output().file), outerColumn_(m.output().column()) {
    std::FILE* stream = open_memstream(&text_, &size_);
    if (stream == nullptr)
      fail(Throw::Allocate);
    m.output().file = file_ = m.files.add(stream, "a string");
    m.output().setColumn(0);
  }
  Diversion(const Diversion&) = delete;
  Diversion& operator=(const Diversion&) = delete;
  ~Diversion() {
    m_.files.close(file_);
    m_.output().file = outerFile_;
    m_.output().setColumn(outerColumn_);
    std::free(text_);
  }

  std::string_view finish() {
    m_.files.close(file_);
    return {text_, size_};
  }

private:
  Machine& m_;
  Cell outerFile_;
  std::size_t outerColumn_;
  Cell file_ = 0;
  char* text_ = nullptr;
  std::size_t size_ = 0;
};

void executeToString(Machine& m) {
  const Xt word = m.popWord();
  Diversion diversion(m);
  m.engine.execute(word);
  const std::string_view text = diversion.finish();
  const Cell block = m.memory.heap.allocate(text.size());
  if (block == 0)
    fail(Throw::Allocate);
  std::memcpy(toPointer<char>(block), text.data(), text.size());
  m.push(block);
  m.pushSize(text.size());
}

void emit(Machine& m) {
  const auto byte = static_cast<char>(m.pop());
  m.output().write({&byte, 1});
}

void type(Machine& m) { m.output().write(m.popText()); }

/// Compiled code relies on the stack effect of EMIT and TYPE, so an action that replaces one must keep it.
void runAction(Machine& m, std::string_view name, Cell action, Cell taken) {
  const Cell depth = m.stacks().depth() - taken;
  const Cell floatDepth = m.stacks().floatDepth();
  m.engine.execute(m.dictionary.checked(action));
  if (m.stacks().depth() != depth || m.stacks().floatDepth() != floatDepth)
    fail(Throw::Unsupported, "the action that IS gave to {0} must have the stack effect of {0}", name);
}

constexpr HostWord words[] = {
    {"EMIT", "( char -- )", "core", "Write one byte. IS can give it another action.",
     [](Machine& m) {
       m.memory.settings().emitAction == 0 ? emit(m)
                                           : runAction(m, "EMIT", m.memory.settings().emitAction, 1);
     }},
    {"TYPE", "( c-addr u -- )", "core", "Write a string. IS can give it another action.",
     [](Machine& m) {
       m.memory.settings().typeAction == 0 ? type(m)
                                           : runAction(m, "TYPE", m.memory.settings().typeAction, 2);
     }},
    {"(EMIT)", "( char -- )", "gforth", "What EMIT does until IS changes it.", emit},
    {"(TYPE)", "( c-addr u -- )", "gforth", "What TYPE does until IS changes it.", type},
    {"'EMIT", "( -- a-addr )", "internal", "Holds the xt that IS has given to EMIT, or 0.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().emitAction)); }, HostWord::Constant},
    {"'TYPE", "( -- a-addr )", "internal", "Holds the xt that IS has given to TYPE, or 0.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().typeAction)); }, HostWord::Constant},
    {">STRING-EXECUTE", "( i*x xt -- j*x c-addr u )", "gforth",
     "Run xt, and leave what it wrote in a block that FREE gives back.", executeToString},
};

} // namespace

Subject outputWords() { return {words}; }

} // namespace boreal
