#include "kernel/task/catch_stack.hpp"

#include "kernel/base/error.hpp"

namespace boreal {
namespace {

constexpr std::size_t mostFrames = mebi;

} // namespace

CatchStack::CatchStack() : frames_(4) {
  frames_.front().rp = toPointer<Cell>(INT64_MAX);
  next = base = frames_.data() + 1;
  limit = frames_.data() + frames_.size();
}

void CatchStack::makeRoom(const Cell* rp) {
  while (!empty() && next[-1].rp < rp)
    --next;
  if (next != limit)
    return;
  const std::size_t used = frames_.size();
  if (used > mostFrames)
    fail(Throw::ExceptionStackOverflow, "exception stack overflow: the limit is {} open CATCHes", mostFrames);
  const std::ptrdiff_t hidden = base - frames_.data();
  frames_.resize(std::min(2 * used, mostFrames + 1));
  base = frames_.data() + hidden;
  next = frames_.data() + used;
  limit = frames_.data() + frames_.size();
}

} // namespace boreal
