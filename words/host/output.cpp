// Writing characters.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

#include <cstring>

namespace boreal {
namespace {

/// While this lives, what the machine writes goes into memory.
class Diversion {
public:
  explicit Diversion(Machine& m) : m_(m), outerFile_(m.output.file), outerColumn_(m.output.column()) {
    std::FILE* stream = open_memstream(&text_, &size_);
    if (stream == nullptr)
      fail(Throw::Allocate);
    m.output.file = file_ = m.files.add(stream, "a string");
    m.output.setColumn(0);
  }
  Diversion(const Diversion&) = delete;
  Diversion& operator=(const Diversion&) = delete;
  ~Diversion() {
    m_.files.close(file_);
    m_.output.file = outerFile_;
    m_.output.setColumn(outerColumn_);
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

constexpr HostWord words[] = {
    {"EMIT", "( char -- )", "core", "Write one byte.",
     [](Machine& m) {
       const auto byte = static_cast<char>(m.pop());
       m.output.write({&byte, 1});
     }},
    {"TYPE", "( c-addr u -- )", "core", "Write a string.", [](Machine& m) { m.output.write(m.popText()); }},
    {">STRING-EXECUTE", "( i*x xt -- j*x c-addr u )", "gforth",
     "Run xt, and leave what it wrote in a block that FREE gives back.", executeToString},
};

} // namespace

std::span<const HostWord> outputWords() { return words; }

} // namespace boreal
