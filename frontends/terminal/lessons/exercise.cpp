#include "frontends/terminal/lessons/exercise.hpp"

#include "kernel/host/signals.hpp"
#include "kernel/host/time_limit.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"
#include "words/tools/help/documentation.hpp"

#include <cerrno>

namespace boreal {
namespace {

/// While it lives, the machine has an empty stack and prints into a buffer. What is defined meanwhile goes.
class Trial {
public:
  explicit Trial(Machine& m)
      : m_(m), stack_(m.stacks().sp, m.stacks().dataBase()), user_(m.user()), latest_(m.dictionary.latest),
        warnings_(m.memory.settings().warnings), mark_(m.define({}, WordKind::Create)),
        diversion_(m.output(), m.files, stream_) {
    m.stacks().sp = m.stacks().dataBase();
    m.user().explaining = m.memory.settings().warnings = 0;
    m.user().base = 10;
  }
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;

  ~Trial() {
    m_.interpreter.quit();
    try {
      if (m_.dictionary.isLive(toCell(mark_)))
        m_.compiler.forget(mark_);
    } catch (const ForthError&) {
      // While other tasks live, no word can be removed, so those of the check stay.
    }
    if (m_.dictionary.isLive(toCell(latest_)))
      m_.dictionary.latest = latest_;
    m_.memory.settings().warnings = warnings_;
    m_.user() = user_;
    Stacks& stacks = m_.stacks();
    stacks.restoreBottom();
    stacks.sp = std::copy_backward(stack_.begin(), stack_.end(), stacks.dataBase());
  }

  std::string printed() {
    m_.output().flush();
    return squeezed(printed_);
  }

private:
  Machine& m_;
  std::vector<Cell> stack_;
  UserArea user_;
  Xt latest_;
  Cell warnings_;
  Xt mark_;
  std::string printed_;
  /// An answer that prints without end must fail.
  std::shared_ptr<Stream> stream_ = Stream::toFunction("the check", [this](std::string_view text) {
    if (printed_.size() + text.size() >= 4 * kibi)
      return ENOSPC;
    printed_ += text;
    return 0;
  });
  Diversion diversion_;
};

std::string shown(std::string_view output) {
  return output.empty() ? "nothing" : styled(Style::Code, clipped(drawable(output), 60));
}

std::optional<std::string> faultIn(Machine& m, const Lesson::Check& check) {
  Trial trial(m);
  std::string printed;
  try {
    const TimeLimit limit(m.tasks.runner, std::chrono::seconds(1), std::chrono::seconds(30));
    m.loader.includeText("the check", check.code);
    printed = trial.printed();
  } catch (const ForthError& error) {
    if (error.code == static_cast<Cell>(Throw::CharacterIo))
      return "printed far too much. Does a loop fail to end?";
    if (error.code == static_cast<Cell>(Throw::Interrupt))
      return "did not come to an end, so it was stopped. Does a loop never reach its limit?";
    return format("failed: {}.", error.message.empty() ? m.reporter.textOf(error.code) : error.message);
  } catch (const QuitRequest&) {
    return "ran QUIT.";
  } catch (const ExitRequest&) {
    if (signals::ending() != 0)
      throw;
    return "ran BYE, which leaves Boreal. EXIT leaves a word.";
  }
  if (printed != check.output)
    return format("printed {}, and it should print {}.", shown(printed), shown(check.output));
  if (const Cell depth = m.stacks().depth(); depth != 0)
    return format("printed the right thing, but left {} on the stack.",
                  counted(static_cast<std::size_t>(depth), "item"));
  return std::nullopt;
}

/// An answer that prints the right thing may still miss the point of the exercise.
std::optional<std::string> faultInStyle(Machine& m, const Lesson& lesson) {
  std::string source;
  for (const std::string& word : lesson.words)
    for (const std::string& line : sourceOf(m, m.dictionary.find(word)).lines)
      source += line + ' ';
  source = squeezed(source);
  const auto isUsed = [tokens = split(source, ' ')](std::string_view name) {
    return std::ranges::any_of(tokens, [name](std::string_view token) { return sameName(token, name); });
  };
  if (!source.empty() && !lesson.uses.empty() && std::ranges::none_of(lesson.uses, isUsed))
    return format("the results are right, but this exercise is about {}.",
                  styled(Style::Code, lesson.uses[0]));
  if (const auto used = std::ranges::find_if(lesson.avoids, isUsed); used != lesson.avoids.end())
    return format("the results are right, but the exercise is to do without {}.", styled(Style::Code, *used));
  return std::nullopt;
}

} // namespace

std::optional<std::string> findFault(Machine& machine, const Lesson& lesson) {
  for (const std::string& word : lesson.words)
    if (machine.dictionary.find(word) == nullptr)
      return format("{} is not defined.", styled(Style::Code, word));
  for (const Lesson::Check& check : lesson.checks)
    if (const auto fault = faultIn(machine, check))
      return format("{} {}", styled(Style::Code, check.code), *fault);
  return faultInStyle(machine, lesson);
}

} // namespace boreal
