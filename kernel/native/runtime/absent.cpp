// Stands in for kernel/native/ in a build without a back end.

#include "kernel/native/runtime/native.hpp"

namespace boreal {

std::unique_ptr<Accelerator> makeAccelerator(Engine& /*engine*/, Dictionary& /*dictionary*/,
                                             CodeSpace& /*code*/, bool /*translateAll*/) {
  return nullptr;
}

} // namespace boreal
