// What the page knows before any machine has booted.

#include "frontends/terminal/lessons/course.hpp"
#include "frontends/web/feed/events.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

bool hasToken(const Lesson::Step& step, std::string_view token) {
  return format(" {} ", step.input).find(format(" {} ", token)) != std::string::npos;
}

/// What a lesson cannot do without, and a browser does not have.
std::string_view lackOf(const Lesson& lesson) {
  constexpr std::pair<std::string_view, std::string_view> signs[] = {
      {"c.fs", "calls C"}, {"--build", "builds a program with --build"}};
  for (const auto& [token, lack] : signs)
    for (const Lesson::Step& step : lesson.steps)
      if (hasToken(step, token))
        return lack;
  return {};
}

nlohmann::json lessonEntry(const Lesson& lesson) {
  nlohmann::json steps = nlohmann::json::array();
  for (const Lesson::Step& step : lesson.steps)
    steps.push_back({{"line", step.input}, {"shell", hasToken(step, "sh") ? step.output : ""}});
  const std::string_view lack = lackOf(lesson);
  const std::string_view body = lesson.markdown.substr(lesson.markdown.find('\n') + 1);
  return {{"number", lesson.number},
          {"name", lesson.name},
          {"title", lesson.title},
          {"steps", std::move(steps)},
          {"lack", lack},
          {"reading", lack.empty() ? "" : renderMarkdown(body.substr(0, body.find("<details>")), SIZE_MAX)}};
}

} // namespace

nlohmann::json catalogueEvent(const Machine& machine) {
  const Course course({[] { return std::vector<std::string>(); }, nullptr});
  nlohmann::json tracks = nlohmann::json::array();
  for (const Course::Track& track : course.tracks()) {
    nlohmann::json lessons = nlohmann::json::array();
    for (const Lesson* lesson : track.lessons)
      lessons.push_back(lessonEntry(*lesson));
    tracks.push_back({{"title", track.title}, {"lessons", std::move(lessons)}});
  }
  nlohmann::json boot = nlohmann::json::object();
  for (const EmbeddedFile& file : machine.kit.boot)
    boot[std::string(file.name)] = file.text;
  return {{"type", "catalogue"}, {"tracks", std::move(tracks)}, {"boot", std::move(boot)}};
}

} // namespace boreal
