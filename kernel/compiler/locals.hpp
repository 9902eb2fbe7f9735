// The names of the open definition's locals, and where each can be seen.
#pragma once

#include "kernel/compiler/definition_stack.hpp"

namespace boreal {

/// A local is visible wherever every path has come through its declaration, as in Gforth. The visible
/// ones form a chain, and where two paths meet, only the part that their chains share goes on.
class Locals {
public:
  static constexpr Cell largestFrame = 16 * kibi;

  /// Returns the offset of the new local.
  Cell declare(std::string_view name, Cell size, Cell type, std::uint32_t slot);
  /// Says how much of its cells the newest one uses.
  void setBytes(Cell bytes) {
    if (!names_.empty())
      names_.back().bytes = std::clamp<Cell>(bytes, 0, names_.back().bytes);
  }
  [[nodiscard]] const LocalName* find(std::string_view name) const {
    if (names_.size() > few)
      return findAmongMany(name);
    for (Scope scope = scope_; scope != 0; scope = links_[scope - 1].outer)
      if (sameName(names_[scope - 1].name, name))
        return &names_[scope - 1];
    return nullptr;
  }
  [[nodiscard]] const std::vector<LocalName>& all() const { return names_; }

  [[nodiscard]] Scope scope() const { return scope_; }
  /// Another path, on which these locals were visible, comes in here.
  void join(Scope other);
  void markUnreachable() { reachable_ = false; }
  /// The code that follows has a frame of its own.
  void startFrame() { scope_ = frameSize_ = 0; }

private:
  /// Up to this many are searched one by one.
  static constexpr std::size_t few = 16;

  struct Link {
    Scope outer = 0;
    /// The one before it in its bucket.
    Scope sameHash = 0;
    /// How many are visible with it.
    std::uint32_t depth = 0;
  };

  [[nodiscard]] const LocalName* findAmongMany(std::string_view name) const;
  [[nodiscard]] std::uint32_t depthOf(Scope scope) const { return scope == 0 ? 0 : links_[scope - 1].depth; }
  [[nodiscard]] std::size_t bucketOf(std::string_view name) const;
  void index(Scope local);
  void moveTo(Scope scope);

  std::vector<LocalName> names_;
  std::vector<Link> links_;
  std::vector<Scope> buckets_;
  /// A chain, outermost first, that starts with the visible locals.
  std::vector<Scope> chain_;
  Scope scope_ = 0;
  std::uint32_t frameSize_ = 0;
  bool reachable_ = true;
};

} // namespace boreal
