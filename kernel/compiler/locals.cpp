#include "kernel/compiler/locals.hpp"

#include "kernel/dictionary/dictionary.hpp"
#include "kernel/dictionary/name_key.hpp"

namespace boreal {

Cell Locals::declare(std::string_view name, Cell size, Cell type, std::uint32_t slot) {
  if (name.empty())
    fail(Throw::EmptyName, "a local needs a name");
  if (name.size() > Dictionary::longestName)
    fail(Throw::NameTooLong, "name too long: the limit is {} bytes", Dictionary::longestName);
  if (size < 0)
    fail(Throw::InvalidNumber, "the size of the local {} is negative", name);
  if (size > largestFrame - frameSize_)
    fail(Throw::DictionaryOverflow, "too many locals: the limit is {} cells in one definition", largestFrame);
  names_.push_back({std::string(name), frameSize_, size, type, slot});
  links_.push_back({scope_, 0, depthOf(scope_) + 1});
  moveTo(static_cast<Scope>(names_.size()));
  if (names_.size() > std::max(few, buckets_.size())) {
    buckets_.assign(4 * std::max(few, buckets_.size()), 0);
    for (Scope local = 1; local < scope_; ++local)
      index(local);
  }
  if (names_.size() > few)
    index(scope_);
  return std::exchange(frameSize_, frameSize_ + static_cast<std::uint32_t>(size));
}

void Locals::join(Scope other) {
  other = std::min(other, static_cast<Scope>(names_.size()));
  if (!std::exchange(reachable_, true))
    moveTo(other);
  while (scope_ != other) {
    Scope& newer = scope_ > other ? scope_ : other;
    newer = links_[newer - 1].outer;
  }
}

void Locals::moveTo(Scope scope) {
  scope_ = scope;
  chain_.resize(depthOf(scope));
  for (; scope != 0 && chain_[depthOf(scope) - 1] != scope; scope = links_[scope - 1].outer)
    chain_[depthOf(scope) - 1] = scope;
}

std::size_t Locals::bucketOf(std::string_view name) const { return keyOf(name).hash & (buckets_.size() - 1); }

void Locals::index(Scope local) {
  links_[local - 1].sameHash = std::exchange(buckets_[bucketOf(names_[local - 1].name)], local);
}

const LocalName* Locals::findAmongMany(std::string_view name) const {
  for (Scope local = buckets_[bucketOf(name)]; local != 0; local = links_[local - 1].sameHash)
    if (depthOf(local) <= depthOf(scope_) && chain_[depthOf(local) - 1] == local &&
        sameName(names_[local - 1].name, name))
      return &names_[local - 1];
  return nullptr;
}

} // namespace boreal
