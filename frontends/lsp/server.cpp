#include "frontends/lsp/server.hpp"

#include "frontends/lsp/filter.hpp"
#include "frontends/lsp/framing.hpp"
#include "frontends/lsp/queries.hpp"
#include "kernel/base/error.hpp"
#include "kernel/host/stream.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <list>

namespace boreal::lsp {
namespace {

constexpr std::size_t mostAnalyses = 4;
constexpr Cell millisecondsBetweenLooks = 1000;

bool isAlive(int process) { return process > 0 && (kill(process, 0) == 0 || errno != ESRCH); }

bool isQuestion(Method method) { return method >= Method::Hover; }

class Server {
public:
  Server(const Launcher& launch, std::string_view version, int editor) : launch_(launch), version_(version) {
    watch(editor);
  }

  int run();

private:
  enum class Phase : std::uint8_t { Starting, Serving, ShutDown };

  /// An editor that cannot be seen from here, as from a container, is not taken for dead.
  void watch(int editor) { editor_ = isAlive(editor) ? editor : editor_; }
  void readInput();
  void handleWaiting();
  [[nodiscard]] bool mustWait(const Message& message);
  void handle(Message& message);
  void change(Message& message);
  std::string answer(const Message& message);
  void touch(const std::string& name);

  void startAnalyses();
  void waitForNews();
  void follow(Document& document, bool hasNews);
  void publish(const Document& document, const Findings& findings);
  [[nodiscard]] bool isIdle() const {
    return std::ranges::all_of(workspace_.documents,
                               [](const auto& item) { return item.second.isCurrent(); });
  }

  void send(std::string_view body) {
    if (output_.write(framed(body)) != 0 || output_.flush() != 0)
      status_ = 1;
  }

