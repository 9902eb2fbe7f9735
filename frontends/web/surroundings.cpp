// What the terminal's front end gets in the module: a line editor, and the page if there is one.

#include "frontends/terminal/surroundings.hpp"

#include "frontends/web/feed/key_editor.hpp"
#include "frontends/web/feed/page.hpp"
#include "kernel/host/web/imports.hpp"

namespace boreal {

std::unique_ptr<LineEditor> makeLineEditor(Machine& machine, Keyboard& /*keyboard*/) {
  return makeKeyEditor(machine);
}

void attachSurroundings(Machine& machine, Course* course) {
  if (borealHasPage())
    attachPage(machine, course, [](std::string_view json) { borealTellPage(json.data(), json.size()); });
}

} // namespace boreal
