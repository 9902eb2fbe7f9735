#include "frontends/web/feed/page.hpp"

#include "frontends/terminal/lessons/course.hpp"
#include "frontends/web/feed/events.hpp"
#include "kernel/diagnostics/backtrace.hpp"
#include "words/tools/explain/explainer.hpp"

namespace boreal {
namespace {

class PageFeed : public MachinePart, public Audience {
public:
  explicit PageFeed(Machine& machine) : m_(machine) {}

  /// A program's text need not be UTF-8.
  void tell(const nlohmann::json& event) const {
    send(event.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
  }
  void tellError(const ForthError& error, const std::string& hint) const;

  void restart() override {
    count_ = 0;
    waits_ = true;
    if (!m_.console().interactive() || !m_.console().keyReady())
      pasted_ = 0;
    skipsLine_ = pasted_ > mostPasted;
  }
  [[nodiscard]] bool isQuiet() const override {
    return count_ == mostSteps || (skipsLine_ && m_.user().explaining == 0);
  }
  void show(const ExplainStep& step) override;

  std::function<void(std::string_view)> send;

private:
  static constexpr std::size_t mostSteps = 1000;
  /// Drawing takes far longer than compiling, so a long paste is followed only at its start and in its last
  /// line.
  static constexpr std::size_t mostPasted = 100;

  Machine& m_;
  std::size_t count_ = 0;
  /// The steps since a line was last begun with no keys waiting behind it.
  std::size_t pasted_ = 0;
  bool skipsLine_ = false;
  bool waits_ = true;
};

/// Under EXPLAIN the machine waits as at a terminal. The page keeps the steps, and goes back through them
/// itself.
void PageFeed::show(const ExplainStep& step) {
  if (isQuiet())
    return;
  nlohmann::json event = stepEvent(m_, step);
  Screen screen(m_);
  const bool explained = m_.user().explaining != 0;
  const bool waits = explained && waits_ && screen.isLive() && step.place != ExplainStep::Place::End;
  ++pasted_;
  event["first"] = ++count_ == 1;
  event["cut"] = isQuiet();
  event["explained"] = explained;
  event["waits"] = waits;
  tell(event);
  if (!waits)
    return;
  PagerKey key = PagerKey::Back;
  while (key == PagerKey::Back)
    key = askPagerKey(screen, "  space: next   b: back   q: run on");
  waits_ = key == PagerKey::Next;
  tell({{"type", "resumed"}});
}

void PageFeed::tellError(const ForthError& error, const std::string& hint) const {
  nlohmann::json marks = nlohmann::json::array();
  const auto mark = [&](Position position, const std::string& note) {
    if (const std::string& path = m_.sourceFiles[position.file].path; !path.empty() && position.line != 0)
      marks.push_back({{"path", path}, {"line", position.line}, {"note", note}});
  };
  mark(error.sources.front().position, "");
  for (const Note& note : error.notes)
    mark(note.position, note.text);
  for (const Note& call : backtraceOf(m_.code, m_.archive, m_.dictionary, m_.sourceFiles, error.trace))
    mark(call.position, call.text);
  for (const Excerpt& outer : std::span(error.sources).subspan(1))
    mark(outer.position, "reached from here");
  tell({{"type", "error"},
        {"message", error.message.empty() ? m_.reporter.textOf(error.code) : error.message},
        {"hint", hint},
        {"marks", marks}});
}

} // namespace

void attachPage(Machine& machine, Course* course, std::function<void(std::string_view json)> send) {
  auto& feed = machine.part<PageFeed>();
  feed.send = std::move(send);
  feed.tell(catalogueEvent(machine));
  machine.part<Explainer>().follow(feed);
  machine.reporter.advise = [&feed, advise = std::move(machine.reporter.advise)](ForthError& error) {
    std::string hint = advise ? advise(error) : "";
    feed.tellError(error, hint);
    return hint;
  };
  if (course != nullptr)
    course->beside = [&feed](const Course::Standing& now) {
      feed.tell({{"type", "lesson"},
                 {"name", now.lesson.name},
                 {"said", now.said},
                 {"step", now.step},
                 {"solved", now.solved}});
    };
}

} // namespace boreal
