// How EXPLAIN and the checker see the compiler at work. With no observer, nothing here runs.
#pragma once

#include "kernel/code/code_space.hpp"

namespace boreal {

struct Lowered;

class Observer {
public:
  virtual ~Observer() = default;

  /// The outer loop is about to hand a token to the parser, and has done so.
  virtual void beforeToken(std::string_view /*token*/) {}
  virtual void afterToken() {}

  /// The steps of the semicolon, for each part of a definition.
  virtual void inferred(Xt /*word*/, const Code& /*code*/, const Summary& /*summary*/) {}
  virtual void optimised(const Code& /*before*/, const Code& /*after*/) {}
  virtual void copied(const Lowered& /*lowered*/, CodeAddress /*base*/) {}
  virtual void relocated(std::size_t /*cell*/, Cell /*relative*/, CodeAddress /*base*/) {}
  virtual void linked(Xt /*word*/) {}
};

} // namespace boreal
