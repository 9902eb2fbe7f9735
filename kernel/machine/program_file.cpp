#include "kernel/machine/program_file.hpp"

#include "kernel/host/calls.hpp"
#include "kernel/host/own_file.hpp"
#include "kernel/host/paths.hpp"
#include "kernel/host/process.hpp"
#include "kernel/host/stream.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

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

std::uint64_t checksumOf(std::string_view runtime, std::string_view image) {
  const std::size_t own = OwnFile::offsetOf(&stampInFile);
  std::uint64_t sum = 0;
  for (const std::string_view part : {runtime.substr(0, own), runtime.substr(own + sizeof sum), image})
    sum = XXH3_64bits_withSeed(part.data(), part.size(), sum);
  return sum;
}

/// The checksum in the stamp tells one saved program from another.
OwnFile openOwnFile() {
  return {std::as_bytes(std::span(&stampInFile, 1)), [](std::string_view bytes) {
            Stamp found;
            bytes.copy(reinterpret_cast<char*>(&found), sizeof found);
            return found.fileSize != 0 && found.checksum == ownStamp().checksum;
          }};
}

/// A file under a name of its own, which disappears unless it is renamed.
class Draft {
public:
  explicit Draft(const std::string& path) : path_(path) {
    for (int attempt = 0; !stream_ && (attempt == 0 || errno == EEXIST); ++attempt) {
      name_ = format("{}.boreal-{}-{}.part", folderOf(path), processId(), attempt);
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
  OwnFile file = openOwnFile();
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
  const OwnFile file = openOwnFile();
  if (file.size() == stamp.fileSize)
    bytes_ = file.map(stamp.imageOffset());
  if (bytes_.empty())
    return false;
  ImageReader image(bytes_.data(), file.descriptor(), stamp.imageOffset());
  reader(image);
  return true;
}

OwnImage::~OwnImage() { OwnFile::unmap(bytes_); }

void writeProgram(const std::string& path, const SavedMachine& machine, std::string_view image) {
  if (struct stat status{}; systemCalls.stat(forSystem(path), &status) == 0 && !S_ISREG(status.st_mode))
    fail(Throw::FileError, "cannot write {}: it is not an ordinary file", path);
  OwnFile own = openOwnFile();
  std::string runtime(
      own.text().substr(0, own.size() == ownStamp().fileSize ? ownStamp().runtimeSize : own.size()));
  const std::size_t place = OwnFile::offsetOf(&stampInFile);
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
