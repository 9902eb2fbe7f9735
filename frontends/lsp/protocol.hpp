// The messages of the Language Server Protocol that Boreal knows, to and from JSON.
#pragma once

#include "frontends/lsp/text.hpp"

#include <optional>

namespace boreal::lsp {

enum class Method : std::uint8_t {
  Ignored,
  Initialize,
  Shutdown,
  Exit,
  Cancel,
  Open,
  Change,
  Close,
  FilesChanged,
  Hover,
  Completion,
  Definition,
  References,
  Outline,
};

enum class ErrorCode : std::int32_t {
  None = 0,
  Parse = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  NotInitialized = -32002,
  Cancelled = -32800,
};

struct Edit {
  /// With none, the text replaces all.
  std::optional<Range> range;
  std::string text;
};

/// What the client says that it can show. Without a word from it, that is what the first protocol had.
struct Abilities {
  bool markdown = false;
  bool nestedSymbols = false;
  bool relatedInformation = false;
  bool constantCompletions = false;
};

struct Message {
  Method method = Method::Ignored;
  /// As JSON. Empty for a notification.
  std::string id;
  /// Why the message cannot be acted on.
  ErrorCode error = ErrorCode::None;
  std::string complaint;

  std::string uri;
  std::optional<std::int64_t> version;
  std::vector<Edit> edits;
  Point point;
  bool withDeclaration = true;
  /// The id of the request to cancel.
  std::string subject;
  Abilities abilities;
  /// The editor's process, or 0.
  int process = 0;
};

Message decode(std::string_view json);

struct Location {
  std::string uri;
  Range range;

  bool operator<(const Location& other) const {
    return std::tie(uri, range) < std::tie(other.uri, other.range);
  }
};

enum class Severity : std::uint8_t { Error = 1, Warning, Information };

struct Diagnostic {
  Range range;
  Severity severity;
  std::string message;
  /// The THROW code, or 0.
  std::int64_t code;
  std::vector<std::pair<Location, std::string>> related;
};

enum class Kind : std::uint8_t { Function, Keyword, Variable, Constant, Local };

struct Hover {
  Range range;
  std::string text;
  bool isMarkdown;
};

struct Completion {
  std::string label;
  std::string insertion;
  Range replaced;
  Kind kind;
  std::string detail;
  std::string help;
};

struct Symbol {
  std::string name;
  Kind kind;
  std::string detail;
  Range whole;
  Range nameRange;
};

// Each gives the body of one message.

std::string errorReply(const std::string& id, ErrorCode code, std::string_view complaint);
std::string emptyReply(const std::string& id);
std::string initializeReply(const std::string& id, std::string_view version);
std::string reply(const std::string& id, const std::optional<Hover>& hover);
std::string reply(const std::string& id, const std::vector<Completion>& completions, Abilities client);
std::string reply(const std::string& id, const std::vector<Location>& locations);
std::string reply(const std::string& id, const std::string& uri, const std::vector<Symbol>& symbols,
                  Abilities client);
std::string diagnosticsNotice(const std::string& uri, std::optional<std::int64_t> version,
                              const std::vector<Diagnostic>& diagnostics, Abilities client);
std::string logNotice(std::string_view complaint);

} // namespace boreal::lsp
