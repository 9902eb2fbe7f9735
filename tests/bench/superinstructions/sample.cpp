// Runs Forth code at -O1 and reports how often each straight run of primitives was executed.
//
//   sample REPORT CODE
//
// A timer samples the inner interpreter's instruction pointer, so the interpreter itself counts nothing.
// Each line of the report is a weight and the Ops of one run.

#include "kernel/code/decode.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/kit.hpp"

#include <sys/time.h>
#include <ucontext.h>

#include <csignal>
#include <fstream>
#include <iostream>

namespace {

using namespace boreal;

constexpr std::string_view opNames[] = {
#define PRIMITIVE(op, ...) #op,
#include "words/engine/all.inc"
#undef PRIMITIVE
};

std::array<Cell, mebi> samples;
std::atomic<std::size_t> sampleCount;

void takeSample(int /*signal*/, siginfo_t* /*info*/, void* context) {
  samples[sampleCount++ % samples.size()] = static_cast<ucontext_t*>(context)->uc_mcontext.gregs[REG_R14];
}

void sampleEvery(long microseconds) {
  struct sigaction action {};
  action.sa_sigaction = takeSample;
  action.sa_flags = SA_SIGINFO | SA_RESTART;
  sigaction(SIGALRM, &action, nullptr);
  const itimerval timer{{0, microseconds}, {0, microseconds}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

/// A run's samples are spread over its dispatches, which gives a measure of how often it ran.
void report(const Machine& machine, Xt word, std::span<const Cell> sorted, std::ostream& out) {
  std::vector<ResumePoints> points;
  const Code code = decode(machine.code, word->code(), &points);
  std::string names;
  double hits = 0;
  int dispatches = 0;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i].op != Op::Label) {
      (names += ' ') += opNames[static_cast<std::size_t>(code[i].op)];
      const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), toCell(points[i].before));
      hits += points[i].before != nullptr ? static_cast<double>(last - first) : 0;
      dispatches += points[i].before != nullptr ? 1 : 0;
    }
    if (!names.empty() && (code[i].op == Op::Label || code[i].info().role >= Role::Varying))
      out << std::exchange(hits, 0) / std::max(std::exchange(dispatches, 0), 1) << std::exchange(names, {})
          << '\n';
  }
}

} // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: sample REPORT CODE\n";
    return 2;
  }
  Options options;
  options.level = 1;
  Machine machine(standardKit(), options);
  machine.boot();
  sampleEvery(100);
  try {
    machine.loader.includeText("CODE", argv[2]);
  } catch (ForthError& error) {
    machine.reporter.report(error);
    return 1;
  } catch (const ExitRequest&) { // NOLINT(bugprone-empty-catch): BYE is the usual end.
  }
  sampleEvery(0);
  const auto taken = std::span(samples).first(std::min(sampleCount.load(), samples.size()));
  std::ranges::sort(taken);
  std::ofstream out(argv[1]);
  for (const Xt word : machine.dictionary.words())
    if (word->kind == WordKind::Colon && word->serial >= machine.dictionary.firstUserSerial)
      report(machine, word, taken, out);
  return out.flush() ? 0 : 1;
}
