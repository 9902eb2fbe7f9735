#include "kernel/compiler/locals.hpp"

#include "kernel/dictionary/dictionary.hpp"

namespace boreal {

Cell Locals::declare(std::string_view name, Cell size, Cell type, std::uint32_t slot) {
  if (name.empty())
    fail(Throw::EmptyName, "a local needs a name");
  if (name.size() > Dictionary::longestName)
    fail(Throw::NameTooLong, "name too long: the limit is {} bytes", Dictionary::longestName);
  if (size < 0 || size > largestFrame - frameSize_)
    fail(Throw::DictionaryOverflow, "too many locals: the limit is {} cells in one definition", largestFrame);
  names_.push_back({std::string(name), frameSize_, size, type, slot});
  outer_.push_back(scope_);
  scope_ = static_cast<Scope>(names_.size());
  return std::exchange(frameSize_, frameSize_ + static_cast<std::uint32_t>(size));
}

void Locals::join(Scope other) {
  other = std::min(other, static_cast<Scope>(names_.size()));
  if (!std::exchange(reachable_, true))
    scope_ = other;
  while (scope_ != other) {
    Scope& newer = scope_ > other ? scope_ : other;
    newer = outer_[newer - 1];
  }
}

} // namespace boreal
