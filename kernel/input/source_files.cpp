#include "kernel/input/source_files.hpp"

#include "kernel/base/error.hpp"
#include "kernel/host/calls.hpp"
#include "kernel/input/line_reader.hpp"

#include <utility>

namespace boreal {

std::uint16_t SourceFiles::add(SourceFile file) {
  cachedFile_ = 0;
  if (const auto known = byPath_.find(file.path); known != byPath_.end())
    return known->second;
  if (files_.size() > UINT16_MAX) {
    files_.back() = std::move(file);
    return UINT16_MAX;
  }
  const auto number = static_cast<std::uint16_t>(files_.size());
  if (!file.path.empty())
    byPath_.emplace(file.path, number);
  files_.push_back(std::move(file));
  return number;
}

std::string SourceFiles::describe(Position position) const {
  if (position.file >= files_.size() || position.line == 0)
    return files_.front().name;
  return format("{}:{}:{}", files_[position.file].name, position.line, position.column);
}

std::vector<std::string> SourceFiles::lines(std::uint16_t file) const {
  const SourceFile& source = files_[file];
  std::vector<std::string> lines;
  const auto readAll = [&](LineReader&& reader) {
    while (const auto line = reader.next(mebi))
      lines.emplace_back(*line);
  };
  readAll(TextReader(source.embedded));
  // A pipe or a device would not give its text again, and might never answer.
  struct stat status {};
  const bool regular = systemCalls.stat(source.path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
  if (const std::shared_ptr<Stream> stream = regular ? Stream::open(source.path, O_RDONLY) : nullptr) {
    try {
      readAll(FileReader(stream));
    } catch (const ForthError&) {
      lines.clear();
    }
  }
  for (const auto& [number, text] : source.kept) {
    lines.resize(std::max<std::size_t>(lines.size(), number));
    lines[number - 1] = text;
  }
  return lines;
}

std::string_view SourceFiles::line(Position position) const {
  if (position.file == 0 || position.file >= files_.size() || position.line == 0)
    return {};
  if (const auto& kept = files_[position.file].kept; !kept.empty()) {
    const auto found = kept.find(position.line);
    return found == kept.end() ? std::string_view() : found->second;
  }
  if (std::exchange(cachedFile_, position.file) != position.file)
    cachedLines_ = lines(position.file);
  return position.line <= cachedLines_.size() ? cachedLines_[position.line - 1] : std::string_view();
}

void SourceFiles::save(ImageWriter& image) const {
  image.value(files_.size());
  for (const SourceFile& file : std::span(files_).subspan(1)) {
    image.text(file.name);
    image.text(file.path);
    image.array<char>(file.embedded);
    image.value(file.kept.size());
    for (const auto& [number, text] : file.kept) {
      image.value(number);
      image.text(text);
    }
  }
}

void SourceFiles::restore(ImageReader& image) {
  const auto count = image.value<std::size_t>();
  files_.resize(1);
  files_.reserve(count + 8);
  while (files_.size() < count) {
    SourceFile file{std::string(image.text()), std::string(image.text()), {}, {}};
    const std::span<char> embedded = image.array<char>();
    file.embedded = {embedded.data(), embedded.size()};
    for (auto lines = image.value<std::size_t>(); lines > 0; --lines) {
      const auto number = image.value<std::uint32_t>();
      file.kept.emplace(number, image.text());
    }
    add(std::move(file));
  }
}

} // namespace boreal
