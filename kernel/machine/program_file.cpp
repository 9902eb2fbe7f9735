#include "kernel/machine/program_file.hpp"

#include "kernel/host/calls.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/stream.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <fcntl.h>
#include <link.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstring>

namespace boreal {
namespace {

/// A multiple of every page size.
constexpr std::size_t imageAlignment = 64 * kibi;

struct Stamp {
  /// Of all bytes of the file but its own.
  std::uint64_t checksum = 0;
  std::size_t runtimeSize = 0;
  /// 0 if there is no image.
  std::size_t fileSize = 0;
  SavedMachine machine;

  [[nodiscard]] std::size_t imageOffset() const { return roundUp(runtimeSize, imageAlignment); }
};

/// Lies in the file, where writeProgram() overwrites it, so the compiler must not know its value.
[[gnu::section(".data")]] constinit Stamp stampInFile;

const Stamp& ownStamp() {
  const Stamp* stamp = &stampInFile;
  asm volatile("" : "+r"(stamp) : : "memory");
  return *stamp;
}

std::size_t offsetOfStamp() {
  std::size_t offset = 0;
  const auto search = [](dl_phdr_info* program, std::size_t /*size*/, void* result) {
    const auto address = static_cast<UCell>(toCell(&stampInFile)) - program->dlpi_addr;
    for (const auto& segment : std::span(program->dlpi_phdr, program->dlpi_phnum))
      if (segment.p_type == PT_LOAD && address - segment.p_vaddr < segment.p_filesz)
        *static_cast<std::size_t*>(result) = segment.p_offset + address - segment.p_vaddr;
    return 1;
  };
  dl_iterate_phdr(search, &offset);
  return offset;
}

std::uint64_t checksumOf(std::string_view runtime, std::string_view image) {
  const std::size_t own = offsetOfStamp();
  std::uint64_t sum = 0;
  for (const std::string_view part : {runtime.substr(0, own), runtime.substr(own + sizeof sum), image})
    sum = XXH3_64bits_withSeed(part.data(), part.size(), sum);
  return sum;
}

/// The file that is running, whatever has become of its name.
class OwnFile {
public:
  /// The name is tried first: /proc is slow to open, and may be absent.
  OwnFile() : descriptor_(systemCalls.open(name(), O_RDONLY | O_CLOEXEC | O_NONBLOCK, 0)) {
    if (!hasOwnStamp())
      if (const int own = systemCalls.open("/proc/self/exe", O_RDONLY | O_CLOEXEC, 0); own >= 0)
        systemCalls.close(std::exchange(descriptor_, own));
    if (struct stat status{}; systemCalls.fstat(descriptor_, &status) == 0)
      size_ = static_cast<std::size_t>(status.st_size);
  }
  OwnFile(const OwnFile&) = delete;
  OwnFile& operator=(const OwnFile&) = delete;
  ~OwnFile() {
    if (!text_.empty())
      munmap(const_cast<char*>(text_.data()), text_.size());
    systemCalls.close(descriptor_);
  }

  static const char* name() { return toPointer<const char>(static_cast<Cell>(getauxval(AT_EXECFN))); }
  [[nodiscard]] int descriptor() const { return descriptor_; }
  [[nodiscard]] std::size_t size() const { return size_; }

  /// From the offset to the end. Null if that fails.
  [[nodiscard]] char* map(std::size_t offset, int access, int flags) const {
    void* const bytes =
        mmap(nullptr, size_ - offset, access, MAP_PRIVATE | flags, descriptor_, static_cast<off_t>(offset));
    return bytes == MAP_FAILED ? nullptr : static_cast<char*>(bytes);
  }
  std::string_view text() {
    const char* const bytes = map(0, PROT_READ, MAP_POPULATE);
    if (bytes == nullptr)
      fail(Throw::FileError, "cannot read the program's own file, {}", name());
    return text_ = {bytes, size_};
  }

private:
  /// The checksum in it tells one saved program from another.
  [[nodiscard]] bool hasOwnStamp() const {
    Stamp found;
    return pread(descriptor_, &found, sizeof found, static_cast<off_t>(offsetOfStamp())) == sizeof found &&
           found.fileSize != 0 && found.checksum == ownStamp().checksum;
  }

