#include "words/tools/inspect/stepper.hpp"

#include "words/tools/drawing/labels.hpp"
#include "words/tools/drawing/screen.hpp"

namespace boreal {
namespace {

constexpr Cell returnsInView = 16;
/// A longer chain of deferred words is taken for a ring, and not entered.
constexpr int longestChain = 16;

} // namespace

Stepper::Callee Stepper::calleeOf(Cell xt) const {
  Cell body = 0;
  for (int step = 0; step < longestChain && m_.dictionary.isLive(xt); ++step) {
    const Xt word = toPointer<const Word>(xt)->xt();
    if (word->kind == WordKind::Colon)
      return {word, body};
    if (word->kind == WordKind::Does && body == 0)
      body = word->body;
    else if (word->kind != WordKind::Defer)
      break;
    xt = word->kind == WordKind::Does ? word->parameter : m_.memory.fetch(word->body);
  }
  return {};
}

const SteppingCode& Stepper::codeOf(Xt word) {
  const auto found = std::ranges::find(run_->codes, word->serial, &SteppingCode::serial);
  if (found != run_->codes.end())
    return *found;
  return run_->codes.emplace_back(m_, word, m_.dictionary.findIn("(STOP)", Dictionary::internals));
}

Items Stepper::returnItems(const Cell* top) const {
  const Cell depth = std::max<Cell>(run_->returnBase - top, 0);
  Items items{static_cast<std::size_t>(depth), {}};
  for (Cell i = std::min(depth, returnsInView); i-- > 0;) {
    const auto caller =
        std::ranges::find_if(run_->codes, [&](const SteppingCode& code) { return code.contains(top[i]); });
    items.top.push_back(caller == run_->codes.end() ? numberLabel(m_, top[i]) : "→" + caller->title);
  }
  return items;
}

/// The stepping code gets a nameless header for as long as it runs.
void Stepper::execute(Xt word) {
  const Callee callee = calleeOf(toCell(word));
  if (callee.colon == nullptr) {
    Screen(m_).write(Picture{traceLine(m_, {}, labelOf(m_, toCell(word)))});
    m_.engine.execute(word);
    return;
  }
  if (callee.body != 0)
    m_.push(callee.body);
  const Xt header = m_.dictionary.add({}, WordKind::Colon, toCell(codeOf(callee.colon).entry));
  m_.dictionary.notes(header).record = m_.dictionary.notes(callee.colon).record;
  const UCell serial = header->serial;
  const auto discard = [&] {
    if (header->serial == serial && header->kind != WordKind::Removed)
      m_.dictionary.remove(header);
  };
  try {
    m_.engine.execute(header);
  } catch (...) {
    discard();
    throw;
  }
  discard();
}

void Stepper::run(Xt word) {
  // The engine puts two return addresses beneath the word's own cells.
  Run run{.keys = std::exchange(keys, {}), .returnBase = m_.stacks().rp - 2, .codes = {}};
  Run* const outer = std::exchange(run_, &run);
  const CodeAddress scratch = m_.code.scratch();
  try {
    Screen(m_).write(Picture{traceHeading()});
    execute(word);
  } catch (const ForthError&) {
    // The stepping code stays, since the backtrace points into it.
    run_ = outer;
    throw;
  } catch (...) {
    run_ = outer;
    m_.code.releaseScratch(scratch);
    throw;
  }
  run_ = outer;
  m_.code.releaseScratch(scratch);
  m_.stacks().checkBottom();
  Screen(m_).write(Picture{traceLine(m_, {}, "done")});
}

void Stepper::stop() {
  const Cell* rp = m_.stacks().rp;
  if (run_ == nullptr || rp >= m_.stacks().returnBase())
    return;
  const auto code =
      std::ranges::find_if(run_->codes, [rp](const SteppingCode& it) { return it.contains(*rp); });
  const Stop* stop = code == run_->codes.end() ? nullptr : code->stopBefore(toPointer<const CodeCell>(*rp));
  if (stop == nullptr)
    return;
  const SteppingCode& here = *code;
  if (stop->isCall())
    here.divert(*stop, nullptr);
  if (run_->mode == Mode::Leaving && (run_->returned || run_->leaving != &here))
    run_->mode = Mode::Asking;
  const Token& token = here.source.tokens[stop->token];
  run_->returned = stop->instruction.op == Op::ExitChecked || stop->instruction.op == Op::Leave;
  if (run_->mode == Mode::Leaving || run_->mode == Mode::Running)
    return;

  const Items returns = returnItems(rp + 1);
  const char key = run_->mode == Mode::Printing ? 'a' : chooseKey(here, *stop, returns);
  Screen(m_).write(Picture{traceLine(m_, returns, format("{}: {}", here.title, drawable(token.text)))});
  if (key == 'q')
    throw QuitRequest{};
  run_->mode = key == 'a'   ? Mode::Printing
               : key == 'o' ? Mode::Leaving
               : key == 'c' ? Mode::Running
                            : Mode::Asking;
  run_->leaving = &here;
  if (stop->isCall() && (key == 'i' || key == 'a'))
    enter(here, *stop, key == 'i');
}

void Stepper::enter(const SteppingCode& code, const Stop& stop, bool evenBoot) {
  const bool fromStack = stop.instruction.op == Op::Execute;
  if (fromStack && m_.stacks().depth() < 1)
    return;
  const Callee callee = calleeOf(fromStack ? *m_.stacks().sp : stop.instruction.operand);
  if (callee.colon == nullptr || (!evenBoot && callee.colon->serial < m_.dictionary.firstUserSerial))
    return;
  code.divert(stop, codeOf(callee.colon).entry);
  if (fromStack)
    m_.pop();
  if (callee.body != 0)
    m_.push(callee.body);
}

/// In a pipe the input is the program, so no key is taken from it.
char Stepper::chooseKey(const SteppingCode& code, const Stop& stop, const Items& returns) {
  if (!run_->keys.empty()) {
    const char key = run_->keys.front();
    run_->keys.erase(0, 1);
    return key;
  }
  Screen screen(m_);
  if (!screen.isLive())
    return m_.console().interactive() ? readKey() : 'a';
  const Picture picture = drawStop(m_, code, stop, returns);
  screen.write(picture);
  const char key = readKey();
  screen.erase(picture);
  return key;
}

char Stepper::readKey() {
  for (Screen screen(m_);;) {
    const int key = screen.readKey();
    switch (key) {
    case Screen::Down: return 'n';
    case Screen::Right: return 'i';
    case Screen::Left: return 'o';
    case Screen::Escape: return 'q';
    default: break;
    }
    if (std::string_view(" \n\rniocaq").find(static_cast<char>(key)) != std::string_view::npos)
      return static_cast<char>(key);
  }
}

} // namespace boreal
