// The drawings of what the semicolon does after :S is whole: copying, relocating, and the result.
#pragma once

#include "kernel/compiler/linker.hpp"
#include "words/tools/drawing/picture.hpp"
#include "words/tools/explain/snapshot.hpp"

namespace boreal {

/// Follows one word through the linker, and reads its cells where they lie in code space.
class LinkSteps {
public:
  LinkSteps(const Machine& machine, Xt word) : m_(machine), word_(word) {}

  Picture copied(const Lowered& lowered, CodeAddress base);
  Picture relocated(std::size_t cell, Cell relative);
  [[nodiscard]] Picture linked() const;

private:
  struct CellView {
    /// The primitives of an instruction's cell, or what an operand stands for.
    std::string text;
    bool isOperand = false;
    bool isAddress = false;
    bool isRelative = false;
  };

  /// A long definition is cut down to the cells round the focus.
  void addCells(Picture& picture, std::size_t focus, bool changed) const;
  [[nodiscard]] std::string cellLine(std::size_t index, bool changed) const;
  [[nodiscard]] bool isScratch() const;
  [[nodiscard]] std::string_view baseName() const { return isScratch() ? "scratch" : "MEMP"; }

  const Machine& m_;
  Xt word_;
  CodeAddress base_ = nullptr;
  std::vector<CellView> cells_;
};

} // namespace boreal
