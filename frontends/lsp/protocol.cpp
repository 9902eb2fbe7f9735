// The JSON library is slow to compile, so no other file includes it.

#include "frontends/lsp/protocol.hpp"

#include "kernel/base/text.hpp"

// Streams would bring initialisers that run at every start.
#define JSON_NO_IO
#define JSON_HAS_FILESYSTEM 0
#define JSON_HAS_EXPERIMENTAL_FILESYSTEM 0
#define JSON_HAS_RANGES 0
#include <nlohmann/json.hpp>

#include <utility>

namespace boreal::lsp {
namespace {

using Json = nlohmann::json;

constexpr std::pair<std::string_view, Method> requests[] = {
    {"initialize", Method::Initialize},
    {"shutdown", Method::Shutdown},
    {"textDocument/hover", Method::Hover},
    {"textDocument/completion", Method::Completion},
    {"textDocument/definition", Method::Definition},
    {"textDocument/references", Method::References},
    {"textDocument/documentSymbol", Method::Outline},
};

constexpr std::pair<std::string_view, Method> notifications[] = {
    {"exit", Method::Exit},
    {"$/cancelRequest", Method::Cancel},
    {"textDocument/didOpen", Method::Open},
    {"textDocument/didChange", Method::Change},
    {"textDocument/didClose", Method::Close},
    {"textDocument/didSave", Method::FilesChanged},
    {"workspace/didChangeWatchedFiles", Method::FilesChanged},
};

constexpr int valueCompletion = 12;
constexpr int constantCompletion = 21;
/// The protocol's numbers, in the order of Kind.
constexpr int completionKinds[] = {3, 14, 6, constantCompletion, 6};
constexpr int symbolKinds[] = {12, 12, 13, 14, 13};

struct Refusal {
  ErrorCode code;
  std::string complaint;
};

/// Source files need not be UTF-8.
std::string textOf(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

/// Null if the member is missing or null.
const Json* optional(const Json& object, const char* name) {
  const auto found = object.find(name);
  return found == object.end() || found->is_null() ? nullptr : &*found;
}

const Json& member(const Json& object, const char* name, Json::value_t type) {
  const Json* found = optional(object, name);
  if (found == nullptr || found->type() != type)
    throw Refusal{ErrorCode::InvalidParams, format("the member '{}' is missing or of the wrong type", name)};
  return *found;
}

const Json& objectIn(const Json& object, const char* name) {
  return member(object, name, Json::value_t::object);
}

const std::string& stringIn(const Json& object, const char* name) {
  return member(object, name, Json::value_t::string).get_ref<const std::string&>();
}

Point pointIn(const Json& object, const char* name) {
  const auto count = [&point = objectIn(object, name)](const char* part) {
    const auto value = member(point, part, Json::value_t::number_unsigned).get<std::uint64_t>();
    return static_cast<std::uint32_t>(std::min<std::uint64_t>(value, INT32_MAX));
  };
  return {count("line"), count("character")};
}

/// Empty unless the object has an id of a type that the protocol allows.
std::string idIn(const Json& object) {
  const Json* id = optional(object, "id");
  return id != nullptr && (id->is_string() || id->is_number()) ? textOf(*id) : "";
}

/// The member that these names lead to, or null.
const Json& memberAt(const Json& object, std::initializer_list<const char*> names) {
  static const Json null;
  const Json* found = &object;
  for (const char* name : names)
    found = found == nullptr ? nullptr : optional(*found, name);
  return found == nullptr ? null : *found;
}

void readClient(const Json& parameters, Message& message) {
  const Json& offered = memberAt(parameters, {"capabilities", "textDocument"});
  const auto list = [](const Json& json) { return json.is_array() ? json : Json::array(); };
  const Json formats = list(memberAt(offered, {"hover", "contentFormat"}));
  const Json kinds = list(memberAt(offered, {"completion", "completionItemKind", "valueSet"}));
  message.abilities = {
      // The formats stand in the order in which the client prefers them.
      .markdown = std::find(formats.begin(), formats.end(), "markdown") <
                  std::find(formats.begin(), formats.end(), "plaintext"),
      .nestedSymbols = memberAt(offered, {"documentSymbol", "hierarchicalDocumentSymbolSupport"}) == true,
      .relatedInformation = memberAt(offered, {"publishDiagnostics", "relatedInformation"}) == true,
      .constantCompletions = std::count(kinds.begin(), kinds.end(), constantCompletion) != 0};
  if (const Json& process = memberAt(parameters, {"processId"}); process.is_number_integer())
    message.process = process.get<int>();
}

void readParameters(const Json& parameters, Message& message) {
  if (message.method == Method::Cancel) {
    message.subject = idIn(parameters);
    return;
  }
  const Json& document = objectIn(parameters, "textDocument");
  message.uri = stringIn(document, "uri");
  if (const Json* version = optional(document, "version"); version != nullptr && version->is_number_integer())
    message.version = version->get<std::int64_t>();
  if (message.method == Method::Open) {
    message.edits.push_back({std::nullopt, stringIn(document, "text")});
  } else if (message.method == Method::Change) {
    for (const Json& change : member(parameters, "contentChanges", Json::value_t::array)) {
      Edit& edit = message.edits.emplace_back(Edit{std::nullopt, stringIn(change, "text")});
      if (const Json* range = optional(change, "range"))
        edit.range = {pointIn(*range, "start"), pointIn(*range, "end")};
    }
  } else if (message.method != Method::Close && message.method != Method::Outline) {
    message.point = pointIn(parameters, "position");
  }
  if (const Json* context = optional(parameters, "context"))
    if (const Json* wanted = optional(*context, "includeDeclaration");
        wanted != nullptr && wanted->is_boolean())
      message.withDeclaration = wanted->get<bool>();
}

void read(const Json& json, Message& message) {
  // The server asks nothing, so it has no use for an answer.
  if (!json.contains("method") && (json.contains("result") || json.contains("error")))
    return;
  message.id = idIn(json);
  const Json* name = optional(json, "method");
  const Json* version = optional(json, "jsonrpc");
  if (name == nullptr || !name->is_string() || version == nullptr || !version->is_string() ||
      stringIn(json, "jsonrpc") != "2.0" || (json.contains("id") && message.id.empty())) {
    message.id = message.id.empty() ? "null" : message.id;
    throw Refusal{ErrorCode::InvalidRequest, "this is not a request or a notification of JSON-RPC 2.0"};
  }
  const auto lookUp = [&](const auto& table) {
    for (const auto& [known, method] : table)
      if (known == stringIn(json, "method"))
        message.method = method;
  };
  message.id.empty() ? lookUp(notifications) : lookUp(requests);
  if (message.method == Method::Ignored && !message.id.empty())
    throw Refusal{ErrorCode::MethodNotFound, format("there is no request {}", stringIn(json, "method"))};
  if (message.method == Method::Initialize)
    readClient(memberAt(json, {"params"}), message);
  if (message.method >= Method::Cancel && message.method != Method::FilesChanged)
    readParameters(objectIn(json, "params"), message);
}

Json jsonOf(const Range& range) {
  Json json;
  for (const auto& [name, point] : {std::pair{"start", range.start}, {"end", range.end}}) {
    json[name]["line"] = point.line;
    json[name]["character"] = point.character;
  }
  return json;
}

Json jsonOf(const Location& location) {
  Json json;
  json["uri"] = location.uri;
  json["range"] = jsonOf(location.range);
  return json;
}

Json jsonOf(const Diagnostic& diagnostic) {
  Json json;
  json["range"] = jsonOf(diagnostic.range);
  json["severity"] = static_cast<int>(diagnostic.severity);
  json["source"] = "boreal";
  json["message"] = diagnostic.message;
  // The protocol's integers have 32 bits.
  if (diagnostic.code != 0 && diagnostic.code == static_cast<std::int32_t>(diagnostic.code))
    json["code"] = diagnostic.code;
  for (const auto& [location, text] : diagnostic.related) {
    Json& related = json["relatedInformation"].emplace_back();
    related["location"] = jsonOf(location);
    related["message"] = text;
  }
  return json;
}

/// With what is related to it as further lines of its message.
Diagnostic flattened(Diagnostic diagnostic) {
  for (const auto& [place, text] : std::exchange(diagnostic.related, {})) {
    const std::string path = pathOfUri(place.uri);
    diagnostic.message += format("\n{}:{}: {}", path.empty() ? place.uri : path.substr(path.rfind('/') + 1),
                                 place.range.start.line + 1, text);
  }
  return diagnostic;
}

Json jsonOf(const Completion& completion) {
  Json json;
  json["label"] = completion.label;
  json["kind"] = completionKinds[static_cast<std::size_t>(completion.kind)];
  json["detail"] = completion.detail;
  json["documentation"] = completion.help;
  json["filterText"] = completion.insertion;
  json["textEdit"]["newText"] = completion.insertion;
  json["textEdit"]["range"] = jsonOf(completion.replaced);
  return json;
}

Json jsonOf(const Symbol& symbol) {
  Json json;
  json["name"] = symbol.name;
  json["kind"] = symbolKinds[static_cast<std::size_t>(symbol.kind)];
  json["detail"] = symbol.detail;
  json["range"] = jsonOf(symbol.whole);
  json["selectionRange"] = jsonOf(symbol.nameRange);
  return json;
}

template <class T>
Json jsonOf(const std::vector<T>& items) {
  Json json(Json::value_t::array);
  for (const T& item : items)
    json.push_back(jsonOf(item));
  return json;
}

std::string answer(const std::string& id, const Json& content, std::string_view name = "result") {
  return format(R"({{"jsonrpc":"2.0","id":{},"{}":{}}})", id, name, textOf(content));
}

std::string notice(std::string_view method, const Json& parameters) {
  return format(R"({{"jsonrpc":"2.0","method":"{}","params":{}}})", method, textOf(parameters));
}

Json parse(std::string_view text) { return Json::parse(text, nullptr, false); }

} // namespace

Message decode(std::string_view json) {
  Message message;
  try {
    const Json parsed = parse(wellFormed(json));
    if (parsed.is_discarded()) {
      message.id = "null";
      throw Refusal{ErrorCode::Parse, "the message is not JSON"};
    }
    read(parsed, message);
  } catch (Refusal& refusal) {
    // A document's text is no longer known after a change that could not be read.
    message.method = message.method == Method::Change ? Method::Change : Method::Ignored;
    message.error = refusal.code;
    message.complaint = std::move(refusal.complaint);
  }
  return message;
}

std::string errorReply(const std::string& id, ErrorCode code, std::string_view complaint) {
  Json error;
  error["code"] = static_cast<int>(code);
  error["message"] = std::string(complaint);
  return answer(id, error, "error");
}

std::string emptyReply(const std::string& id) { return answer(id, Json()); }

std::string initializeReply(const std::string& id, std::string_view version) {
  Json result = parse(R"({
    "serverInfo": {"name": "boreal"},
    "capabilities": {
      "textDocumentSync": {"openClose": true, "change": 2, "save": {"includeText": false}},
      "hoverProvider": true,
      "completionProvider": {},
      "definitionProvider": true,
      "referencesProvider": true,
      "documentSymbolProvider": true
    }
  })");
  result["serverInfo"]["version"] = std::string(version);
  return answer(id, result);
}

std::string reply(const std::string& id, const std::optional<Hover>& hover) {
  Json result;
  if (hover) {
    result["range"] = jsonOf(hover->range);
    result["contents"]["kind"] = hover->isMarkdown ? "markdown" : "plaintext";
    result["contents"]["value"] = hover->text;
  }
  return answer(id, result);
}

std::string reply(const std::string& id, const std::vector<Completion>& completions, Abilities client) {
  Json result;
  result["isIncomplete"] = false;
  result["items"] = jsonOf(completions);
  for (Json& item : result["items"])
    if (item["kind"] == constantCompletion && !client.constantCompletions)
      item["kind"] = valueCompletion;
  return answer(id, result);
}

std::string reply(const std::string& id, const std::vector<Location>& locations) {
  return answer(id, jsonOf(locations));
}

std::string reply(const std::string& id, const std::string& uri, const std::vector<Symbol>& symbols,
                  Abilities client) {
  if (client.nestedSymbols)
    return answer(id, jsonOf(symbols));
  Json flat = Json::array();
  for (const Symbol& symbol : symbols) {
    Json& item = flat.emplace_back();
    item["name"] = symbol.name;
    item["kind"] = symbolKinds[static_cast<std::size_t>(symbol.kind)];
    item["location"] = jsonOf(Location{uri, symbol.whole});
  }
  return answer(id, flat);
}

std::string diagnosticsNotice(const std::string& uri, std::optional<std::int64_t> version,
                              const std::vector<Diagnostic>& diagnostics, Abilities client) {
  Json parameters;
  parameters["uri"] = uri;
  if (version)
    parameters["version"] = *version;
  parameters["diagnostics"] = Json::array();
  for (const Diagnostic& diagnostic : diagnostics)
    parameters["diagnostics"].push_back(
        jsonOf(client.relatedInformation ? diagnostic : flattened(diagnostic)));
  return notice("textDocument/publishDiagnostics", parameters);
}

std::string logNotice(std::string_view complaint) {
  Json parameters;
  parameters["type"] = static_cast<int>(Severity::Error);
  parameters["message"] = std::string(complaint);
  return notice("window/logMessage", parameters);
}

} // namespace boreal::lsp
