// Open files, by the numbers that Forth knows them by.
#pragma once

#include "kernel/host/stream.hpp"

#include <map>

namespace boreal {

/// A number is never used twice, so a file that was closed stays closed.
class Files {
public:
  static constexpr Cell standardInput = 0x1F00'0000;
  static constexpr Cell standardOutput = standardInput + 1;
  static constexpr Cell standardError = standardInput + 2;

  struct Closed {
    /// A C error number, or 0.
    int error = 0;
    /// Of the command at the other end, as wait(2) gives it.
    int status = 0;
  };

  /// A stream that is null stands for the process's own descriptor.
  Files(std::shared_ptr<Stream> in, std::shared_ptr<Stream> out, std::shared_ptr<Stream> errors);
  Files(const Files&) = delete;
  Files& operator=(const Files&) = delete;
  ~Files();

  [[nodiscard]] Stream& in() const { return *find(standardInput); }
  [[nodiscard]] Stream& out() const { return *find(standardOutput); }
  [[nodiscard]] Stream& errors() const { return *find(standardError); }

  /// Closing the file will wait for the child, if there is one.
  Cell add(std::shared_ptr<Stream> stream, int child = 0);
  /// Null unless the number is that of an open file.
  [[nodiscard]] std::shared_ptr<Stream> find(Cell id) const;
  /// The same, for a use that is over before any file can be closed.
  [[nodiscard]] Stream* peek(Cell id) const {
    if (id != recent_.first) [[unlikely]]
      recall(id);
    return recent_.second;
  }
  /// The three standard streams are only flushed.
  Closed close(Cell id);

  /// Writes to standard error. It cannot fail, and an interrupt is kept for later.
  void complain(std::string_view message) const noexcept;
  /// Writes out the seekable files, and after an ending signal whatever else needs no wait.
  /// An error is left for a later call to give.
  void drainPromptly() const;
  /// Makes all ready for another program to use the files. Throws if output could not be written.
  void flushAll() const;
  /// Forgets all output that is buffered.
  void dropOutput() const;
  /// As flushAll(), and then closes all files, and waits for their commands.
  void closeAll();

  /// A saved machine goes on counting, so that the numbers which it holds name no file.
  Cell nextId = standardInput;

private:
  struct Entry {
    std::shared_ptr<Stream> stream;
    int child = 0;
  };

  void recall(Cell id) const;
  /// Calls the action with each stream, while other tasks may open and close them.
  void forEach(const std::function<void(Cell, Stream&)>& action) const;

  /// Boost's maps would add an initialiser to every file that includes this one, which slows the start.
  std::map<Cell, Entry> files_;
  mutable std::pair<Cell, Stream*> recent_{};
};

} // namespace boreal
