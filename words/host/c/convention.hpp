// The platform's way to pass the arguments of one signature, in both directions.
#pragma once

#include "kernel/foreign/signature.hpp"

#include <memory>

namespace boreal::foreign {

/// Arguments are handed over as an array of their addresses. A result has room for at least one cell, which
/// a shorter integer fills.
class Convention {
public:
  /// Runs when C calls a closure. No exception may leave it.
  using Receiver = void (*)(void* data, void* result, void** arguments);

  /// Throws -21 if this build cannot call C.
  static std::unique_ptr<Convention> of(const Signature& signature);
  virtual ~Convention() = default;

  /// The array must have room for one more address, and is overwritten.
  virtual void call(Cell function, void* result, void** arguments) = 0;
  /// Writes a function at the start of a page, which the caller then makes executable.
  virtual void writeClosure(char* page, Receiver receiver, void* data) = 0;
};

} // namespace boreal::foreign
