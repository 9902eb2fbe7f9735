// A line editor that needs only a console, for the page, where there is no libedit.
#pragma once

#include "frontends/terminal/editor.hpp"

namespace boreal {

std::unique_ptr<LineEditor> makeKeyEditor(Machine& machine);

} // namespace boreal
