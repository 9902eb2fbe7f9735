// Stands in for libedit_editor.cpp in a build without libedit.

#include "frontends/terminal/editor.hpp"

namespace boreal {

std::unique_ptr<LineEditor> makeLineEditor(Machine& /*machine*/, Keyboard& /*keyboard*/) { return nullptr; }

} // namespace boreal
