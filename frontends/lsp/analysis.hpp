// In the server: one run of the analyser, from its start to its findings.
#pragma once

#include "frontends/lsp/analyser.hpp"
#include "frontends/lsp/findings.hpp"
#include "kernel/host/wait.hpp"

#include <set>
#include <utility>

namespace boreal::lsp {

class Analysis {
public:
  /// Gives the text of the open document with this real path, or null.
  using Buffers = std::function<const std::string*(const std::string&)>;

  Analysis(const Target& target, const Launcher& launch);

  [[nodiscard]] int socket() const { return child_.socket(); }
  [[nodiscard]] Deadline deadline() const { return deadline_; }
  /// Deals with what the child has sent. However the child ends, the findings become complete.
  void serve(const Buffers& buffers);
  void giveUp(std::string_view reason);

  Findings findings;
  /// The real paths of the files that it has read.
  std::set<std::string> read;

private:
  void take(std::string_view message, const Buffers& buffers);

  Child child_;
  Deadline deadline_;
  std::size_t bytes_ = 0;
};

} // namespace boreal::lsp
