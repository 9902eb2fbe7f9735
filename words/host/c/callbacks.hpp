// C function pointers that run Forth words.
#pragma once

#include "kernel/engine/engine.hpp"
#include "words/host/c/convention.hpp"

#include <deque>
#include <map>

namespace boreal::foreign {

/// Each callback has a page, in the order in which they were made, and a record on Forth's heap. A saved
/// program makes them all again from the records, so the pointers that it has stored stay right.
class Callbacks {
public:
  static constexpr std::size_t most = 4096;

  /// The root is the cell that holds the first record.
  Callbacks(Engine& engine, const Dictionary& dictionary, Cell root);

  /// The same word and signature always give the same pointer.
  Cell pointerFor(Xt word, std::string_view signature);

private:
  struct Callback {
    Callbacks& owner;
    Cell word;
    Signature signature;
    std::unique_ptr<Convention> convention;
  };

  Cell make(Cell word, std::string_view signature);
  static void receive(void* data, void* result, void** arguments);
  void run(Task& task, const Callback& callback, void* result, void** arguments);

  Engine& engine_;
  const Dictionary& dictionary_;
  /// The cell that is to hold the next record.
  Cell last_;
  std::optional<Mapping> pages_;
  std::deque<Callback> callbacks_;
  std::map<std::pair<Cell, std::string>, Cell> pointers_;
};

} // namespace boreal::foreign
