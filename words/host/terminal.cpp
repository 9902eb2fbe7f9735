// The keyboard and the window.

#include "kernel/host/calls.hpp"
#include "kernel/machine/machine.hpp"
#include "words/host/keys.hpp"
#include "words/host/system_calls.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

/// A question must be seen before its answer is awaited, but a filter keeps its output buffered.
Console& consoleToRead(Machine& m) {
  Console& console = keySource(m);
  if (console.mayWait())
    m.output().flush();
  return console;
}

void keyReady(Machine& m) { m.pushFlag(consoleToRead(m).keyOrEndIsReady()); }

void moveCursor(Machine& m, UCell column, UCell row) {
  m.output().write(format("\x1b[{};{}H", row + 1, column + 1));
  m.output().setColumn(column);
}

template <Key first, Cell offset = 0>
constexpr HostWord key(std::string_view name, std::string_view help, std::string_view set = "facility-ext") {
  return {name,
          "( -- u )",
          set,
          help,
          [](Machine& m) { m.push(static_cast<Cell>(first) + offset); },
          HostWord::Constant};
}

constexpr HostWord terminalTable[] = {
    {"ACCEPT", "( c-addr +n1 -- +n2 )", "core", "Read a line of at most n1 bytes from the user.",
     [](Machine& m) { m.pushSize(consoleToRead(m).accept(m.popBuffer())); }},
    {"KEY", "( -- char )", "core", "Wait for one byte from the user. -1 at the end of the input.",
     [](Machine& m) { m.push(consoleToRead(m).key()); }},
    {"KEY?", "( -- flag )", "facility",
     "True if KEY would not wait: there is a byte, or the end of the input.", keyReady},
    {"XKEY", "( -- xchar )", "xchar",
     "Wait for one UTF-8 character from the user. -1 at the end of the input.",
     [](Machine& m) { m.push(readCharacter(consoleToRead(m))); }},
    {"XKEY?", "( -- flag )", "xchar", "True if XKEY would not wait.", keyReady},
    {"EKEY", "( -- x )", "facility-ext", "Wait for a character or a special key, such as an arrow.",
     [](Machine& m) { m.push(readKeyEvent(consoleToRead(m))); }},
    {"EKEY?", "( -- flag )", "facility-ext", "True if EKEY would not wait.", keyReady},
    key<Key::Left>("K-LEFT", "The code of the left arrow."),
    key<Key::Right>("K-RIGHT", "The code of the right arrow."),
    key<Key::Up>("K-UP", "The code of the up arrow."),
    key<Key::Down>("K-DOWN", "The code of the down arrow."),
    key<Key::Home>("K-HOME", "The code of Home."),
    key<Key::End>("K-END", "The code of End."),
    key<Key::Prior>("K-PRIOR", "The code of Page Up."),
    key<Key::Next>("K-NEXT", "The code of Page Down."),
    key<Key::Insert>("K-INSERT", "The code of Insert."),
    key<Key::Delete>("K-DELETE", "The code of Delete."),
    key<Key::F1, 0>("K-F1", "The code of F1."),
    key<Key::F1, 1>("K-F2", "The code of F2."),
    key<Key::F1, 2>("K-F3", "The code of F3."),
    key<Key::F1, 3>("K-F4", "The code of F4."),
    key<Key::F1, 4>("K-F5", "The code of F5."),
    key<Key::F1, 5>("K-F6", "The code of F6."),
    key<Key::F1, 6>("K-F7", "The code of F7."),
    key<Key::F1, 7>("K-F8", "The code of F8."),
    key<Key::F1, 8>("K-F9", "The code of F9."),
    key<Key::F1, 9>("K-F10", "The code of F10."),
    key<Key::F1, 10>("K-F11", "The code of F11."),
    key<Key::F1, 11>("K-F12", "The code of F12."),
    key<Key::ShiftMask>("K-SHIFT-MASK", "The bit that is set in a key's code if Shift was held."),
    key<Key::ControlMask>("K-CTRL-MASK", "The bit that is set in a key's code if Ctrl was held."),
    key<Key::AltMask>("K-ALT-MASK", "The bit that is set in a key's code if Alt was held."),
    key<Key::EndOfInput>("K-EOF", "What EKEY gives at the end of the input.", "gforth"),
    {"EMIT?", "( -- flag )", "facility-ext", "True if EMIT would not have to wait.",
     [](Machine& m) {
       const int descriptor = m.output().stream().descriptor();
       m.pushFlag(descriptor < 0 || isReady(descriptor, POLLOUT));
     }},
    {"AT-XY", "( u1 u2 -- )", "facility", "Move the cursor to column u1 of row u2. The top left is 0 0.",
     [](Machine& m) {
       const auto row = static_cast<UCell>(m.pop());
       moveCursor(m, static_cast<UCell>(m.pop()), row);
     }},
    {"FORM", "( -- rows columns )", "gforth", "The size of the window, or 24 80 if there is none.",
     [](Machine& m) {
       const Console::Size size = m.console().size();
       m.push(size.rows);
       m.push(size.columns);
     }},
    {"SHOW-STACK", "( -- a-addr )", "boreal", "Holds true if the prompt shows the stack after ok.",
     [](Machine& m) { m.push(toCell(&m.memory.settings().showStack)); }, HostWord::Constant},
    {"CURSOR-COLUMN", "( -- u )", "internal", "How many characters stand on the line that is being written.",
     [](Machine& m) { m.pushSize(m.output().column()); }},
    {"TO-TERMINAL?", "( -- flag )", "internal", "True if the output goes to a terminal.",
     [](Machine& m) { m.pushFlag(m.output().stream().isTerminal()); }},
};

} // namespace

constinit const Subject terminalWords{terminalTable, true};

} // namespace boreal
