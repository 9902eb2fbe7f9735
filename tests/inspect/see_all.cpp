// Stands in for boreal under the other tests' runners. When the program has ended, it checks that SEE of each
// of its colon words compiles to the same :S, and ends with status 3 if one does not.

#include "frontends/terminal/prompt.hpp"
#include "frontends/terminal/session.hpp"
#include "frontends/terminal/tools.hpp"
#include "kernel/host/process.hpp"
#include "kernel/host/signals.hpp"
#include "tests/inspect/round_trip.hpp"
#include "words/tools/kit.hpp"

namespace boreal {
namespace {

void runAndCheck(CommandLine line) {
  Machine machine(standardKit(), std::move(line.options));
  signals::serve(machine.tasks.runner);
  int status = runSession(machine, std::move(line.session));

  machine.interpreter.quit();
  reviveRecognizers(machine, ForthError{});
  machine.user().explaining = 0;
  machine.memory.settings().atSourceEnd = 0;
  machine.dictionary.order = {Dictionary::forth};
  // SEE spells the control words and the like as the boot dictionary does, so they get their meanings back.
  const std::vector<Xt> words = test::colonWords(machine, machine.dictionary.firstUserSerial);
  const std::vector<Xt> all(machine.dictionary.words().begin(), machine.dictionary.words().end());
  for (auto word = all.rbegin(); word != all.rend() && (*word)->serial >= machine.dictionary.firstUserSerial;
       ++word)
    if ((*word)->revealed && (*word)->wordlist == Dictionary::forth && std::ranges::any_of(all, [&](Xt boot) {
          return boot->serial < machine.dictionary.firstUserSerial && sameName(boot->name(), (*word)->name());
        }))
      machine.dictionary.hide(*word);

  for (const Xt word : words) {
    if (const std::string fault = test::roundTripFault(machine, word); !fault.empty()) {
      std::fprintf(stderr, "SEE: %s\n", fault.c_str());
      status = 3;
    }
  }
  signals::exitProcess(status);
}

} // namespace
} // namespace boreal

int main(int argc, char** argv) {
  using namespace boreal;
  prepareProcess();
  return runWithTools(parseCommandLine({argv, static_cast<std::size_t>(argc)}), runAndCheck);
}
