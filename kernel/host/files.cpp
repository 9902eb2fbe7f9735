#include "kernel/host/files.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/commands.hpp"
#include "kernel/host/signals.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

namespace boreal {
namespace {

std::shared_ptr<Stream> orStandard(std::shared_ptr<Stream> given, int descriptor, const char* name) {
  const unsigned mode = descriptor == STDIN_FILENO ? Stream::Reads : Stream::Writes;
  return given ? std::move(given) : std::make_shared<Stream>(descriptor, name, mode | Stream::Borrowed);
}

/// Gathers the streams that could not be written, so that one does not keep the others from it.
class Failures {
public:
  void note(const Stream& stream, int error) {
    if (error != 0)
      message_ += format("{}cannot write to {}: {}", message_.empty() ? "" : "; ", stream.name(),
                         std::strerror(error));
  }
  void report() const {
    if (!message_.empty())
      failWith(Throw::FileError, message_);
  }

private:
  std::string message_;
};

} // namespace

Files::Files(std::shared_ptr<Stream> in, std::shared_ptr<Stream> out, std::shared_ptr<Stream> errors) {
  in = orStandard(std::move(in), STDIN_FILENO, "standard input");
  out = orStandard(std::move(out), STDOUT_FILENO, "standard output");
  errors = orStandard(std::move(errors), STDERR_FILENO, "standard error");
  out->setColumn(0);
  // A question is seen before its answer is awaited, and two outputs to one place keep their order.
  if (in != out)
    in->follow(out);
  if (errors != out) {
    errors->follow(out);
    errors->setBuffering(Stream::Buffering::None);
  }
  for (const auto& stream : {in, out, errors})
    add(stream);
}

Files::~Files() {
  try {
    closeAll();
  } catch (...) { // Whoever wants to hear of an error has called closeAll().
  }
}

Cell Files::add(std::shared_ptr<Stream> stream, int child) {
  files_.emplace(nextId, Entry{std::move(stream), child});
  return nextId++;
}

std::shared_ptr<Stream> Files::find(Cell id) const {
  const auto found = files_.find(id);
  return found == files_.end() ? nullptr : found->second.stream;
}

void Files::recall(Cell id) const {
  const auto found = files_.find(id);
  recent_ = found == files_.end() ? decltype(recent_){} : std::pair{id, found->second.stream.get()};
}

Files::Closed Files::close(Cell id) {
  const std::shared_ptr<Stream> stream = find(id);
  if (!stream)
    return {EBADF};
  if (id <= standardError)
    return {stream->flush()};
  // An interrupt leaves the file open, with what it has not written yet.
  stream->drainToClose();
  recent_ = {};
  const auto entry = files_.extract(id);
  if (entry.empty())
    return {EBADF};
  Closed closed{stream->close()};
  if (const int child = entry.mapped().child; child != 0) {
    closed.status = awaitChild(child);
    closed.error = closed.error == 0 && closed.status == -1 ? errno : closed.error;
  }
  return closed;
}

void Files::complain(std::string_view message) const noexcept {
  bool interrupted = takeInterrupt();
  try {
    errors().write(message);
  } catch (const std::bad_alloc&) { // The message is lost, as it is if the disk is full.
  } catch (...) {
    interrupted = true;
  }
  if (interrupted && Runner::current() != nullptr)
    Runner::current()->postInterrupt();
}

void Files::forEach(const std::function<void(Cell, Stream&)>& action) const {
  for (auto next = files_.begin(); next != files_.end();) {
    const auto [id, entry] = *next;
    action(id, *entry.stream);
    next = files_.upper_bound(id);
  }
}

void Files::drainPromptly() const {
  forEach([](Cell /*id*/, Stream& stream) {
    if (stream.hasOutput() && (stream.isSeekable() || signals::ending() != 0))
      stream.offer();
  });
}

void Files::dropOutput() const {
  forEach([](Cell /*id*/, Stream& stream) { stream.dropOutput(); });
}

void Files::flushAll() const {
  drainPromptly();
  in().giveBack();
  forEach([](Cell /*id*/, Stream& stream) { stream.drain(); });
  Failures failures;
  forEach([&](Cell /*id*/, Stream& stream) { failures.note(stream, stream.settle()); });
  failures.report();
}

void Files::closeAll() {
  drainPromptly();
  in().giveBack();
  forEach([](Cell /*id*/, Stream& stream) { stream.drain(); });
  // All pipes are closed before the first wait, since one command may be waiting for another.
  Failures failures;
  std::vector<int> children;
  forEach([&](Cell id, Stream& stream) {
    failures.note(stream, stream.settle());
    if (id <= standardError)
      return;
    // After a signal, only a command that was given data is worth the wait.
    recent_ = {};
    if (const auto entry = files_.extract(id);
        !entry.empty() && entry.mapped().child != 0 && (stream.writes() || signals::ending() == 0))
      children.push_back(entry.mapped().child);
    const bool mayFail = stream.writes() && stream.flush() == 0;
    const int error = stream.close();
    failures.note(stream, mayFail ? error : 0);
  });
  for (const int child : children)
    awaitChild(child);
  failures.report();
}

} // namespace boreal
