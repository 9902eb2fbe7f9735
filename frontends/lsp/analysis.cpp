#include "frontends/lsp/analysis.hpp"

#include "frontends/child/wire.hpp"
#include "frontends/lsp/confinement.hpp"
#include "kernel/base/text.hpp"
#include "kernel/host/paths.hpp"

namespace boreal::lsp {
namespace {

/// By the wall clock, so it allows for a busy computer. Limits on processor time come first as a rule.
constexpr Cell mostMilliseconds = 20'000;
constexpr std::size_t mostBytes = 64 * mebi;

} // namespace

Analysis::Analysis(const Target& target, const Launcher& launch)
    : child_([&](int socket) { analyse(target, launch, socket); }),
      deadline_(deadlineInMilliseconds(mostMilliseconds)) {}

void Analysis::serve(const Buffers& buffers) {
  const bool more = child_.receive();
  try {
    while (const auto message = child_.nextMessage())
      take(*message, buffers);
  } catch (const wire::Garbled&) {
    giveUp("its process was damaged");
  }
  if (!more)
    giveUp("its process ended early");
}

void Analysis::take(std::string_view message, const Buffers& buffers) {
  bytes_ += message.size();
  if (message.empty() || bytes_ > mostBytes)
    throw wire::Garbled();
  if (message.front() == pathFollows) {
    const std::string& path = *read.insert(realPathOf(std::string(message.substr(1)))).first;
    const std::string* text = buffers(path);
    return grantFile(socket(), text != nullptr ? openText(*text) : openHarmless(path));
  }
  wire::Reader{message.substr(1)}(findings);
  findings.stage = std::min(findings.stage, Findings::Stage::Complete);
  for (Entry& entry : findings.entries)
    entry.kind = std::min(entry.kind, Kind::Local);
  std::erase_if(findings.uses, [this](const Use& use) { return use.entry >= findings.entries.size(); });
}

void Analysis::giveUp(std::string_view reason) {
  if (std::exchange(findings.stage, Findings::Stage::Complete) != Findings::Stage::Loading)
    return;
  findings.slow = true;
  findings.problems.push_back(
      {{}, Severity::Information, format("this file could not be checked to its end: {}", reason), 0, {}});
}

} // namespace boreal::lsp
