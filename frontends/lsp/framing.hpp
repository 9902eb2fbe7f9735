// Cuts the bytes from the editor into messages, each a header with its length and then a body.
#pragma once

#include "frontends/lsp/protocol.hpp"

namespace boreal::lsp {

class Framing {
public:
  void add(std::string_view bytes);
  /// The next message, if all of it has come. A broken header gives a message that is an error.
  std::optional<Message> next();

private:
  /// Passes over so many bytes, and gives the error.
  std::optional<Message> giveUp(std::size_t bytes);

  std::string bytes_;
  std::size_t taken_ = 0;
  /// After a broken header, the length of the body is not known. The next header must be searched for.
  bool lost_ = false;
};

std::string framed(std::string_view body);

} // namespace boreal::lsp
