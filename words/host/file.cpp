// The File-Access word set, and pipes.

#include "words/host/system_calls.hpp"
#include "words/host/words.hpp"

#include <fcntl.h>
#include <stdio_ext.h>
#include <sys/stat.h>
#include <unistd.h>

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

/// Runs a system call on the file whose id is given. It returns false, with errno set, if it fails.
template <class Call>
Cell onFile(Machine& m, Cell id, std::string_view action, Call call) {
  File* file = m.files.find(id);
  if (file == nullptr)
    return notAFile(m, action, id);
  if (call(*file))
    return 0;
  const int reason = errno;
  std::clearerr(file->stream());
  if (reason == EBADF && (__freadable(file->stream()) == 0) != (__fwritable(file->stream()) == 0))
    return failure(m, reason, action, file->name(),
                   __freadable(file->stream()) != 0 ? "it is open only for reading"
                                                    : "it is open only for writing");
  return failure(m, reason, action, file->name());
}

bool refuse(int errorNumber) {
  errno = errorNumber;
  return false;
}

bool writeOut(const File& file) { return __fpending(file.stream()) == 0 || std::fflush(file.stream()) == 0; }

/// A question must be seen before its answer is awaited.
void prepareToRead(Machine& m, Cell id) {
  if (id != Files::standardInput)
    return;
  if (m.console().mayWait())
    m.output().flush();
  m.console().release();
}

std::FILE* openStream(const Path& path, Cell method, int creation) {
  const Cell access = method & accessBits;
  const int flags = access == readOnly ? O_RDONLY : access == readWrite ? O_RDWR : O_WRONLY;
  const int descriptor =
      open(path.forSystem(), flags | creation | O_CLOEXEC, static_cast<mode_t>(0666 ^ method >> 4));
  if (descriptor < 0)
    return nullptr;
  std::FILE* stream = fdopen(descriptor, access == readOnly ? "r" : access == readWrite ? "r+" : "w");
  if (stream == nullptr)
    close(descriptor);
  return stream;
}

template <int creation>
void openFile(Machine& m) {
  const Cell method = m.pop();
  const Path path(m);
  if ((method & accessBits) > writeOnly || method >> 4 >> 9 != 0) {
    m.push(0);
    return m.push(failure(m, EINVAL, "open", path.name(), "the access method is not R/O, W/O or R/W"));
  }
  std::FILE* stream = openStream(path, method, creation);
  const Cell ior = iorUnless(m, stream != nullptr, creation == 0 ? "open" : "create", path.name());
  m.push(stream == nullptr ? 0 : m.files.add(stream, path.name()));
  m.push(ior);
}

void closeFile(Machine& m) {
  const Cell id = m.pop();
  const File* file = m.files.find(id);
  if (file == nullptr)
    return m.push(notAFile(m, "close", id));
  const std::string name = file->name();
  const Cell ior = m.files.close(id);
  m.push(ior == 0 ? 0 : failure(m, static_cast<int>(iorOf(0) - ior), "close", name));
}

void readFile(Machine& m) {
  const Cell id = m.pop();
  const std::span<char> buffer = m.popBuffer();
  prepareToRead(m, id);
  std::size_t count = 0;
  const Cell ior = onFile(m, id, "read", [&](File& file) {
    std::FILE* stream = file.forReading();
    clearerr_unlocked(stream);
    count = fread_unlocked(buffer.data(), 1, buffer.size(), stream);
    return ferror_unlocked(stream) == 0;
  });
  m.pushSize(count);
  m.push(ior);
}

void readLine(Machine& m) {
  const Cell id = m.pop();
  const std::span<char> buffer = m.popBuffer();
  prepareToRead(m, id);
  File::Line line;
  const Cell ior = onFile(m, id, "read", [&](File& file) {
    line = file.readLine(buffer.data(), buffer.size());
    return line.error == 0 || refuse(line.error);
  });
  m.pushSize(line.length);
  m.pushFlag(ior == 0 && (line.length != 0 || !line.atEnd));
  m.push(ior);
}

