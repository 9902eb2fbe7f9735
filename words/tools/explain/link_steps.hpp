// The steps of the semicolon after :S is whole: copying, relocating, and the result.
#pragma once

#include "kernel/compiler/linker.hpp"
#include "words/tools/explain/step.hpp"

namespace boreal {

/// Follows one word through the linker, and reads its cells where they lie in code space.
class LinkSteps {
public:
  LinkSteps(const Machine& machine, Xt word) : m_(machine), word_(word) {}

  ExplainStep copied(const Lowered& lowered, CodeAddress base);
  ExplainStep relocated(std::size_t cell, Cell relative);
  ExplainStep linked();

private:
  void readCells(const Lowered& lowered);
  ExplainStep step(LinkView::Stage stage, std::string title, std::vector<std::string> sentences);

  const Machine& m_;
  Xt word_;
  CodeAddress base_ = nullptr;
  LinkView view_;
};

} // namespace boreal
