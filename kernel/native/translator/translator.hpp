// Threaded code to a Listing. One walk follows the stacks and inlines as it goes, and makes a Graph.
//
// At every call the stacks in memory are just what the inner interpreter would have there, return
// addresses included. So native code can be left at any call by forgetting the processor's own stack,
// and that one rule gives return-address idioms, THROW, MARKER and wrong guesses their meaning.
#pragma once

#include "kernel/engine/targets.hpp"
#include "kernel/foreign/declaration.hpp"
#include "kernel/native/listing/back_end.hpp"
#include "kernel/native/translator/merge.hpp"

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
  /// What EXECUTE has run at this cell, or for a call that returns behind it.
  [[nodiscard]] virtual Targets::Usual usualTarget(CodeAddress cell) const = 0;
  /// The colon definition has run often enough to be worth machine code.
  [[nodiscard]] virtual bool isWarm(Xt word) const = 0;

  struct Foreign {
    foreign::Declaration declaration;
    Cell address;
  };
  /// What a declared word stands for, if that can be known now.
  virtual std::optional<Foreign> findForeign(Xt word) = 0;
};

/// A place in the machine code, in the terms of the threaded code.
struct Site {
  static constexpr std::uint32_t none = noSite;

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
  Convention convention = {};
  /// The (HOT) of a loop, or null for the whole word. The interpreter goes on where the loop ends.
  CodeAddress loop = nullptr;
  /// If set, the code serves EXECUTE for every word of this kind, and reads the header that it is given.
  /// The word is then their DOES> action, or null.
  std::optional<WordKind> family = {};

  bool operator==(const Request&) const = default;
};

/// It asks only whether its input is zero.
constexpr bool onlyTests(Op op) {
  return op == Op::JumpIfZero || op == Op::JumpIfTrue || op == Op::ZeroEqual || op == Op::ZeroNotEqual;
}

class Translator {
public:
  Translator(Library& library, const Dictionary& dictionary, const DataSpace& data,
             const Processor& processor)
      : library_(library), dictionary_(dictionary), data_(data), processor_(processor), builder_(processor),
        stacks_(builder_) {}

  /// The word is one that canRun() accepts, or for a loop one without a refusal. Throws a ForthError if
  /// the code must stay threaded after all.
  void translate(const Request& request);
  [[nodiscard]] bool canRun(Xt word);

  Listing listing;
  /// By the numbers that the actions have.
  std::vector<Site> sites;

private:
  /// A block that still lacks its Jump.
  struct Edge {
    BlockId block;
    std::uint32_t site;
    State state;
  };
  struct Target {
    /// The branches to it are seldom taken.
    bool cold = false;
    /// The jumps that wait for the label.
    std::vector<Edge> edges = {};
    /// At the head of a loop that has been passed: what a jump back must come with, and where it goes.
    std::unique_ptr<Meeting> head = {};
    BlockId block = noBlock;
    /// At the head of a loop whose body is translated once for each turn.
    UCell turnsLeft = 0;
  };
  /// One routine that is being translated or inlined.
  struct Frame {
    const Routine& routine;
    Frame* caller;
    std::vector<Target> targets;
    std::uint32_t site = Site::none;
    /// What its EXIT must find on the return stack.
    Cell returnAddress = 0;
    int depth = 0;
    /// Within how many loops it runs.
    int loops = 0;
    std::size_t index = 0;
    std::size_t loopEnd = 0;
    Target after = {};

    [[nodiscard]] const Point& point() const { return routine.points[index]; }
    [[nodiscard]] const Instruction& next() const { return routine.code[index + 1]; }
  };
  /// Thrown when a word that works on its caller's return stack has done what cannot be followed.
  struct LostTrack {};

  // translator.cpp
  void attempt();
  void translateFamily(WordKind kind);
  void translateLoop(Frame& frame);
  void walk(Frame& frame, std::size_t first, std::size_t last);
  void step(const Instruction& instruction);
  void forgetDeadLocals(State& state, std::size_t index) const;
  void inlineRoutine(const Routine& routine);
  Frame* returningFrom(Frame* frame) const;
  void leave(Frame* frame);
  std::uint32_t addSite(Cell subject = 0);
  void mark(Cell subject = 0) { builder_.site = addSite(subject); }

  // control.cpp
  void jump(Target& target);
  /// The flag is a constant or a Flag. Returns false if the branch is always taken.
  bool branch(const Value& flag, Target& target);
  void fork(Action test, Target& target);
  void arrive(const Meeting& meeting, BlockId block);
  void bind(Target& target);
  void bindLabel(std::size_t label);
  [[nodiscard]] UCell turnsToUnroll(const LoopSpan& loop) const;
  void test(const Instruction& instruction);
  void countedLoop(const Instruction& instruction);
  void queryDup();
  /// What write() adds runs only on the ways to the target. If it comes to its end, it joins the others.
  template <class Write>
  void detour(Target& target, Write write) {
    if (target.edges.empty())
      return;
    Target rest;
    if (reachable_)
      jump(rest);
    bind(target);
    write();
    if (reachable_)
      jump(rest);
    bind(rest);
  }

