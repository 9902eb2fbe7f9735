// The variables that both Forth and the kernel use.
#pragma once

#include "kernel/base/types.hpp"

namespace boreal {

/// Each task has its own. The variables that USER makes follow these, and then comes room for PAD.
struct UserArea {
  static constexpr std::size_t variableBytes = 64 * kibi;
  static constexpr std::size_t bytes = variableBytes + 64 * kibi;

  Cell base = 10;
  Cell state = 0;
  Cell in = 0;
  Cell parser = 0;
  Cell blk = 0;
  Cell dpl = -1;
  /// What SP@, RP@ and FP@ give for an empty stack, and the mark that lies beneath the data stack.
  Cell dataBase = 0;
  Cell returnBase = 0;
  Cell floatBase = 0;
  Cell bottomMark = 0;
  Cell explaining = 0;
  /// The address of PAD, or 0 in the first task, whose PAD lies above HERE.
  Cell pad = 0;
  /// Where the kernel keeps the task.
  Cell slot = 0;
};

/// All tasks share these.
struct Settings {
  Cell warnings = -1;
  Cell showStack = -1;
  /// Holds an xt that runs when a file or the user's input ends, or 0.
  Cell atSourceEnd = 0;
  /// Holds an xt that runs before the program ends, or 0.
  Cell atExit = 0;
  /// These hold xts, or 0, that run when a saved machine starts, before the arguments, and after them.
  Cell atRestart = 0;
  Cell beforeArguments = 0;
  Cell afterArguments = 0;
  /// ARGC and ARGV.
  Cell argumentCount = 0;
  Cell argumentVector = 0;
  /// These hold the xts that IS has given to EMIT and TYPE, or 0.
  Cell emitAction = 0;
  Cell typeAction = 0;
  /// REC-FORTH, the sequence that it started with, and REC-FORTH-NT?, once the boot dictionary has them.
  Cell recognizer = 0;
  Cell usualRecognizers = 0;
  Cell nameRecognizer = 0;
  /// Holds an xt that may find something to run when a compile-only word is interpreted, or 0.
  Cell onCompileOnly = 0;
  Cell wrapNumbers = 0;
};

} // namespace boreal
