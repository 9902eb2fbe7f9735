// One whole Forth system. Several can exist side by side.
#pragma once

#include "kernel/diagnostics/reporter.hpp"
#include "kernel/input/console.hpp"
#include "kernel/interpreter/interpreter.hpp"
#include "kernel/interpreter/loader.hpp"
#include "kernel/machine/arguments.hpp"
#include "kernel/machine/kit.hpp"
#include "kernel/machine/options.hpp"

namespace boreal {

/// State that one subject's words keep in a machine. See Machine::part.
class MachinePart {
public:
  virtual ~MachinePart() = default;
};

class Machine {
public:
  /// Enters the primitives, or restores a saved machine. Otherwise the boot dictionary comes with boot().
  Machine(const Kit& kit, Options settings);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine();

  void boot();
  /// Runs the xt that one of the Settings holds, unless that is 0.
  void runHook(Cell action);
  /// Writes a program that starts as this machine is now.
  void save(const std::string& path);
  /// Runs what the boot dictionary wants done at the end, and closes all files. Throws if that fails.
  void shutDown();

  /// Throws -21 if the options keep this machine from the operating system.
  void requireHost() const;

  /// Makes a header whose body is at HERE, aligned, and enters its name.
  Xt define(std::string_view name, WordKind kind, Cell parameter = 0);
  /// The name for a new word: the one that NEXTNAME gave, or else the next token. Throws -16 if there is
  /// none.
  std::string parseNewName();

  // The parts of the task for which C++ is running.

  [[nodiscard]] Task& task() const { return tasks.current(); }
  [[nodiscard]] UserArea& user() const { return *task().user; }
  [[nodiscard]] Stacks& stacks() const { return task().stacks; }
  [[nodiscard]] Input& input() const { return task().input; }
  [[nodiscard]] Output& output() const { return task().output; }

  [[nodiscard]] Console& console() const { return *console_; }
  void setConsole(std::unique_ptr<Console> console);

  /// The one T of this machine, made from the machine when it is first wanted.
  template <class T>
  T& part() {
    static const char key = 0;
    for (const auto& [known, made] : parts_)
      if (known == &key)
        return static_cast<T&>(*made);
    auto made = std::make_unique<T>(*this);
    return static_cast<T&>(*parts_.emplace_back(&key, std::move(made)).second);
  }

  // The data stack, for words in C++. Whatever is popped as an address or a token has been checked.

  void push(Cell value) { stacks().push(value); }
  void pushSize(std::size_t size) { push(static_cast<Cell>(size)); }
  void pushFlag(bool condition) { push(toFlag(condition)); }
  void pushDouble(UDoubleCell value);
  /// The text must lie where Forth can read it.
  void pushText(std::string_view text) {
    push(toCell(text.data()));
    pushSize(text.size());
  }
  void pushTransient(std::string_view text);
  Cell pop() { return stacks().pop(); }
  UDoubleCell popDouble();
  std::string_view popText() {
    const Cell length = pop();
    return memory.text(pop(), length);
  }
  std::span<char> popBuffer();
  Xt popWord() { return dictionary.checked(pop()); }

  const Kit& kit;
  Options options;

private:
  /// Other parts point into it, so it must outlive them.
  OwnImage image_;

public:
  Memory memory;
  Files files;
  SourceFiles sourceFiles;
  Arguments arguments;
  Dictionary dictionary;
  CodeSpace code;
  Archive archive;
  Tasks tasks;
  Engine engine;
  Compiler compiler;
  Reporter reporter;
  Interpreter interpreter;
  Loader loader;
  /// The word that a saved machine is to run in place of its arguments, or null.
  Xt main = nullptr;
  /// Runs before each line of the user's input is read. A lesson speaks here.
  std::function<void()> beforePrompt;

private:
  void enterPrimitives();
  /// Tells the compiler which header each primitive has.
  void bindPrimitives();
  [[nodiscard]] bool hasUsualAddresses() const;
  void requireSavable(const std::string& path);
  /// Returns false if the boot files must be compiled instead.
  bool restore();
  void restoreParts(ImageReader& image);
  void disableHostWords();

  std::unique_ptr<Console> console_;
  std::unique_ptr<Accelerator> accelerator_;
  std::vector<std::pair<const void*, std::unique_ptr<MachinePart>>> parts_;
};

} // namespace boreal
