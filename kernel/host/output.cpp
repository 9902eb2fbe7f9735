#include "kernel/host/output.hpp"

#include "kernel/base/error.hpp"

#include <cstring>

namespace boreal {

void Output::setFile(Cell id) {
  std::shared_ptr<Stream> stream = files_.find(id);
  stream_ = stream ? std::move(stream) : std::make_shared<Stream>(-1, "", 0);
  file_ = id;
  room_ = &stream_->room();
  stream_->column();
}

void Output::check(const Stream& stream, int error) {
  if (!stream.isOpen()) {
    setFile(Files::standardOutput);
    fail(Throw::CharacterIo, "the output file is not open");
  }
  if (error != 0)
    fail(Throw::CharacterIo, "cannot write to {}: {}", stream.name(),
         stream.writes() ? std::strerror(error) : "it is open only for reading");
}

void Output::writeSlowly(std::string_view text) {
  const std::shared_ptr<Stream> stream = stream_;
  check(*stream, stream->write(text));
}

void Output::flush() {
  const std::shared_ptr<Stream> stream = stream_;
  check(*stream, stream->settle());
}

Diversion::Diversion(Output& output, Files& files, std::shared_ptr<Stream> stream)
    : output_(output), files_(files), outerFile_(output.file()), file_(files.add(std::move(stream))) {
  output.setFile(file_);
}

Diversion::~Diversion() {
  try {
    output_.setFile(outerFile_);
    files_.close(file_);
  } catch (...) { // Whoever wants to hear of an error has flushed the stream.
  }
}

} // namespace boreal