Cell write(Machine& m, Cell id, std::string_view text) {
  // Where both outputs go to one place, they keep their order.
  if (id == Files::standardError)
    std::fflush(m.options.out);
  return onFile(m, id, "write to", [text](File& file) {
    return fwrite_unlocked(text.data(), 1, text.size(), file.forWriting()) == text.size();
  });
}

void readKey(Machine& m) {
  const Cell id = m.pop();
  if (id == Files::standardInput) {
    m.output().flush();
    return m.push(m.console().key());
  }
  int byte = EOF;
  if (onFile(m, id, "read", [&](File& file) {
        clearerr_unlocked(file.forReading());
        byte = getc_unlocked(file.stream());
        return ferror_unlocked(file.stream()) == 0;
      }) != 0)
    throw ForthError(m.engine.lastError());
  m.push(byte);
}

/// For a word that asks a file for an offset, which is negative if there is none.
template <class Query>
void pushOffset(Machine& m, std::string_view action, Query query) {
  off_t offset = 0;
  const Cell ior = onFile(m, m.pop(), action, [&](File& file) { return (offset = query(file)) >= 0; });
  m.pushDouble(ior == 0 ? static_cast<UCell>(offset) : 0);
  m.push(ior);
}

template <class Call>
void useOffset(Machine& m, std::string_view action, Call call) {
  const Cell id = m.pop();
  const UDoubleCell offset = m.popDouble();
  m.push(onFile(m, id, action, [&](File& file) {
    return offset > INT64_MAX ? refuse(EINVAL) : call(file, static_cast<off_t>(offset));
  }));
}

off_t sizeOf(File& file) {
  struct stat status {};
  return writeOut(file) && fstat(fileno(file.stream()), &status) == 0 ? status.st_size : -1;
}

/// The flush also drops what has been read ahead, which may no longer be in the file.
bool resize(File& file, off_t size) {
  return std::fflush(file.stream()) == 0 && ftruncate(fileno(file.stream()), size) == 0;
}

/// A device or a pipe has no disk to wait for.
bool synchronise(File& file) {
  return writeOut(file) && (fsync(fileno(file.stream())) == 0 || errno == EINVAL);
}

void fileStatus(Machine& m) {
  const Path path(m);
  const auto permits = [&path](int mode) { return access(path.forSystem(), mode) == 0; };
  const Cell ior = iorUnless(m, permits(F_OK), "find", path.name());
  m.push(!permits(W_OK) ? readOnly : permits(R_OK) ? readWrite : writeOnly);
  m.push(ior);
}

void renameFile(Machine& m) {
  const Path to(m);
  const Path from(m);
  const std::string names = format("{} to {}", from.name(), to.name());
  m.push(iorUnless(m, std::rename(from.forSystem(), to.forSystem()) == 0, "rename", names));
}

void openPipe(Machine& m) {
  const Cell access = m.pop() & accessBits;
  const std::string command(m.popText());
  prepareForCommand(m);
  errno = EINVAL;
  const bool usable = (access == readOnly || access == writeOnly) && command.find('\0') == std::string::npos;
  std::FILE* stream = usable ? popen(command.c_str(), access == readOnly ? "re" : "we") : nullptr;
  const Cell ior = iorUnless(m, stream != nullptr, "open a pipe for", command);
  m.push(stream == nullptr ? 0 : m.files.add(stream, format("the pipe of {}", command), pclose));
  m.push(ior);
}

void closePipe(Machine& m) {
  const Cell id = m.pop();
  File* file = m.files.find(id);
  int status = 0;
  Cell ior = 0;
  if (file == nullptr) {
    ior = notAFile(m, "close", id);
  } else if (id > Files::standardError) {
    status = file->close();
    const int reason = errno;
    const std::string name = file->name();
    m.files.close(id);
    ior = status == EOF ? failure(m, reason, "close", name) : 0;
  }
  m.push(commandStatus(m) = status);
  m.push(ior);
}

