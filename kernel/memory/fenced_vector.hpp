// A vector that Forth may look into: it never moves, and an overrun cannot reach the kernel's heap.
#pragma once

#include "kernel/host/mapping.hpp"

#include <boost/container/vector.hpp>

namespace boreal {

/// Hands a vector one mapping as its only storage.
template <class T>
struct MappingAllocator {
  using value_type = T;

  T* allocate(std::size_t /*count*/) { return storage; }
  void deallocate(T* /*items*/, std::size_t /*count*/) {}
  bool operator==(const MappingAllocator&) const = default;

  T* storage;
};

template <class T>
using FencedVector = boost::container::vector<T, MappingAllocator<T>>;

/// The vector's capacity is the mapping's. Its user must not push beyond that.
template <class T>
FencedVector<T> vectorIn(const Mapping& mapping) {
  FencedVector<T> vector(MappingAllocator<T>{reinterpret_cast<T*>(mapping.begin())});
  vector.reserve(mapping.size() / sizeOfItem<T>);
  return vector;
}

} // namespace boreal
