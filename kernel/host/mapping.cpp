#include "kernel/host/mapping.hpp"

#include "kernel/base/error.hpp"

namespace boreal {

void Mapping::refuse(std::size_t bytes) {
  fail(Throw::Allocate, "out of memory: cannot reserve {} more",
       formatSize(roundUp(bytes, bytes > mebi ? mebi : kibi)));
}

} // namespace boreal
