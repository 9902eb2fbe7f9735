// Takes the place of this folder on the web.

#include "frontends/lsp/server.hpp"
#include "kernel/host/process.hpp"

namespace boreal::lsp {

int serve(const Launcher& /*launch*/, std::string_view /*version*/, int /*editor*/) {
  requireSystem("serve an editor");
  return 1;
}

} // namespace boreal::lsp
