#include "words/tools/explain/pager.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/explain/drawing.hpp"

namespace boreal {
namespace {

constexpr std::size_t longestHistory = 1000;

PagerKey meaningOf(int key) {
  switch (key) {
  case ' ':
  case '\n':
  case '\r':
  case 'n':
  case Screen::Down:
  case Screen::Right: return PagerKey::Next;
  case 'b':
  case '\b':
  case '\x7F':
  case Screen::Up:
  case Screen::Left: return PagerKey::Back;
  case 'a': return PagerKey::All;
  case 'q':
  case Screen::Escape: return PagerKey::Quit;
  default: return PagerKey::Other;
  }
}

} // namespace

PagerKey askPagerKey(Screen& screen, std::string_view prompt) {
  return meaningOf(screen.ask(prompt, [](int pressed) { return meaningOf(pressed) != PagerKey::Other; }));
}

void Pager::restart() {
  mode_ = Mode::Stepping;
  count_ = 0;
  history_.clear();
  erased_ = false;
}

void Pager::show(const ExplainStep& step) {
  if (isQuiet())
    return;
  const std::string heading = format("── {} ── {} ", ++count_, styled(Style::Strong, step.title));
  Picture picture{heading + repeated("─", drawingWidth(machine_) - 1 - widthOf(heading))};
  const Picture body = drawStep(machine_, step);
  picture.insert(picture.end(), body.begin(), body.end());

  Screen screen(machine_);
  if (mode_ == Mode::Printing)
    screen.write(picture);
  else
    screen.page(textOf(picture), 0);
  erased_ = false;
  const bool fillsWindow = std::ssize(picture) + 2 > machine_.console().size().rows;
  if (mode_ == Mode::Printing || !screen.isLive() ||
      (step.place == Place::End && count_ == 1 && !fillsWindow))
    return;
  if (history_.size() == longestHistory)
    history_.pop_front();
  history_.push_back(std::move(picture));
  browse(screen, step.place);
}

void Pager::browse(Screen& screen, Place place) {
  const std::size_t newest = history_.size() - 1;
  for (std::size_t shown = newest;;) {
    const PagerKey key =
        askPagerKey(screen, format("  space: {}   b: back   a: print all   q: stop explaining",
                                   shown == newest && place == Place::End ? "done" : "next"));
    if (key == PagerKey::All || key == PagerKey::Quit) {
      mode_ = key == PagerKey::All ? Mode::Printing : Mode::Quiet;
      while (mode_ == Mode::Printing && shown < newest)
        screen.write(history_[++shown]);
      return;
    }
    if (key == PagerKey::Next && shown == newest) {
      erased_ = place == Place::Within;
      if (erased_)
        screen.erase(history_[shown]);
      return;
    }
    screen.erase(history_[shown]);
    shown = key == PagerKey::Next ? shown + 1 : shown - std::min<std::size_t>(shown, 1);
    screen.write(history_[shown]);
  }
}

void Pager::restore() {
  if (std::exchange(erased_, false))
    Screen(machine_).write(history_.back());
}

} // namespace boreal
