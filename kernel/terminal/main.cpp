// The program.

#include "kernel/engine/signals.hpp"
#include "kernel/terminal/command_line.hpp"
#include "kernel/terminal/session.hpp"

int main(int argc, char** argv) {
  using namespace boreal;
  try {
    Machine machine(parseCommandLine({argv, static_cast<std::size_t>(argc)}));
    signals::catchInterrupts();
    // All output has been written, and the system frees the memory faster than destructors would.
    std::_Exit(runSession(machine));
  } catch (const UsageError& error) {
    std::fprintf(stderr, "boreal: %s\n", error.what());
    return 2;
  } catch (const ForthError& error) {
    std::fprintf(stderr, "boreal: %s\n", error.message.c_str());
    return 1;
  }
}
