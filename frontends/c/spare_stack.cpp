#include "frontends/c/spare_stack.hpp"

namespace boreal {

bool SpareStack::prepare() noexcept {
  if (fibers_)
    return true;
  const auto serve = [](void* argument) {
    for (Fibers& fibers = *static_cast<Fibers*>(argument);; fibers.spare.switchTo(fibers.host))
      (*fibers.work)();
  };
  try {
    auto made = std::make_unique<Fibers>();
    made->spare.prepare(8 * mebi, serve, made.get());
    fibers_ = std::move(made);
    return true;
  } catch (...) {
    return false;
  }
}

void SpareStack::runThere(const std::function<void()>& work) noexcept {
  fibers_->work = &work;
  const char* const outer = lendStack(fibers_->spare.lowestAddress());
  fibers_->host.switchTo(fibers_->spare);
  lendStack(outer);
}

} // namespace boreal
