#include "kernel/input/source_files.hpp"

#include "kernel/base/text.hpp"
#include "kernel/input/line_reader.hpp"

namespace boreal {

std::uint16_t SourceFiles::add(SourceFile file) {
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
  if (std::FILE* stream = source.path.empty() ? nullptr : std::fopen(source.path.c_str(), "re")) {
    Files files(stdin, stdout, stderr);
    readAll(FileReader(files, files.add(stream, source.name)));
  }
  for (const auto& [number, text] : source.kept) {
    lines.resize(number);
    lines.back() = text;
  }
  return lines;
}

} // namespace boreal