  // calls.cpp
  void callWord(Xt word);
  void callColon(Xt word);
  [[nodiscard]] bool shouldInline(const Routine& routine) const;
  [[nodiscard]] bool canFollow(const Routine& untidy) const;
  void callHost(Xt word);
  void execute();
  /// The xt is on the stack. Deferred is the word that it came from, if any.
  void callThroughHeader(Cell deferred = 0);
  void callDeferred(Xt deferred);
  void guess(Xt word, Cell key);
  void guessFamily(Xt action, Cell key);
  void runStep(Op op);
  void takeShortcut(const HostWord& word, Target& refused);
  /// Puts the stacks into memory, but for the top arguments, and returns the action that passes those.
  Action pass(Act act, int arguments, int dataOffset = 0);
  /// The same, beneath a return address and with a site.
  Action passCall(Act act, int arguments, Cell subject = 0);
  Action passXt(Act act, Cell subject);
  void pushReturnAddress();
  void receive(const Convention& convention, const Summary& summary);
  void serve(Action call, Service service, Cell argument = 0);
  /// Leaves native code by a service that does not return.
  void depart(const Action& call, Service service, Cell argument = 0);
  void resumeThreaded(CodeAddress next);
  void returnFromTranslation();

  // catching.cpp
  void pushCatchFrame(std::size_t handler);
  void popCatchFrame();
  void throwIf(const Value& flag, const Value& code);

  // foreign.cpp
  /// False if the word must run as any other in C++ does.
  bool callForeign(Xt word);

  // operations.cpp
  void operate(const Instruction& instruction);
  bool fold(Op op);
  bool moveItems(const Instruction& instruction);
  bool accessLocal(const Instruction& instruction);
  bool operateOnFloats(Op op);

  // depths.cpp
  bool reachIntoStack(Op op);
  bool pick(StackId stack);
  bool roll();
  bool moveBlock(Op op);
  Value depthOf(StackId stack);

  // memory.cpp
  bool accessMemory(Op op);
  Reg load(Op op, const Address& address);
  void store(Op op, Operand value, const Address& address);
  bool moveFewBytes(Op op);
  Value exceedsFence(const Value& bytes);
  bool moveOrFill(Op op);
  void compareStrings();
  void requireHeader(Reg token, Target& otherwise);
  void findBody();
  void allot(Op op);

  // arithmetic.cpp
  bool calculate(Op op);
  void calculateDouble(Op op);
  Value sum(Value a, Value b);
  Value difference(const Value& a, const Value& b);
  Value product(Value a, Value b);
  Value conjunction(Value a, Value b);
  Value logic(Op op, const Value& a, const Value& b);
  Value binary(Op op, Value a, Value b);
  Value compare(Condition condition, Value a, Value b);
  Value isTrue(const Value& value);
  Value select(const Value& flag, const Value& ifTrue, const Value& ifFalse);
  /// Whether the high half is not just the sign of the low one.
  Value isWide(const Value& low, const Value& high);

  // ranges.cpp
  /// One flag that is true if either of these is, where one test can tell that.
  std::optional<Value> eitherOf(const Value& a, const Value& b);

  // division.cpp
  struct Division {
    Value remainder;
    Value quotient;
  };
  bool divide(Op op);
  Division divideSigned(const Value& dividend, const Value& divisor, bool floored);
  Division divideUnsigned(const Value& low, const Value& high, const Value& divisor);
  Value quotientByConstant(const Value& dividend, UCell divisor);
  std::pair<Value, Value> makePair(Action action);

  Library& library_;
  const Dictionary& dictionary_;
  const DataSpace& data_;
  Processor processor_;
  Builder builder_;
  StackModel stacks_;
  Request request_;
  /// Null while a word that is not a colon definition runs on its caller's return address.
  Frame* frame_ = nullptr;
  /// Counts the xts that were followed, since deferred words may form a ring.
  int indirections_ = 0;
  bool reachable_ = true;
  Trust trust_ = Trust::Hopeful;
  /// This attempt has taken too much for granted, and some loop in it has been hopeful.
  bool misjudged_ = false;
  bool hoped_ = false;
  /// What this attempt has met: SP@, an inlined word that works on its caller's return stack, and N>R.
  bool stackExposed_ = false;
  bool meddled_ = false;
  bool movedBlock_ = false;
};

} // namespace boreal::native
