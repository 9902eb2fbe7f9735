// Takes the place of libffi.cpp where libffi is not installed.

#include "kernel/base/error.hpp"
#include "words/host/c/convention.hpp"

namespace boreal::foreign {

std::unique_ptr<Convention> Convention::of(const Signature& /*signature*/) {
  fail(Throw::Unsupported, "cannot call C: this Boreal was built without libffi");
}

} // namespace boreal::foreign