  int descriptor_;
  std::size_t size_ = 0;
  std::string_view text_;
};

/// A file under a name of its own, which disappears unless it is renamed.
class Draft {
public:
  explicit Draft(const std::string& path) : path_(path) {
    for (int attempt = 0; !stream_ && (attempt == 0 || errno == EEXIST); ++attempt) {
      name_ = format("{}.boreal-{}-{}.part", folderOf(path), getpid(), attempt);
      stream_ = Stream::open(name_, O_WRONLY | O_CREAT | O_EXCL, 0777);
    }
    require(stream_ ? 0 : errno);
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (!name_.empty())
      systemCalls.unlink(name_.c_str());
  }

  void write(std::string_view text) { require(stream_->write(text)); }
  void publish() {
    require(stream_->synchronise());
    require(stream_->close());
    require(systemCalls.rename(name_.c_str(), forSystem(path_)) == 0 ? 0 : errno);
    name_.clear();
  }

private:
  void require(int error) const {
    if (error != 0)
      fail(static_cast<Throw>(iorOf(error)), "cannot write {}: {}", path_, std::strerror(error));
  }

  std::string path_;
  std::string name_;
  std::shared_ptr<Stream> stream_;
};

} // namespace

std::optional<SavedMachine> ownSavedMachine() {
  const Stamp& stamp = ownStamp();
  if (stamp.fileSize == 0)
    return std::nullopt;
  // Boreal itself is spared the time, as any installed program is.
  if (stamp.machine.plain)
    return stamp.machine;
  OwnFile file;
  const std::string_view text = file.text();
  if (text.size() < stamp.fileSize)
    fail(Throw::FileError, "{} is cut short, or has been stripped: it has {} of its {} bytes",
         OwnFile::name(), text.size(), stamp.fileSize);
  if (text.size() != stamp.fileSize || stamp.imageOffset() > text.size() ||
      checksumOf(text.substr(0, stamp.imageOffset()), text.substr(stamp.imageOffset())) != stamp.checksum)
    fail(Throw::FileError, "{} is damaged: its checksum is wrong", OwnFile::name());
  return stamp.machine;
}

bool OwnImage::read(const std::function<void(ImageReader&)>& reader) {
  const Stamp& stamp = ownStamp();
  const OwnFile file;
  size_ = stamp.fileSize - stamp.imageOffset();
  begin_ = file.size() == stamp.fileSize ? file.map(stamp.imageOffset(), PROT_READ | PROT_WRITE, 0) : nullptr;
  if (begin_ == nullptr)
    return false;
  ImageReader image(begin_, file.descriptor(), stamp.imageOffset());
  reader(image);
  return true;
}

OwnImage::~OwnImage() {
  if (begin_ != nullptr)
    munmap(begin_, size_);
}

void writeProgram(const std::string& path, const SavedMachine& machine, std::string_view image) {
  if (struct stat status{}; systemCalls.stat(forSystem(path), &status) == 0 && !S_ISREG(status.st_mode))
    fail(Throw::FileError, "cannot write {}: it is not an ordinary file", path);
  OwnFile own;
  std::string runtime(
      own.text().substr(0, own.size() == ownStamp().fileSize ? ownStamp().runtimeSize : own.size()));
  const std::size_t place = offsetOfStamp();
  if (place == 0 || place + sizeof(Stamp) > runtime.size() ||
      runtime.compare(place, sizeof(Stamp), reinterpret_cast<const char*>(&ownStamp()), sizeof(Stamp)) != 0)
    fail(Throw::Unsupported, "cannot write {}: only the program boreal can be saved", path);
  Stamp stamp{0, runtime.size(), 0, machine};
  stamp.fileSize = stamp.imageOffset() + image.size();
  runtime.resize(stamp.imageOffset());
  std::memcpy(runtime.data() + place, &stamp, sizeof stamp);
  stamp.checksum = checksumOf(runtime, image);
  std::memcpy(runtime.data() + place, &stamp.checksum, sizeof stamp.checksum);
  Draft draft(path);
  draft.write(runtime);
  draft.write(image);
  draft.publish();
}

} // namespace boreal
