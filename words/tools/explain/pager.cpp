#include "words/tools/explain/pager.hpp"

#include "kernel/machine/machine.hpp"

namespace boreal {
namespace {

constexpr std::size_t longestHistory = 1000;
constexpr std::string_view clearLine = "\r\x1B[K";

} // namespace

void Pager::restart() {
  mode_ = Mode::Stepping;
  count_ = 0;
  history_.clear();
  erased_ = false;
}

void Pager::show(std::string_view title, const Picture& body, Place place) {
  if (isQuiet())
    return;
  const std::string heading = format("── {} ── {} ", ++count_, styled(Style::Strong, title));
  Picture picture{heading + repeated("─", pictureWidth - 1 - widthOf(heading))};
  picture.insert(picture.end(), body.begin(), body.end());

  Screen screen(machine_);
  screen.write(picture);
  erased_ = false;
  if (mode_ == Mode::Printing || !screen.isLive() || (place == Place::End && count_ == 1))
    return;
  if (history_.size() == longestHistory)
    history_.pop_front();
  history_.push_back(std::move(picture));
  browse(screen, place);
}

void Pager::browse(Screen& screen, Place place) {
  const std::size_t newest = history_.size() - 1;
  for (std::size_t shown = newest;;) {
    screen.write(styled(Style::Faint, format("  space: {}   b: back   a: print all   q: stop explaining",
                                             shown == newest && place == Place::End ? "done" : "next")));
    const Key key = readKey();
    machine_.output().write(clearLine);
    machine_.output().setColumn(0);
    if (key == Key::All || key == Key::Quit) {
      mode_ = key == Key::All ? Mode::Printing : Mode::Quiet;
      while (mode_ == Mode::Printing && shown < newest)
        screen.write(history_[++shown]);
      return;
    }
    if (key == Key::Next && shown == newest) {
      erased_ = place == Place::Within;
      if (erased_)
        screen.erase(history_[shown]);
      return;
    }
    screen.erase(history_[shown]);
    shown = key == Key::Next ? shown + 1 : shown - std::min<std::size_t>(shown, 1);
    screen.write(history_[shown]);
  }
}

Pager::Key Pager::readKey() {
  machine_.output().flush();
  Console& console = machine_.console();
  for (;;) {
    int key = console.key();
    if (key == '\x1B') {
      if (!console.keyReady())
        return Key::Quit;
      do
        key = console.key();
      while (key == '[' || key == 'O' || (key >= '0' && key <= ';'));
      key = key == 'B' || key == 'C' ? ' ' : key == 'A' || key == 'D' ? 'b' : 0;
    }
    switch (key) {
    case ' ':
    case '\n':
    case '\r':
    case 'n': return Key::Next;
    case 'b':
    case '\b':
    case '\x7F': return Key::Back;
    case 'a': return Key::All;
    case 'q':
    case '\x04':
    case -1: return Key::Quit;
    case '\x03': fail(Throw::Interrupt);
    default: break;
    }
  }
}

void Pager::restore() {
  if (std::exchange(erased_, false))
    Screen(machine_).write(history_.back());
}

} // namespace boreal
