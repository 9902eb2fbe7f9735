// The File-Access word set, and pipes.

#include "kernel/host/calls.hpp"
#include "kernel/host/commands.hpp"
#include "kernel/host/descriptors.hpp"
#include "kernel/host/runner.hpp"
#include "words/host/quick.hpp"
#include "words/host/system_calls.hpp"
#include "words/host/words.hpp"

#include <cerrno>

namespace boreal {
namespace {

// An access method has BIN in bit 0, one of these above it, and from bit 4 the permissions to withhold.
constexpr Cell readOnly = 0;
constexpr Cell readWrite = 2;
constexpr Cell writeOnly = 4;
constexpr Cell accessBits = 14;

Cell notAFile(Machine& m, std::string_view action, Cell id) {
  return failure(m, EBADF, action, std::to_string(id), "it is not an open file");
}

/// Runs a call on the file whose id is given. It returns a C error number, or 0, and may change the action.
template <class Call>
Cell onFile(Machine& m, Cell id, const std::string_view& action, Call call) {
  const std::shared_ptr<Stream> file = m.files.find(id);
  if (!file)
    return notAFile(m, action, id);
  const int error = call(*file);
  if (error == 0)
    return 0;
  if (error == EBADF && file->reads() != file->writes() && (action == "read") != file->reads())
    return failure(m, error, action, file->name(),
                   file->reads() ? "it is open only for reading" : "it is open only for writing");
  return failure(m, error, action, file->name());
}

/// Output that cannot be written is the error of the call that comes after it.
template <class Call>
Cell afterOutput(Machine& m, Cell id, std::string_view action, Call call) {
  return onFile(m, id, action, [&](Stream& file) {
    const int error = file.writes() && file.isSeekable() ? file.settle() : 0;
    action = error == 0 ? action : "write to";
    return error == 0 ? call(file) : error;
  });
}

/// A question must be seen before its answer is awaited.
void prepareToRead(Machine& m, Cell id) {
  if (id != Files::standardInput)
    return;
  if (m.console().mayWait())
    m.output().flush();
  m.console().release();
}

template <int creation>
void openFile(Machine& m) {
  const Cell method = m.pop();
  const Path path(m);
  if ((method & accessBits) > writeOnly || method >> 4 >> 9 != 0) {
    m.push(0);
    return m.push(failure(m, EINVAL, "open", path.name(), "the access method is not R/O, W/O or R/W"));
  }
  const Cell access = method & accessBits;
  const int flags = access == readOnly ? O_RDONLY : access == readWrite ? O_RDWR : O_WRONLY;
  auto stream = Stream::open(path.name(), flags | creation, static_cast<unsigned>(0666 ^ method >> 4));
  const Cell ior = iorUnless(m, stream != nullptr, creation == 0 ? "open" : "create", path.name());
  m.push(stream ? m.files.add(std::move(stream)) : 0);
  m.push(ior);
}

void adoptDescriptor(Machine& m) {
  const std::string name(m.popText());
  const Cell descriptor = m.pop();
  const int flags = descriptor == static_cast<int>(descriptor) ? flagsOf(static_cast<int>(descriptor)) : -1;
  if (flags < 0) {
    m.push(0);
    return m.push(failure(m, EBADF, "use the descriptor", std::to_string(descriptor)));
  }
  m.push(m.files.add(std::make_shared<Stream>(descriptor, name, Stream::modeOf(flags))));
  m.push(0);
}

int descriptorOf(Machine& m, Cell id) {
  const Stream* const file = m.files.peek(id);
  return file == nullptr ? -1 : file->descriptor();
}

/// A file may be closed during the wait, and its descriptor go to another. The call that follows will say so.
template <bool ofFile>
void awaitEvents(Machine& m) {
  const Deadline deadline = deadlineInMilliseconds(m.pop());
  const auto events = static_cast<short>(m.pop());
  const Cell subject = m.pop();
  const auto descriptor = [&] { return ofFile ? descriptorOf(m, subject) : static_cast<int>(subject); };
  m.output().flush();
  Woken woken = Woken::Early;
  for (; woken == Woken::Early && descriptor() >= 0; pollInterrupt())
    woken = waitFor(descriptor(), events, deadline);
  m.pushFlag(woken != Woken::TimeUp);
}

/// Returns an ior, and sets the status of the command at the other end.
Cell close(Machine& m, Cell id, int& status) {
  return onFile(m, id, "close", [&](Stream& /*file*/) {
    const Files::Closed closed = m.files.close(id);
    status = closed.status;
    return closed.error;
  });
}

template <bool whole>
void readFile(Machine& m) {
  const Cell id = m.pop();
  const std::span<char> buffer = m.popBuffer();
  prepareToRead(m, id);
  Stream::Amount count;
  const Cell ior = afterOutput(m, id, "read", [&](Stream& file) {
    return (count = file.read(buffer, whole || buffer.empty() ? buffer.size() : 1)).error;
  });
  m.pushSize(count.value);
  m.push(ior);
}

void readLine(Machine& m) {
  const Cell id = m.pop();
  const std::span<char> buffer = m.popBuffer();
  prepareToRead(m, id);
  Stream::Line line;
  const Cell ior = afterOutput(m, id, "read", [&](Stream& file) {
    line = file.readLine(buffer.size());
    line.text.copy(buffer.data(), buffer.size());
    return line.error;
  });
  m.pushSize(line.text.size());
  m.pushFlag(ior == 0 && (!line.text.empty() || !line.atEnd));
  m.push(ior);
}

Cell write(Machine& m, Cell id, std::string_view text) {
  return onFile(m, id, "write to", [text](Stream& file) { return file.write(text); });
}

void readKey(Machine& m) {
  const Cell id = m.pop();
  if (id == Files::standardInput) {
    if (m.console().mayWait())
      m.output().flush();
    return m.push(m.console().key());
  }
  char byte = 0;
  Stream::Amount count;
  if (afterOutput(m, id, "read", [&](Stream& file) { return (count = file.read({&byte, 1})).error; }) != 0)
    throw ForthError(m.engine.lastError());
  m.push(count.value == 0 ? -1 : static_cast<unsigned char>(byte));
}

void pushOffset(Machine& m, std::string_view action, Stream::Amount (Stream::*query)()) {
  Stream::Amount offset;
  const Cell ior =
      afterOutput(m, m.pop(), action, [&](Stream& file) { return (offset = (file.*query)()).error; });
  m.pushDouble(offset.value);
  m.push(ior);
}

void useOffset(Machine& m, std::string_view action, int (Stream::*call)(Cell)) {
  const Cell id = m.pop();
  const UDoubleCell offset = m.popDouble();
  m.push(afterOutput(m, id, action, [&](Stream& file) {
    return offset > INT64_MAX ? EINVAL : (file.*call)(static_cast<Cell>(offset));
  }));
}

void fileStatus(Machine& m) {
  const Path path(m);
  const auto permits = [&path](int mode) { return systemCalls.access(path.forSystem(), mode) == 0; };
  const Cell ior = iorUnless(m, permits(F_OK), "find", path.name());
  m.push(ior != 0 ? readOnly : permits(R_OK | W_OK) ? readWrite : permits(W_OK) ? writeOnly : readOnly);
  m.push(ior);
}

void renameFile(Machine& m) {
  const Path to(m);
  const Path from(m);
  const std::string names = format("{} to {}", from.name(), to.name());
  m.push(iorUnless(m, systemCalls.rename(from.forSystem(), to.forSystem()) == 0, "rename", names));
}

void openPipe(Machine& m) {
  const Cell access = m.pop() & accessBits;
  const std::string command(m.popText());
  prepareForCommand(m);
  errno = EINVAL;
  Command started;
  if (access == readOnly || access == writeOnly)
    started = startCommand(command, access == readOnly ? Stream::Reads : Stream::Writes);
  const Cell ior = iorUnless(m, started.child != 0, "open a pipe for", command);
  m.push(ior == 0 ? m.files.add(started.pipe, started.child) : 0);
  m.push(ior);
}

void closePipe(Machine& m) {
  int status = 0;
  const Cell ior = close(m, m.pop(), status);
  m.push(commandStatus(m) = status);
  m.push(ior);
}

void executeParsingFile(Machine& m) {
  const Xt word = m.popWord();
  const Cell id = m.pop();
  const std::shared_ptr<Stream> file = m.files.find(id);
  if (!file)
    fail(Throw::FileError, "{} is not an open file", id);
  FileReader reader(m.files, id);
  Source source;
  source.kind = Source::Kind::File;
  source.id = id;
  source.reader = &reader;
  source.file = m.sourceFiles.add({file->name(), {}, {}, {}});
  try {
    m.interpreter.with(std::move(source), [&] { m.engine.execute(word); });
  } catch (...) {
    m.files.close(id);
    throw;
  }
  m.files.close(id);
}

template <Cell value>
constexpr HostWord constant(std::string_view name, std::string_view stack, std::string_view set,
                            std::string_view help) {
  return {name, stack, set, help, [](Machine& m) { m.push(value); }, HostWord::Constant};
}

/// The top item is the fileid, and the ior takes the place of the deepest input.
[[gnu::always_inline]] inline bool writeIntoBuffer(Task& task, Cell* top, std::string_view text, int inputs) {
  Stream* const file = task.tasks.files.peek(top[0]);
  if (file == nullptr || text.empty() || std::ssize(text) >= file->room().end - file->room().next)
    return false;
  file->room().next += text.copy(file->room().next, text.size());
  top[inputs - 1] = 0;
  return true;
}

bool writeByte(Task& task, Cell* top) {
  const auto byte = static_cast<char>(top[1]);
  return writeIntoBuffer(task, top, {&byte, 1}, 2);
}

bool writeText(Task& task, Cell* top) {
  return top[1] > 0 && task.tasks.memory.allows(top[2], top[1], Access::Read) &&
         writeIntoBuffer(task, top, {toPointer<const char>(top[2]), static_cast<std::size_t>(top[1])}, 3);
}

bool writeWholeLine(Task& task, Cell* top) {
  Stream* const file = task.tasks.files.peek(top[0]);
  if (file == nullptr || top[1] < 0 || top[1] >= file->room().end - file->room().next - 1 ||
      (top[1] != 0 && !writeText(task, top)))
    return false;
  *file->room().next++ = '\n';
  top[2] = 0;
  return true;
}

/// The file, if it has read ahead and reading from it needs nothing done first.
Stream* readyToRead(const Task& task, Cell id) {
  Stream* const file = id == Files::standardInput ? nullptr : task.tasks.files.peek(id);
  return file != nullptr && !file->writes() && !file->ahead().empty() ? file : nullptr;
}

bool takeByte(Task& task, Cell* top) {
  Stream* const file = readyToRead(task, top[0]);
  if (file != nullptr)
    top[0] = static_cast<unsigned char>(file->takeBuffered(1).front());
  return file != nullptr;
}

bool takeText(Task& task, Cell* top) {
  Stream* const file = readyToRead(task, top[0]);
  const auto size = static_cast<std::size_t>(top[1]);
  if (file == nullptr || size == 0 || size > file->ahead().size() ||
      !task.tasks.memory.allows(top[2], top[1], Access::Write))
    return false;
  file->takeBuffered(size).copy(toPointer<char>(top[2]), size);
  top[2] = std::exchange(top[1], 0);
  return true;
}

/// The line must end in LF alone, and be shorter than the buffer.
bool takeLine(Task& task, Cell* top) {
  Stream* const file = readyToRead(task, top[0]);
  if (file == nullptr || !task.tasks.memory.allows(top[2], top[1], Access::Write))
    return false;
  const std::string_view text = file->ahead().substr(0, static_cast<std::size_t>(top[1]));
  const std::size_t size = text.find('\n');
  if (size == std::string_view::npos || text.substr(0, size).find('\r') != std::string_view::npos)
    return false;
  file->takeBuffered(size + 1).copy(toPointer<char>(top[2]), size);
  top[2] = static_cast<Cell>(size);
  top[1] = toFlag(true);
  top[0] = 0;
  return true;
}

constexpr HostWord fileTable[] = {
    constant<Files::standardInput>("STDIN", "( -- fileid )", "gforth", "The standard input."),
    constant<Files::standardOutput>("STDOUT", "( -- fileid )", "gforth", "The standard output."),
    constant<Files::standardError>("STDERR", "( -- fileid )", "gforth", "The standard error output."),
    constant<readOnly>("R/O", "( -- fam )", "file", "The access method for reading."),
    constant<readWrite>("R/W", "( -- fam )", "file", "The access method for reading and writing."),
    constant<writeOnly>("W/O", "( -- fam )", "file", "The access method for writing."),
    {"OPEN-FILE", "( c-addr u fam -- fileid ior )", "file", "Open a file that exists, at its start.",
     openFile<0>},
    {"CREATE-FILE", "( c-addr u fam -- fileid ior )", "file", "Open a new file, or empty one that exists.",
     openFile<O_CREAT | O_TRUNC>},
    {"CLOSE-FILE", "( fileid -- ior )", "file", "Close a file.",
     [](Machine& m) {
       int status = 0;
       m.push(close(m, m.pop(), status));
     }},
    HostWord{"READ-FILE", "( c-addr u1 fileid -- u2 ior )", "file",
             "Read u1 bytes into a buffer. Fewer come only at the end of the file.", readFile<true>}
        .with(shortcut<3, takeText>),
    {"READ-SOME", "( c-addr u1 fileid -- u2 ior )", "boreal",
     "Wait for one byte, and read at most u1 of those that have come. None comes only at the end.",
     readFile<false>},
    HostWord{"READ-LINE", "( c-addr u1 fileid -- u2 flag ior )", "file",
             "Read at most u1 bytes, up to LF, CRLF or CR. The flag is false at the end of the file.",
             readLine}
        .with(shortcut<3, takeLine>),
    HostWord{"WRITE-FILE", "( c-addr u fileid -- ior )", "file", "Write a string to a file.",
             [](Machine& m) {
               const Cell id = m.pop();
               m.push(write(m, id, m.popText()));
             }}
        .with(shortcut<3, writeText>),
    HostWord{"WRITE-LINE", "( c-addr u fileid -- ior )", "file", "Write a string and a line feed to a file.",
             [](Machine& m) {
               const Cell id = m.pop();
               const std::string_view text = m.popText();
               m.push(onFile(m, id, "write to", [text](Stream& file) { return file.writeLine(text); }));
             }}
        .with(shortcut<3, writeWholeLine>),
    HostWord{"EMIT-FILE", "( char fileid -- ior )", "gforth", "Write one byte to a file.",
             [](Machine& m) {
               const Cell id = m.pop();
               const auto byte = static_cast<char>(m.pop());
               m.push(write(m, id, {&byte, 1}));
             }}
        .with(shortcut<2, writeByte>),
    HostWord{"KEY-FILE", "( fileid -- char )", "gforth", "Read one byte from a file. -1 at its end.", readKey}
        .with(shortcut<1, takeByte>),
    {"KEY?-FILE", "( fileid -- flag )", "gforth", "True if a byte is waiting for KEY-FILE.",
     [](Machine& m) {
       const Cell id = m.pop();
       m.pushFlag(id == Files::standardInput ? m.console().keyReady() : Console(m.files, id).keyReady());
     }},
    quick("FILE-EOF?", "( fileid -- flag )", "gforth", "True if the last read met the end of the file.",
          [](Machine& m) {
            const Stream* const file = m.files.peek(m.pop());
            m.pushFlag(file == nullptr || file->atEnd());
          }),
    {"FLUSH-FILE", "( fileid -- ior )", "file-ext", "Hand a file's buffered output to the system.",
     [](Machine& m) { m.push(onFile(m, m.pop(), "write to", std::mem_fn(&Stream::flush))); }},
    {"FLUSH-ALL", "( -- )", "internal", "Make all files and the terminal ready for another process.",
     prepareForCommand},
    {"DROP-OUTPUT", "( -- )", "internal", "Forget all buffered output, which another process will write.",
     [](Machine& m) { m.files.dropOutput(); }},
    {"SYNC-FILE", "( fileid -- ior )", "boreal", "Wait until all that was written to a file is on the disk.",
     [](Machine& m) { m.push(onFile(m, m.pop(), "write to", std::mem_fn(&Stream::synchronise))); }},
    {"FILE-POSITION", "( fileid -- ud ior )", "file", "The offset of the next byte to read or write.",
     [](Machine& m) { pushOffset(m, "find the position in", &Stream::position); }},
    {"FILE-SIZE", "( fileid -- ud ior )", "file", "The size of a file in bytes.",
     [](Machine& m) { pushOffset(m, "find the size of", &Stream::size); }},
    {"REPOSITION-FILE", "( ud fileid -- ior )", "file", "Go to an offset in a file.",
     [](Machine& m) { useOffset(m, "move in", &Stream::seek); }},
    {"RESIZE-FILE", "( ud fileid -- ior )", "file", "Cut a file to ud bytes, or extend it with zeros.",
     [](Machine& m) { useOffset(m, "resize", &Stream::resize); }},
    {"DELETE-FILE", "( c-addr u -- ior )", "file", "Delete the file of this name.",
     [](Machine& m) {
       const Path path(m);
       m.push(iorUnless(m, systemCalls.unlink(path.forSystem()) == 0, "delete", path.name()));
     }},
    {"RENAME-FILE", "( c-addr1 u1 c-addr2 u2 -- ior )", "file-ext",
     "Give the file with the first name the second.", renameFile},
    {"FILE-STATUS", "( c-addr u -- fam ior )", "file-ext",
     "The widest access method that a file allows. The ior is 0 if it exists.", fileStatus},
    {"DESCRIPTOR>FILE", "( n c-addr u -- fileid ior )", "boreal",
     "Make a file of the system's descriptor n, with a name for messages. Closing it closes the descriptor.",
     adoptDescriptor},
    {"FILE>DESCRIPTOR", "( fileid -- n )", "boreal",
     "The system's descriptor of a file, or -1 if it has none.",
     [](Machine& m) { m.push(descriptorOf(m, m.pop())); }},
    {"AWAIT-DESCRIPTOR", "( n events milliseconds -- flag )", "internal",
     "Wait for one of poll's events on descriptor n. False if the time is up; a negative one has no end.",
     awaitEvents<false>},
    {"AWAIT-FILE", "( fileid events milliseconds -- flag )", "internal",
     "As AWAIT-DESCRIPTOR, for a file. Closing the file ends the wait.", awaitEvents<true>},
    {"ACCEPT-NOW", "( fileid -- n )", "internal",
     "Without a wait, the descriptor of a server's next connection, or else a C error number, negated.",
     [](Machine& m) {
       const int descriptor = acceptAtOnce(descriptorOf(m, m.pop()));
       m.push(descriptor < 0 ? -errno : descriptor);
     }},
    {"OPEN-PIPE", "( c-addr u fam -- fileid ior )", "gforth",
     "Start a shell command, to read its output (R/O) or write its input (W/O).", openPipe},
    {"CLOSE-PIPE", "( fileid -- status ior )", "gforth", "Close a pipe, and wait for its command to end.",
     closePipe},
    {"EXECUTE-PARSING-FILE", "( i*x fileid xt -- j*x )", "gforth",
     "Run xt with a file as its input, and close the file. REFILL reads the first line.", executeParsingFile},
    {"INFILE-ID", "( -- fileid )", "gforth", "The file that KEY and ACCEPT read from.",
     [](Machine& m) { m.push(keySource(m).id()); }},
    {"INFILE-ID!", "( fileid -- )", "internal", "Make KEY and ACCEPT read from this file.",
     [](Machine& m) { setKeySource(m, m.pop()); }},
    {"OUTFILE-ID", "( -- fileid )", "gforth", "The file that EMIT and TYPE write to.",
     [](Machine& m) { m.push(m.output().file()); }},
    {"OUTFILE-ID!", "( fileid -- )", "internal", "Make EMIT and TYPE write to this file.",
     [](Machine& m) { m.output().setFile(m.pop()); }},
};

} // namespace

constinit const Subject fileWords{fileTable, true};

} // namespace boreal
