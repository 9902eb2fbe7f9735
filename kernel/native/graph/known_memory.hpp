// What a few cells of memory are known to hold, from the latest loads and stores.
#pragma once

#include "kernel/native/listing/listing.hpp"

#include <boost/container/static_vector.hpp>

#include <optional>

namespace boreal::native {

/// Every access is taken to be a cell wide.
bool mayOverlap(const Address& stored, const Address& known);

/// Times are counted in actions. An old value is forgotten: a register for it would cost more than a load.
class KnownMemory {
public:
  /// For a Load or a Peek.
  [[nodiscard]] std::optional<Operand> find(const Action& load, std::uint32_t now) const;
  /// Takes note of any action.
  void pass(const Action& action, std::uint32_t now);
  /// Keeps what is also known on another path.
  void meet(const KnownMemory& other);

private:
  struct Fact {
    Address address;
    /// How it would be read. A float counts as a cell.
    Op fetch;
    Operand value;
    std::uint32_t time;
  };

  void learn(const Fact& fact);

  boost::container::static_vector<Fact, 8> facts_;
};

} // namespace boreal::native
