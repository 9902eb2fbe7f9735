// The type names of the C library and of POSIX, as this platform defines them.
#pragma once

#include "kernel/foreign/signature.hpp"

namespace boreal::foreign {

/// Plain char counts as one of them, since platforms differ on its sign.
std::optional<Letter> findTypedef(std::string_view name);

} // namespace boreal::foreign
