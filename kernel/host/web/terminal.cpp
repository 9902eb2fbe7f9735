#include "kernel/host/web/terminal.hpp"

#include "kernel/base/unicode.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/host/modes.hpp"
#include "kernel/host/web/imports.hpp"

#include <array>
#include <string>
#include <utility>

namespace boreal {
namespace {

constexpr char interruptKey = 0x03;
constexpr modes::Settings usualKeys{
    .echoes = true, .erase = 0x7F, .eraseWord = 0x17, .eraseLine = 0x15, .endOfInput = 0x04};

struct Driver {
  /// Bytes pass through these in turn, but only whole lines need the second.
  std::string typed;
  std::string line;
  std::string ready;
  bool ended = false;
  /// Ctrl-D has been typed on an empty line.
  bool endsOnce = false;
  bool interrupted = false;
  bool borrowed = false;
  bool readsKeys = false;
} driver;

void echo(std::string_view text) { borealWrite(STDERR_FILENO, text.data(), text.size()); }

void receiveInput() {
  std::array<char, 4096> bytes;
  const int count = driver.ended ? -1 : borealRead(bytes.data(), bytes.size());
  driver.ended = count < 0;
  std::string_view fresh(bytes.data(), std::max(count, 0));
  if (const std::size_t last = fresh.rfind(interruptKey);
      last != fresh.npos && borealIsTerminal(STDIN_FILENO)) {
    driver.interrupted = true;
    driver.typed.clear();
    fresh.remove_prefix(last + 1);
  }
  driver.typed += fresh;
}

void rubOutCharacter() {
  while (isContinuation(driver.line.back()) && driver.line.size() > 1)
    driver.line.pop_back();
  driver.line.pop_back();
  echo("\b \b");
}

void editLine(char key) {
  if (key == usualKeys.erase || key == '\b') {
    if (!driver.line.empty())
      rubOutCharacter();
  } else if (key == usualKeys.eraseLine) {
    while (!driver.line.empty())
      rubOutCharacter();
  } else if (key == usualKeys.endOfInput) {
    driver.endsOnce = driver.line.empty();
    driver.ready = std::exchange(driver.line, {});
  } else {
    driver.line += key == '\r' ? '\n' : key;
    echo({&driver.line.back(), 1});
    if (driver.line.back() == '\n')
      driver.ready = std::exchange(driver.line, {});
  }
}

} // namespace

bool web::hasInput(bool waiting) {
  const auto isReady = [] { return !driver.ready.empty() || driver.endsOnce; };
  if (isReady())
    return true;
  if (driver.typed.empty())
    receiveInput();
  if (driver.readsKeys || !borealIsTerminal(STDIN_FILENO)) {
    driver.ready = std::exchange(driver.line, {}) + std::exchange(driver.typed, {});
  } else if (waiting) {
    std::size_t used = 0;
    while (used < driver.typed.size() && !isReady())
      editLine(driver.typed[used++]);
    driver.typed.erase(0, used);
  }
  return isReady() || (driver.ended && driver.typed.empty());
}

std::size_t web::readInput(std::span<char> buffer) {
  driver.endsOnce = false;
  const std::size_t count = driver.ready.copy(buffer.data(), buffer.size());
  driver.ready.erase(0, count);
  return count;
}

bool web::takeInterruptKey() {
  if (borealIsTerminal(STDIN_FILENO))
    receiveInput();
  if (borealTakeInterrupt())
    driver.typed.clear();
  else if (!std::exchange(driver.interrupted, false))
    return false;
  if (borealIsTerminal(STDIN_FILENO)) {
    driver.line.clear();
    driver.ready.clear();
    echo(driver.readsKeys ? "" : "^C");
  }
  return true;
}

namespace modes {

void borrow() { driver.borrowed = borealIsTerminal(STDIN_FILENO); }
bool borrowed() { return driver.borrowed; }
bool takeResumed() { return false; }
Settings settings() { return usualKeys; }
Window windowOf(int descriptor) { return {borealRows(descriptor), borealColumns(descriptor)}; }

void readKeys() {
  borrow();
  driver.readsKeys = true;
}

void restore() {
  if (std::exchange(driver.readsKeys, false))
    driver.typed.insert(0, std::exchange(driver.ready, {}));
  driver.borrowed = false;
}

} // namespace modes
} // namespace boreal
