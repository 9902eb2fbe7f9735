// Threaded code to a Listing, in one pass that follows the stacks and inlines as it goes.
//
// At every call the stacks in memory are just what the inner interpreter would have there, return
// addresses included. So native code can be left at any call by forgetting the processor's own stack,
// and that one rule gives return-address idioms, THROW, MARKER and wrong guesses their meaning.
#pragma once

#include "kernel/native/listing/back_end.hpp"
#include "kernel/native/translator/allocator.hpp"
#include "kernel/native/translator/routine.hpp"

namespace boreal::native {

/// What the translator asks about other words.
class Library {
public:
  virtual ~Library() = default;
  virtual const Routine& routineOf(Xt word) = 0;
  /// The code to call for a word under its own convention: its translation, or the stub that links.
  virtual Cell entryOf(Xt word) = 0;
  /// The translation now depends on this word's staying as it is.
  virtual void relyOn(Xt word) = 0;
  /// A guess at this deferred word or at this site's xt has failed before.
  [[nodiscard]] virtual bool isFickle(Cell key) const = 0;
  /// It has run often enough to be worth inlining.
  [[nodiscard]] virtual bool isWarm(const Routine& routine) const = 0;
};

/// A place in the machine code, in the terms of the threaded code.
struct Site {
  static constexpr std::uint32_t none = UINT32_MAX;

  CodeAddress instruction = nullptr;
  /// The site of the call that was inlined to get here.
  std::uint32_t caller = none;
  /// How many cells above rp the return address of the whole translation lies.
  std::int32_t frame = 0;
  /// For a call: the word. For a guess: what is to be called fickle if it fails.
  Cell subject = 0;
};

/// What is translated, and how it is entered.
struct Request {
  Xt word = nullptr;
  Convention convention;
  /// The (HOT) of a loop to start at, or null for the word's entry.
  CodeAddress loop = nullptr;
};

class Translator {
public:
  Translator(Library& library, const Dictionary& dictionary, RegisterSet registers)
      : library_(library), dictionary_(dictionary), stacks_(builder_, registers) {}

  /// The word is a colon definition without a refusal, or one that canRun() accepts.
  void translate(const Request& request);
  [[nodiscard]] bool canRun(Xt word);

  Listing listing;
  /// By the numbers of the Marks.
  std::vector<Site> sites;

private:
  struct Edge {
    std::size_t jump;
    bool conditional;
    State state;
  };
  struct Target {
    LabelId label = noLabel;
    /// The jumps that wait for the label.
    std::vector<Edge> edges;
    /// At the head of a loop that has been passed: what a jump back must come with.
    std::unique_ptr<State> head;
  };
  /// One routine that is being translated or inlined.
  struct Frame {
    const Routine& routine;
    Frame* caller;
    std::uint32_t site;
    /// The cells of the return stack from its own part down to the translation's return address.
    int base;
    int depth;
    /// Within how many loops it runs.
    int loops;
    std::vector<Target> targets;
    std::size_t index = 0;
    std::size_t loopEnd = 0;
    Target after = {};

    [[nodiscard]] const Point& point() const { return routine.points[index]; }
    [[nodiscard]] const Instruction& next() const { return routine.code[index + 1]; }
  };

  // control.cpp
  void attempt(const Request& request);
  void walk(Frame& frame);
  void step(const Instruction& instruction);
  void bind(Target& target);
  void bindLabel(std::size_t label);
  void jump(Target& target);
  void branch(const Value& flag, Target& target);
  void addEdge(const Action& action, Target& target);
  void forgetDeadLocals(const Frame& frame, std::size_t index);
  void test(Frame& frame, const Instruction& instruction);
  void countedLoop(const Instruction& instruction);
  void queryDup();
  void leave(Frame* frame);
  void returnFromTranslation();
  void inlineRoutine(const Routine& routine);

  // calls.cpp
  void callWord(Xt word);
  void callColon(Xt word);
  [[nodiscard]] bool shouldInline(const Routine& routine) const;
  void callHost(Xt word);
  void execute();
  /// The xt is on the stack. Deferred is the word that it came from, if any.
  void callThroughHeader(Cell deferred = 0);
  void callDeferred(Xt deferred);
  void guess(Xt word, Cell key);
  void runStep(Op op);
  void throwFrom(std::size_t jump, const Value& code);
  void throwIf(const Value& flag, const Value& code);
  void passCall(int arguments, int uncounted = 0);
  void pushReturnAddress();
  void afterCall(const Convention& convention, const Summary& summary);
  void serve(Service service, Cell argument = 0);
  std::uint32_t addSite(Cell subject = 0);
  void mark(Cell subject = 0);

  // catching.cpp
  void pushCatchFrame(CodeAddress handler);
  void popCatchFrame();

  // operations.cpp, arithmetic.cpp
  void operate(const Instruction& instruction);
  bool fold(Op op);
  bool moveItems(const Instruction& instruction);
  bool accessLocal(const Instruction& instruction);
  bool accessMemory(Op op);
  bool operateOnFloats(Op op);
  bool calculate(Op op);
  void calculateDouble(Op op);
  bool divide(Op op);
  void divideByConstant(Op op, Cell divisor);
  Value sum(Value a, Value b);
  Value product(Value a, Value b);
  Value conjunction(Value a, Value b);
  Value binary(Op op, Value a, Value b);
  Value compare(Condition condition, Value a, Value b);
  Value isTrue(const Value& value);
  Reg into(Op op, Reg a, Operand b = {});

  Library& library_;
  const Dictionary& dictionary_;
  Builder builder_;
  Allocator stacks_;
  Request request_;
  /// Null while a word that is not a colon definition runs on its caller's return address.
  Frame* frame_ = nullptr;
  /// Counts the xts that were followed, since deferred words may form a ring.
  int indirections_ = 0;
  bool reachable_ = true;
  bool cautious_ = false;
  bool misjudged_ = false;
};

} // namespace boreal::native