  const Launcher& launch_;
  std::string_view version_;
  /// The server ends with this process, unless it is 0.
  int editor_ = 0;
  Abilities client_;
  Stream input_{STDIN_FILENO, "standard input", Stream::Reads | Stream::Borrowed};
  Stream output_{STDOUT_FILENO, "standard output", Stream::Writes | Stream::Borrowed};
  Framing framing_;
  bool inputEnded_ = false;
  /// The messages about one document are handled in order, so a question may hold up later ones.
  std::list<Message> waiting_;
  Workspace workspace_;
  Phase phase_ = Phase::Starting;
  std::optional<int> status_;
};

int Server::run() {
  loadFilterLibrary();
  for (;;) {
    handleWaiting();
    if (status_)
      return *status_;
    if ((inputEnded_ && waiting_.empty() && isIdle()) || (editor_ != 0 && !isAlive(editor_)))
      return phase_ == Phase::ShutDown ? 0 : 1;
    startAnalyses();
    waitForNews();
  }
}

void Server::readInput() {
  inputEnded_ = input_.await() != 0 || input_.ahead().empty();
  framing_.add(input_.take(input_.ahead().size()));
  while (auto message = framing_.next()) {
    if (message->method != Method::Cancel) {
      waiting_.push_back(std::move(*message));
      continue;
    }
    for (Message& request : waiting_) {
      if (isQuestion(request.method) && request.id == message->subject) {
        request.method = Method::Ignored;
        request.error = ErrorCode::Cancelled;
        request.complaint = "the request was cancelled";
      }
    }
  }
}

void Server::handleWaiting() {
  std::set<std::string> held;
  for (auto next = waiting_.begin(); next != waiting_.end() && !status_;) {
    if ((next->method == Method::Shutdown || next->method == Method::Exit) && (!held.empty() || !isIdle()))
      return;
    if (next->method != Method::Ignored && (held.contains(next->uri) || mustWait(*next))) {
      held.insert(next++->uri);
      continue;
    }
    handle(*next);
    workspace_.forgetFiles();
    next = waiting_.erase(next);
  }
}

bool Server::mustWait(const Message& message) {
  const Document* document = workspace_.find(message.uri);
  if (!isQuestion(message.method) || document == nullptr)
    return false;
  if (message.method == Method::References)
    return !isIdle();
  // Completion comes with every key. The words of a moment ago serve better than a wait.
  return !document->isCurrent() && !(message.method == Method::Completion && document->findings.slow);
}

void Server::handle(Message& message) {
  const auto refuse = [&](ErrorCode code, std::string_view complaint) {
    if (!message.id.empty())
      send(errorReply(message.id, code, complaint));
    else if (phase_ == Phase::Serving)
      send(logNotice(complaint));
  };
  if (message.error != ErrorCode::None) {
    refuse(message.error, message.complaint);
    if (message.method == Method::Change && workspace_.find(message.uri) != nullptr)
      change(message);
  } else if (message.method == Method::Exit) {
    status_ = phase_ == Phase::ShutDown ? 0 : 1;
  } else if (phase_ == Phase::Starting && message.method == Method::Initialize) {
    phase_ = Phase::Serving;
    client_ = message.abilities;
    watch(message.process);
    send(initializeReply(message.id, version_));
  } else if (phase_ == Phase::Starting) {
    refuse(ErrorCode::NotInitialized, "the first request must be initialize");
  } else if (phase_ == Phase::ShutDown || message.method == Method::Initialize) {
    refuse(ErrorCode::InvalidRequest,
           phase_ == Phase::ShutDown ? "the server has been shut down" : "the server has been initialized");
  } else if (message.method == Method::Shutdown) {
    phase_ = Phase::ShutDown;
    send(emptyReply(message.id));
  } else if (message.method == Method::FilesChanged) {
    touch({});
  } else if (message.method == Method::Ignored) {
    return;
  } else if (message.method != Method::Open && workspace_.find(message.uri) == nullptr) {
    refuse(ErrorCode::InvalidParams, format("{} is not open", message.uri));
  } else if (isQuestion(message.method)) {
    send(answer(message));
  } else {
    change(message);
  }
}

void Server::change(Message& message) {
  Document& document = workspace_.open(message.uri);
  touch(document.name);
  if (message.method == Method::Close) {
    workspace_.documents.erase(message.uri);
    return send(diagnosticsNotice(message.uri, std::nullopt, {}, client_));
  }
  document.version = message.version;
  for (Edit& edit : message.edits) {
    if (edit.range)
      document.text.replace(*edit.range, edit.text);
    else
      document.text = Text(std::move(edit.text));
    document.lost &= edit.range.has_value();
  }
  document.lost |= message.error != ErrorCode::None;
  if (document.lost)
    document.text = Text();
}

std::string Server::answer(const Message& message) {
  const Document& document = *workspace_.find(message.uri);
  switch (message.method) {
  case Method::Hover: return reply(message.id, hoverAt(document, message.point, client_.markdown));
  case Method::Completion: return reply(message.id, completionsAt(document, message.point), client_);
  case Method::Definition: return reply(message.id, definitionAt(workspace_, document, message.point));
  case Method::References:
    return reply(message.id, referencesAt(workspace_, document, message.point, message.withDeclaration));
  default: return reply(message.id, document.uri, outlineOf(document), client_);
  }
}

/// With no name, any file on disk may have changed.
void Server::touch(const std::string& name) {
  for (auto& [uri, document] : workspace_.documents) {
    if (name.empty() || document.name == name || document.read.contains(name) ||
        (document.analysis && document.analysis->read.contains(name))) {
      document.stale = true;
      document.analysis.reset();
    }
  }
}

void Server::startAnalyses() {
  auto running = static_cast<std::size_t>(std::ranges::count_if(
      workspace_.documents, [](const auto& item) { return item.second.analysis != nullptr; }));
  for (auto& [uri, document] : workspace_.documents) {
    if (!document.stale || running++ >= mostAnalyses)
      continue;
    document.stale = false;
    const bool onDisk = document.name.starts_with('/') && access(document.name.c_str(), F_OK) == 0;
    const Target::Kind kind = document.builtIn ? Target::Kind::BuiltIn
                              : onDisk         ? Target::Kind::File
                                               : Target::Kind::Buffer;
    try {
      if (document.lost)
        fail(Throw::FileError,
             "a change from the editor could not be read: close the file, and open it again");
      document.analysis =
          std::make_unique<Analysis>(Target{kind, document.name, document.text.bytes()}, launch_);
    } catch (const ForthError& error) {
      document.findings = {};
      document.findings.problems.push_back({{}, Severity::Information, error.message, 0, {}});
      publish(document, document.findings);
    }
  }
}

void Server::waitForNews() {
  std::vector<pollfd> sources{{inputEnded_ ? -1 : STDIN_FILENO, POLLIN, 0}};
  std::vector<Document*> busy;
  Deadline deadline = editor_ == 0 ? Deadline::Never : deadlineInMilliseconds(millisecondsBetweenLooks);
  for (auto& [uri, document] : workspace_.documents) {
    if (document.analysis) {
      sources.push_back({document.analysis->socket(), POLLIN, 0});
      busy.push_back(&document);
      deadline = std::min(deadline, document.analysis->deadline());
    }
  }
  pollDescriptors(sources, busy.empty() && (inputEnded_ || !waiting_.empty()) ? Deadline::Now : deadline);
  for (std::size_t i = 0; i < busy.size(); ++i)
    follow(*busy[i], sources[i + 1].revents != 0);
  if (sources.front().revents != 0)
    readInput();
}

void Server::follow(Document& document, bool hasNews) {
  Analysis& analysis = *document.analysis;
  const Findings::Stage before = analysis.findings.stage;
  if (hasNews)
    analysis.serve([this](const std::string& path) {
      const Document* open = workspace_.findByName(path);
      return open == nullptr ? nullptr : &open->text.bytes();
    });
  if (analysis.deadline() < deadlineIn(0))
    analysis.giveUp("that takes too long");
  if (before == Findings::Stage::Loading && analysis.findings.stage != before)
    publish(document, analysis.findings);
  if (analysis.findings.stage == Findings::Stage::Complete) {
    document.findings = std::move(analysis.findings);
    document.read = std::move(analysis.read);
    document.analysis.reset();
  }
}

void Server::publish(const Document& document, const Findings& findings) {
  send(diagnosticsNotice(document.uri, document.version, diagnosticsOf(workspace_, document, findings),
                         client_));
  workspace_.forgetFiles();
}

} // namespace

int serve(const Launcher& launch, std::string_view version, int editor) {
  return Server(launch, version, editor).run();
}

} // namespace boreal::lsp
