#include "words/host/c/headers.hpp"

#include "kernel/foreign/declaration.hpp"

#include <sys/stat.h>

namespace boreal::foreign {
namespace {

/// Puts a value in a place for as long as it lives.
template <class T>
class Replaced {
public:
  Replaced(T& place, T value) : place_(place), before_(std::exchange(place, std::move(value))) {}
  explicit Replaced(T& place) : Replaced(place, T{}) {}
  Replaced(const Replaced&) = delete;
  Replaced& operator=(const Replaced&) = delete;
  ~Replaced() { place_ = std::move(before_); }

private:
  T& place_;
  T before_;
};

} // namespace

void runApart(Machine& m) {
  const std::string subject(m.popText());
  const Xt action = m.popWord();
  const Replaced latest(m.dictionary.latest, m.dictionary.latest);
  const Replaced current(m.dictionary.current, m.dictionary.current);
  const Replaced maker(m.dictionary.running);
  const Replaced name(m.interpreter.nextName);
  const Replaced observer(m.compiler.observer);
  const Replaced checker(m.compiler.checker);
  const Replaced instrument(m.compiler.instrument);
  try {
    m.engine.execute(action);
  } catch (const ForthError& error) {
    if (error.message.empty())
      throw;
    fail(static_cast<Throw>(error.code), "{}{}", subject, error.message);
  }
}

void describeLatest(Machine& m) {
  const Cell record = m.pop();
  std::ignore = Declaration::at(record, m.memory);
  if (m.dictionary.latest->serial < m.dictionary.firstUserSerial)
    fail(Throw::Unsupported, "no word has been defined yet");
  m.dictionary.edit(m.dictionary.latest).body = record;
  m.dictionary.notes(m.dictionary.latest).position = {};
}

void stampFile(Machine& m) {
  const std::string path(m.popText());
  UCell stamp = 0;
  if (struct stat status{}; m.loader.mayOpenFiles && stat(path.c_str(), &status) == 0)
    for (const Cell part :
         std::initializer_list<Cell>{static_cast<Cell>(status.st_ino), status.st_size, status.st_mtim.tv_sec,
                                     status.st_mtim.tv_nsec, status.st_ctim.tv_sec, status.st_ctim.tv_nsec})
      stamp = (stamp + static_cast<UCell>(part)) * 0x9E37'79B9'7F4A'7C15U;
  m.push(static_cast<Cell>(stamp));
}

} // namespace boreal::foreign
