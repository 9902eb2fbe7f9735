// Definitions, from the colon to the semicolon.
#pragma once

#include "kernel/compiler/control_stack.hpp"
#include "kernel/compiler/linker.hpp"
#include "kernel/compiler/locals.hpp"
#include "kernel/compiler/read_slots.hpp"
#include "kernel/compiler/recorder.hpp"

namespace boreal {

struct Definition {
  Xt word = nullptr;
  Task* task = nullptr;
  /// An opener started it at the prompt. It has no frame, and is run and discarded when CS is empty.
  bool atPrompt = false;
  Locals locals;
  Recorder recorder;
  /// The height of CS beneath its frames.
  std::size_t frameBase = 0;
  /// What to go back to.
  std::size_t outerSlots = 0;
  std::size_t outerRelocations = 0;
  std::size_t literalsBefore = 0;
  Xt latestBefore = nullptr;
  Cell parserBefore = 0;
  UCell outerDefinition = 0;
};

class Compiler {
public:
  Compiler(Memory& memory, Dictionary& dictionary, CodeSpace& code, Archive& archive, Engine& engine,
           std::size_t mostSlots, int level);

  /// Opens a definition, and pushes its frame.
  Xt open(std::string_view name);
  void openAtPrompt();
  /// Links the innermost definition and enters its name. Its frame must be on top of CS.
  Xt finish();
  [[nodiscard]] bool promptIsComplete() const {
    return control.size() == 0 && openCount() != 0 && definitions_.back().atPrompt;
  }
  /// Links the prompt's definition into scratch space, runs it and discards it.
  void runPrompt();
  /// Drops the current task's open definitions whose words have this serial number or a higher one.
  void dropFrom(UCell serial);
  /// Removes a word and all later ones, with their code and data.
  void forget(Xt word);

  /// The literals that are there now belong to code that this compiler has not linked.
  void keepLiterals() { literalsKept_ = memory_.literals.used(); }

  /// A task sees no definition that another has open.
  [[nodiscard]] std::size_t openCount() const {
    return definitions_.empty() || definitions_.back().task != &tasks_.current() ? 0 : definitions_.size();
  }
  [[nodiscard]] const auto& openDefinitions() const { return definitions_; }
  /// These throw -14 if no definition is open.
  Definition& current() {
    if (openCount() == 0)
      failNotOpen();
    return definitions_.back();
  }
  void compile(Xt word);
  void compile(Op op) { compile(primitiveWords[static_cast<std::size_t>(op)]); }
  void number(Cell value) { append(value, SlotKind::Number); }
  void string(std::string_view text);
  /// Appends a relative address, or Slot::hole, and notes it in :RELADR.
  SlotIndex address(Cell target);
  /// Makes an open hole point at a slot. A hole that points here is a path into this code.
  void fillHole(Cell hole, Cell target);
  void replaceWord(Cell slot, Xt word);

  /// The frames of the innermost definition that may be dropped, copied and moved.
  [[nodiscard]] std::size_t structureCount() const;
  void pushFrame(Frame frame);
  /// Tells the recorder that the running word is about to change this many frames at the top of CS.
  void touchFrames(std::size_t count) { current().recorder.touch(control.size() - count); }

  [[nodiscard]] int level() const { return level_; }

  DefinitionStack slots;
  RelocationStack relocations;
  ControlStack control;
  /// The boot dictionary turns this off for the words that would not repay the optimiser's time.
  bool optimising = true;
  Observer* observer = nullptr;
  Observer* checker = nullptr;
  /// May add to the code of each part of a definition, but must not change its effect.
  std::function<void(Xt, Code&)> instrument;
  /// COMPILE, and END-DEFINITION.
  Xt commaXt = nullptr;
  Xt endXt = nullptr;
  /// The header of each primitive that has one.
  std::array<Xt, primitiveCount> primitiveWords{};

private:
  [[noreturn]] void failNotOpen() const;
  Definition& start(std::string_view name);
  SlotIndex append(Cell value, SlotKind kind);
  void linkCurrent(CodeSpace::Area area);
  void linkPart(const Record& record, const Parts& parts, const Part& part, CodeSpace::Area area);
  void close();
  /// Frees the records, code and strings of removed words, as far as they lie on top.
  void reclaim(bool withLiterals);
  [[nodiscard]] bool isRunning(CodeAddress from) const;

  Memory& memory_;
  Dictionary& dictionary_;
  CodeSpace& code_;
  Archive& archive_;
  Engine& engine_;
  Tasks& tasks_;
  int level_;
  boost::container::vector<Definition> definitions_;
  /// Literals below this mark belong to linked code, or were left by code at the prompt.
  std::size_t literalsKept_ = 0;
};

} // namespace boreal
