// What the analysis of one document tells the server.
#pragma once

#include "frontends/lsp/protocol.hpp"
#include "kernel/base/types.hpp"

namespace boreal::lsp {

/// Where a token starts.
struct Place : Position {
  Place() = default;
  Place(Position position) : Position(position) {}

  void fields(auto& visit) { visit(line, column, file); }
};

struct Remark {
  Place place;
  std::string text;

  void fields(auto& visit) { visit(place, text); }
};

struct Problem {
  /// Always in the document itself.
  Place place;
  Severity severity = Severity::Error;
  std::string message;
  Cell code = 0;
  std::vector<Remark> remarks;

  void fields(auto& visit) { visit(place, severity, message, code, remarks); }
};

/// A word or a local.
struct Entry {
  std::string name;
  Kind kind = Kind::Function;
  /// Its name, and the first and last token of its definition. For a local, the last that can see it.
  Place place;
  Place first;
  Place last;
  /// The search order finds it at the end of the document.
  bool visible = false;
  std::string stack;
  std::string inferred;
  std::string help;
  /// Where it comes from, as a sentence.
  std::string origin;

  void fields(auto& visit) { visit(name, kind, place, first, last, visible, stack, inferred, help, origin); }
};

struct Use {
  Place place;
  std::uint32_t entry = 0;

  void fields(auto& visit) { visit(place, entry); }
};

/// Comes in parts, each of which adds to the lists.
struct Findings {
  enum class Stage : std::uint8_t { Loading, Loaded, Complete };

  Stage stage = Stage::Loading;
  /// Some code was stopped for taking too long.
  bool slow = false;
  /// By the numbers in places: a real path, or the name of a built-in file or of a document that is no file.
  std::vector<std::string> files;
  std::vector<Problem> problems;
  std::vector<Entry> entries;
  std::vector<Use> uses;

  void fields(auto& visit) { visit(stage, slow, files, problems, entries, uses); }
};

/// The first byte of a message from the analysis says what follows it.
inline constexpr char findingsFollow = 'F';
inline constexpr char pathFollows = 'P';

} // namespace boreal::lsp
