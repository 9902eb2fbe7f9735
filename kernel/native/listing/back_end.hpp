// What a processor's folder must provide.
#pragma once

#include "kernel/native/listing/listing.hpp"
#include "kernel/task/task.hpp"

#include <memory>
#include <string>

namespace boreal::native {

/// What native code asks of C++. The stacks are in memory, but for the argument registers.
enum class Service : std::uint8_t {
  Host,        ///< Runs the C++ word in the argument. The return address is on the return stack.
  Try,         ///< Makes room for a catch frame.
  Throw,       ///< Throws the code in register 0. It may go on at a handler, in that code's own frame.
  Link,        ///< Translates the word that the calling site is for, and goes on in it.
  Resolve,     ///< Goes on in the word in register 1, natively if it can.
  GuessFailed, ///< As Resolve, in the interpreter: the word is not the one that the site was translated for.
  Interpret,   ///< Leaves native code, and calls the word in the argument in the interpreter.
  Resume,      ///< Leaves native code for the threaded code at the argument.
  BeforeC,     ///< Writes out the output and sets errno, for a C function.
  AfterC,      ///< Deals with what happened while it ran. The argument is its Change of the data stack.
};

/// A service's answers. Any other is the address of machine code to go on in.
namespace answer {
inline constexpr Cell resume = 0;
inline constexpr Cell leave = 1;
} // namespace answer

using Server = Cell (*)(Task* task, Cell argument, Cell returnPc);
using Servers = std::array<Server, 10>;

/// The places in a Task that native code reads or writes.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
namespace inTask {
inline constexpr int sp = offsetof(Task, stacks.sp);
inline constexpr int rp = offsetof(Task, stacks.rp);
inline constexpr int fp = offsetof(Task, stacks.fp);
inline constexpr int lp = offsetof(Task, stacks.lp);
inline constexpr int user = offsetof(Task, user);
inline constexpr int nextCatch = offsetof(Task, catches.next);
inline constexpr int catchBase = offsetof(Task, catches.base);
inline constexpr int catchLimit = offsetof(Task, catches.limit);
inline constexpr int definition = offsetof(Task, definition);
inline constexpr int registers = offsetof(Task, native.registers);
inline constexpr int entryFrame = offsetof(Task, native.entryFrame);
inline constexpr int entry = offsetof(Task, native.entry);
inline constexpr int handlerFrame = offsetof(Task, native.handlerFrame);
inline constexpr int dataBase = offsetof(Task, native.dataBase);
inline constexpr int floatBase = offsetof(Task, native.floatBase);
inline constexpr int stackFloor = offsetof(Task, stackFloor);
} // namespace inTask
#pragma GCC diagnostic pop

static_assert(std::tuple_size_v<decltype(NativeState::registers)> == mostArguments);

struct Environment {
  /// In the order of Service.
  Servers servers;
  /// The first header, and the address of their count.
  Cell headers;
  const UCell* headerCount;
  /// Those of standard output.
  std::pair<char* const*, char* const*> outputBounds;
};

struct MachineCode {
  std::vector<std::uint8_t> bytes;
  /// The site of the code from each offset on, and that offset.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> marks;
  /// The target of each Call, and the offset that it returns to.
  std::vector<std::pair<Cell, std::uint32_t>> calls;
};

struct Stubs {
  /// Loads the registers from the task, calls the code and stores them again. Returns
  /// answer::resume if the code returned, and answer::leave if a service gave that answer.
  Cell (*enter)(Cell code, Task* task);
  /// Runs the Link service. A call that is not yet linked goes here.
  Cell link;
};

class BackEnd {
public:
  virtual ~BackEnd() = default;

  [[nodiscard]] virtual Processor processor() const = 0;
  /// Comes first: the code that all translations share, for this address.
  virtual MachineCode encodeStubs(Cell address, const Environment& environment, Stubs& stubs) = 0;
  /// If text is given, it gets the code in the processor's assembly language.
  virtual MachineCode encode(const Listing& listing, Cell address, std::string* text) = 0;

  struct Patch {
    Cell address;
    std::vector<std::uint8_t> bytes;
  };
  /// Makes the call that returns to this address go to the target.
  [[nodiscard]] virtual Patch relink(Cell returnPc, Cell target) const = 0;
};

/// Without extensions it uses only the instructions that every processor of its kind has.
std::unique_ptr<BackEnd> makeBackEnd(bool withExtensions = true);

} // namespace boreal::native
