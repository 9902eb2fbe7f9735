// What a processor's folder must provide.
#pragma once

#include "kernel/memory/stacks.hpp"
#include "kernel/native/listing/listing.hpp"

#include <memory>
#include <string>

namespace boreal::native {

/// What native code asks of C++. The stacks are in memory, but for the argument registers.
enum class Service : std::uint8_t {
  Host,        ///< Runs the C++ word in the argument. The return address is on the return stack.
  Try,         ///< Pushes a catch frame for the handler in the argument.
  Throw,       ///< Throws the code in register 0.
  Link,        ///< Translates the word that the calling site is for, and goes on in it.
  Resolve,     ///< Goes on in the word in register 1, natively if it can.
  GuessFailed, ///< As Resolve, in the interpreter: the word is not the one that the site was translated for.
  Interpret,   ///< Leaves native code, and calls the word in the argument in the interpreter.
};

/// What native code and the runtime share.
struct Shared {
  /// A service's answers. Any other is the address of machine code to go on in.
  static constexpr Cell resume = 0;
  static constexpr Cell leave = 1;
  using Server = Cell (*)(Shared* shared, Cell argument, Cell returnPc);

  std::array<Cell, mostArguments> registers{};
  /// The processor's stack pointer at the latest entry, to which "leave" goes back.
  void* entryFrame = nullptr;
  std::array<Server, 7> servers{};
};

struct Environment {
  Shared* shared;
  Engine* engine;
  Stacks* stacks;
  /// The first header, and the address of their count.
  Cell headers;
  const UCell* headerCount;
  /// The lowest that the processor's stack may go.
  Cell stackFloor;
};

struct MachineCode {
  std::vector<std::uint8_t> bytes;
  /// The number of each Mark, and its offset.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> marks;
  /// The target of each Call, and the offset that it returns to.
  std::vector<std::pair<Cell, std::uint32_t>> calls;
};

struct Stubs {
  /// Loads the registers from Shared and Stacks, calls the code and stores them again. Returns
  /// Shared::resume if the code returned, and Shared::leave if a service gave that answer.
  Cell (*enter)(Cell code);
  /// Runs the Link service. A call that is not yet linked goes here.
  Cell link;
};

class BackEnd {
public:
  virtual ~BackEnd() = default;

  /// The registers that the translator may use.
  [[nodiscard]] virtual RegisterSet registers() const = 0;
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

std::unique_ptr<BackEnd> makeBackEnd();

} // namespace boreal::native
