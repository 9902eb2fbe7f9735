// Buffered bytes to and from a descriptor, or to a function.
//
// What can fail returns a C error number, or 0. What can wait throws on an interrupt, and has then lost
// nothing. During a wait other tasks may use or close the stream, so a caller holds a pointer of its own.
#pragma once

#include "kernel/host/byte_queue.hpp"
#include "kernel/host/wait.hpp"

#include <functional>
#include <string>

namespace boreal {

class Stream {
public:
  enum Mode : std::uint8_t {
    Reads = 1,
    Writes = 2,
    /// The descriptor is someone else's to close.
    Borrowed = 4,
    /// The file may be new, so its folder may not be on the disk yet.
    Created = 8,
  };
  enum class Buffering : std::uint8_t { Full, Lines, None };
  /// Takes all of the text and returns 0, or else an error number.
  using Sink = std::function<int(std::string_view)>;

  /// A count or an offset, which means nothing after an error unless that is said.
  struct Amount {
    UCell value = 0;
    int error = 0;
  };

  struct Line {
    /// Without its end. It is valid until the stream is used again.
    std::string_view text;
    /// The line's end was read. If not, the limit is reached or the input has ended.
    bool complete = false;
    bool atEnd = false;
    int error = 0;
  };

  Stream(int descriptor, std::string name, unsigned mode);
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  ~Stream();

  /// The flags are open(2)'s.
  static unsigned modeOf(int flags);
  /// Null, with errno set, if it fails. A named pipe waits for its other end.
  static std::shared_ptr<Stream> open(const std::string& path, int flags, unsigned permissions = 0666);
  static std::shared_ptr<Stream> toFunction(std::string name, Sink sink);
  /// Appends to a string, which must outlive the stream's last flush.
  static std::shared_ptr<Stream> toString(std::string name, std::string& text);
  static std::shared_ptr<Stream> ofText(std::string name, std::string_view text);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// Absolute, and right even if the name no longer leads to the file.
  [[nodiscard]] std::string realPath() const;
  /// -1 if there is none.
  [[nodiscard]] int descriptor() const { return descriptor_; }
  [[nodiscard]] bool reads() const { return (mode_ & Reads) != 0; }
  [[nodiscard]] bool writes() const { return (mode_ & Writes) != 0; }
  [[nodiscard]] bool isOpen() const { return reads() || writes(); }
  bool isTerminal() { return kind() == Kind::Terminal; }
  /// It has one position for reading and writing, and never waits.
  bool isSeekable() { return kind() == Kind::Seekable; }

  // Output. What the system refuses is dropped, and the next call that can give the error does so. It
  // also sticks: every flush and the close give it again, until a seek.

  /// The whole text is taken before any wait, so the texts of two tasks never mix.
  int write(std::string_view text) {
    if (std::ssize(text) >= out_.room.end - out_.room.next)
      return writeSlowly(text);
    out_.room.next += text.copy(out_.room.next, text.size());
    return 0;
  }
  /// The same, with a line feed behind the text.
  int writeLine(std::string_view text);
  int flush();
  /// As flush(), but gives an error only if no call has given it yet.
  int settle();
  /// As flush(), but leaves an error for the next call to give.
  void drain();
  /// As drain(), but writes only what the system takes at once.
  void offer() { sendBuffered(false); }
  /// As drain(). But if another task waits to write to a socket, the rest is dropped, so that a peer which
  /// has stalled cannot keep the socket open. The close gives that task its error.
  void drainToClose();
  /// Forgets the output that is buffered.
  void dropOutput();
  /// As settle(), and then waits for the disk.
  int synchronise();
  [[nodiscard]] bool hasOutput() const { return !out_.empty(); }
  /// For writing without a call. If there is no room, write() makes some.
  [[nodiscard]] Room& room() { return out_.room; }
  /// A terminal starts with Lines, and all else with Full. Without a buffer, errors do not stick.
  void setBuffering(Buffering buffering);
  /// The other stream is drained before this one waits for input, or writes without a buffer.
  void follow(std::shared_ptr<Stream> other) { leader_ = std::move(other); }
  /// Another buffer goes to the same place. This empties it, whenever the stream writes or is drained.
  void follow(void (*emptyOther)()) { emptyOther_ = emptyOther; }
  /// For native code: the stream has output while these two pointers differ.
  [[nodiscard]] std::pair<char* const*, char* const*> outputBounds() const { return out_.bounds(); }