void executeParsingFile(Machine& m) {
  const Xt word = m.popWord();
  const Cell id = m.pop();
  const File* file = m.files.find(id);
  if (file == nullptr)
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

constexpr HostWord words[] = {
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
    {"CLOSE-FILE", "( fileid -- ior )", "file", "Close a file.", closeFile},
    {"READ-FILE", "( c-addr u1 fileid -- u2 ior )", "file",
     "Read u1 bytes into a buffer. Fewer come only at the end of the file.", readFile},
    {"READ-LINE", "( c-addr u1 fileid -- u2 flag ior )", "file",
     "Read at most u1 bytes, up to LF, CRLF or CR. The flag is false at the end of the file.", readLine},
    {"WRITE-FILE", "( c-addr u fileid -- ior )", "file", "Write a string to a file.",
     [](Machine& m) {
       const Cell id = m.pop();
       m.push(write(m, id, m.popText()));
     }},
    {"EMIT-FILE", "( char fileid -- ior )", "gforth", "Write one byte to a file.",
     [](Machine& m) {
       const Cell id = m.pop();
       const auto byte = static_cast<char>(m.pop());
       m.push(write(m, id, {&byte, 1}));
     }},
    {"KEY-FILE", "( fileid -- char )", "gforth", "Read one byte from a file. -1 at its end.", readKey},
    {"KEY?-FILE", "( fileid -- flag )", "gforth", "True if a byte is waiting for KEY-FILE.",
     [](Machine& m) {
       const Cell id = m.pop();
       m.pushFlag(id == Files::standardInput ? m.console().keyReady() : Console(m.files, id).keyReady());
     }},
    {"FILE-EOF?", "( fileid -- flag )", "gforth", "True if the last read met the end of the file.",
     [](Machine& m) {
       const File* file = m.files.find(m.pop());
       m.pushFlag(file == nullptr || std::feof(file->stream()) != 0);
     }},
    {"FLUSH-FILE", "( fileid -- ior )", "file-ext", "Hand a file's buffered output to the system.",
     [](Machine& m) { m.push(onFile(m, m.pop(), "write to", writeOut)); }},
    {"SYNC-FILE", "( fileid -- ior )", "boreal", "Wait until all that was written to a file is on the disk.",
     [](Machine& m) { m.push(onFile(m, m.pop(), "write to", synchronise)); }},
    {"FILE-POSITION", "( fileid -- ud ior )", "file", "The offset of the next byte to read or write.",
     [](Machine& m) {
       pushOffset(m, "find the position in", [](File& file) { return ftello(file.stream()); });
     }},
    {"FILE-SIZE", "( fileid -- ud ior )", "file", "The size of a file in bytes.",
     [](Machine& m) { pushOffset(m, "find the size of", sizeOf); }},
    {"REPOSITION-FILE", "( ud fileid -- ior )", "file", "Go to an offset in a file.",
     [](Machine& m) {
       useOffset(m, "move in", [](File& file, off_t to) { return fseeko(file.stream(), to, SEEK_SET) == 0; });
     }},
    {"RESIZE-FILE", "( ud fileid -- ior )", "file", "Cut a file to ud bytes, or extend it with zeros.",
     [](Machine& m) { useOffset(m, "resize", resize); }},
    {"DELETE-FILE", "( c-addr u -- ior )", "file", "Delete the file of this name.",
     [](Machine& m) {
       const Path path(m);
       m.push(iorUnless(m, unlink(path.forSystem()) == 0, "delete", path.name()));
     }},
    {"RENAME-FILE", "( c-addr1 u1 c-addr2 u2 -- ior )", "file-ext",
     "Give the file with the first name the second.", renameFile},
    {"FILE-STATUS", "( c-addr u -- fam ior )", "file-ext",
     "The widest access method that a file allows. The ior is 0 if it exists.", fileStatus},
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
     [](Machine& m) { m.push(m.output().file); }},
    {"OUTFILE-ID!", "( fileid -- )", "internal", "Make EMIT and TYPE write to this file.",
     [](Machine& m) { m.output().file = m.pop(); }},
};

} // namespace

Subject fileWords() { return {words, true}; }

} // namespace boreal
