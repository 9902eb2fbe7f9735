// What the kernel tells and asks the tool behind --check-memory.
#pragma once

#include "kernel/memory/extent.hpp"

namespace boreal {

/// Memory knows only regions. An inspector knows the objects in them, and keeps those apart.
class Inspector {
public:
  virtual ~Inspector() = default;

  /// These stand in for the functions of Heap.
  virtual Cell allocate(UCell bytes) noexcept = 0;
  virtual bool free(Cell address) noexcept = 0;
  virtual Cell resize(Cell address, UCell bytes) noexcept = 0;
  [[nodiscard]] virtual UCell heapUsed() const = 0;

  /// The object at this address of a region. Where there is none, the result does not contain the address.
  [[nodiscard]] virtual Extent objectAt(Cell address, const Extent& region) const = 0;
  /// Throws -9 for an access that was refused, if it can say which object was meant.
  virtual void explain(Cell address, Cell length, Access access) const = 0;

  /// A named word is about to be made, so the data at HERE is complete.
  virtual void endData() = 0;
  /// HERE has gone back.
  virtual void dataReleased() = 0;
  /// The program ends from inside the words that are running.
  virtual void leaving() = 0;
};

} // namespace boreal