  /// The characters since the last line end. They are counted from the first call on.
  std::size_t column();
  void setColumn(std::size_t column);

  // Input. The end does not stick: a terminal or a file that grows may have more.

  /// Waits for at least so many bytes, or the end. The count holds after an error too.
  Amount read(std::span<char> buffer, std::size_t least);
  Amount read(std::span<char> buffer) { return read(buffer, buffer.size()); }
  /// Reads up to LF, CRLF or CR, but at most so many bytes.
  Line readLine(std::size_t limit);
  /// Waits until ahead() has so many bytes, or the input ends. EAGAIN if the time is up.
  int await(std::size_t count = 1, Deadline deadline = Deadline::Never);
  /// What has been read ahead.
  [[nodiscard]] std::string_view ahead() const { return in_.text(); }
  std::string_view take(std::size_t count) {
    const std::string_view taken = ahead().substr(0, count);
    in_.drop(taken.size());
    scanned_ = 0;
    return taken;
  }
  /// A read for which ahead() has enough.
  std::string_view takeBuffered(std::size_t count) {
    atEnd_ = false;
    return take(count);
  }
  /// The latest read met the end.
  [[nodiscard]] bool atEnd() const { return atEnd_; }
  /// Moves a seekable descriptor back over what was read ahead, for whoever reads it next.
  void giveBack();

  Amount position();
  Amount size();
  int seek(Cell offset);
  int resize(Cell size);
  /// Flushes first.
  int close();

private:
  enum class Kind : std::uint8_t { Unknown, Seekable, Pipe, Terminal, Socket, Memory };

  static std::shared_ptr<Stream> openNamedPipe(const std::string& path, int flags);
  void awaitWriter();

  Kind kind() { return kind_ == Kind::Unknown ? examine() : kind_; }
  Kind examine();
  int release();

  int writeSlowly(std::string_view text);
  /// These hand over what the system takes without a call of waitFor(). The first returns how much that was.
  std::size_t send(std::string_view text, bool mayBlock);
  void sendBuffered(bool mayBlock);
  std::ptrdiff_t sendOnce(std::string_view text, bool mayBlock);
  /// As drain(), for a caller that will hear of it if the stream is closed meanwhile.
  void drainAsWriter();
  int tellError();
  void countColumns(std::string_view text);
  void countBuffered();

  int prepareToRead();
  /// Adds to what was read ahead, unless the input ends.
  int fill(Deadline deadline = Deadline::Never);
  std::ptrdiff_t receive(std::span<char> buffer);
  void dropInput();

  ByteQueue out_;
  ByteQueue in_;
  std::string name_;
  Sink sink_;
  std::shared_ptr<Stream> leader_;
  void (*emptyOther_)() = nullptr;
  int descriptor_;
  unsigned mode_;
  Kind kind_ = Kind::Unknown;
  Buffering buffering_ = Buffering::Full;

  /// The error that no call has given yet, and the one that sticks.
  int error_ = 0;
  int stuck_ = 0;
  /// How many tasks are in drainAsWriter().
  int waitingWriters_ = 0;
  bool countsColumns_ = false;
  std::size_t column_ = 0;
  /// How many bytes at the start of out_ are in column_ already.
  std::size_t counted_ = 0;

  bool atEnd_ = false;
  /// The last line ended in a CR with nothing behind it yet, so an LF that comes next belongs to it.
  bool afterReturn_ = false;
  /// How many bytes at the start of in_ are known to end no line.
  std::size_t scanned_ = 0;
  /// Counts the reads of the descriptor, so that a task can tell that another has made one.
  std::size_t arrivals_ = 0;
  /// The descriptor's offset while in_ has bytes, or -1 if nobody has asked.
  Cell offset_ = -1;
};

} // namespace boreal
