#include "frontends/terminal/lessons/tutor.hpp"

#include "frontends/terminal/lessons/exercise.hpp"
#include "words/tools/drawing/screen.hpp"

namespace boreal {
namespace {

constexpr std::string_view commands[] = {"hint", "answer", "check", "exercise"};

/// A learner need not copy the comments in parentheses.
std::string withoutComments(std::string_view line) {
  std::string text = ' ' + squeezed(line) + ' ';
  for (std::size_t start = 0; (start = text.find(" ( ")) != std::string::npos;)
    text.erase(start, std::min(text.find(')', start), text.size() - 1) + 1 - start);
  return squeezed(text);
}

} // namespace

void Tutor::start(Lesson lesson, std::string nextTitle) {
  lesson_ = std::move(lesson);
  nextTitle_ = std::move(nextTitle);
  m_.input().attachUser(*this);
  m_.beforePrompt = [this] { beforePrompt(); };
  say(format(
      "## Lesson {}: {}\n\n"
      "Type each line that is shown after ▸, or press Enter to have it typed for you. This is the real "
      "prompt, so try whatever else you like. `exercise` goes straight to the exercise, and `bye` leaves.",
      lesson_.number, lesson_.title));
}

std::optional<std::string_view> Tutor::next(std::size_t limit) {
  if (!inExercise_)
    showStep();
  m_.output().flush();
  std::optional<std::string_view> line = m_.console().next(limit);
  afterText_ = false;
  if (!line)
    return line;
  const std::string typed = squeezed(*line);
  if (isCommand(typed)) {
    command_ = typed;
    return "";
  }
  if (inExercise_)
    return line;
  const std::string& wanted = lesson_.steps[step_].input;
  if (typed.empty()) {
    m_.output().write(m_.console().interactive() ? format("\r{} ", wanted) : format("{}\n", wanted));
    line = wanted;
  }
  strayed_ = !sameName(withoutComments(*line), withoutComments(wanted));
  step_ += strayed_ ? 0 : 1;
  return line;
}

void Tutor::beforePrompt() {
  if (!command_.empty())
    obey(std::exchange(command_, {}));
  else if (!inExercise_ && step_ == lesson_.steps.size())
    showExercise();
  else if (inExercise_ && !solved_ && atRest() && attempt() != 0 && attempt() != checked_)
    check();
  if (inExercise_ || m_.compiler.openCount() != 0)
    return;
  if (strayed_ && restart_ != step_) {
    say("The definition is no longer open, so start it again.");
    step_ = restart_;
  }
  restart_ = step_;
}

bool Tutor::isCommand(std::string_view line) const {
  const Xt word = m_.dictionary.find(line);
  return (word == nullptr || word->serial < m_.dictionary.firstUserSerial) &&
         std::any_of(std::begin(commands), std::end(commands),
                     [line](std::string_view command) { return sameName(command, line); });
}

void Tutor::obey(std::string_view command) {
  if (sameName(command, "exercise")) {
    m_.interpreter.quit();
    m_.user().explaining = 0;
    showExercise();
  } else if (!inExercise_) {
    say("That belongs to the exercise, which comes at the end. `exercise` goes there now.");
  } else if (sameName(command, "answer")) {
    say(format("One answer is this. Type it in to have it checked.\n\n```\n{}```", lesson_.answer));
  } else if (sameName(command, "hint")) {
    say(hints_ < lesson_.hints.size() ? lesson_.hints[hints_++]
                                      : "There are no more hints. `answer` shows an answer.");
  } else if (atRest()) {
    check();
  } else {
    say("A definition is still open. End it with `;` first.");
  }
}

void Tutor::showStep() {
  // A word that reads further lines for itself can ask for more than the transcript has.
  if (step_ == lesson_.steps.size())
    return showExercise();
  const Lesson::Step& step = lesson_.steps[step_];
  if (step_ == unread_) {
    ++unread_;
    say(step.text);
  }
  write(format("{} {}\n", styled(Style::Faint, "▸"), styled(Style::Changed, step.input)));
}

void Tutor::showExercise() {
  inExercise_ = true;
  std::size_t widest = 0;
  for (const Lesson::Check& check : lesson_.checks)
    widest = std::max(widest, widthOf(check.code));
  std::string checks;
  for (const Lesson::Check& check : lesson_.checks)
    checks +=
        format("{}  → {}\n", padded(check.code, widest), check.output.empty() ? "(nothing)" : check.output);
  say(format(
      "{}```\n{}```\n\nYour work is checked as soon as it is defined. `hint` helps, and `answer` tells.",
      lesson_.exercise, checks));
}

void Tutor::check() {
  checked_ = attempt();
  if (const auto fault = findFault(m_, lesson_)) {
    std::string text = "\n";
    for (const std::string& line :
         fill(format("{} {} Define it again, or ask for a {}.", styled(Style::Strong, "Not yet:"), *fault,
                     styled(Style::Code, "hint")),
              width(), "", ""))
      text += line + '\n';
    return write(text + '\n');
  }
  solved_ = true;
  say(nextTitle_.empty()
          ? "**Right!** That was the last lesson. The prompt is yours, and `help` knows every word."
          : format("**Right!** The prompt is yours until `bye`. Next is `boreal --tutorial {}`: {}.",
                   lesson_.number + 1, nextTitle_));
}

UCell Tutor::attempt() const {
  UCell sum = 0;
  for (const std::string& name : lesson_.words) {
    const Xt word = m_.dictionary.find(name);
    if (word == nullptr || word->serial < m_.dictionary.firstUserSerial)
      return 0;
    sum += 2 * word->serial + (word->immediate ? 1 : 0);
  }
  return sum;
}

bool Tutor::atRest() const { return m_.compiler.openCount() == 0 && m_.user().state == 0; }

void Tutor::say(std::string_view markdown) {
  if (const std::string text = renderMarkdown(markdown, width()); !text.empty())
    write(format("{}{}\n", std::exchange(afterText_, true) ? "" : "\n", text));
}

void Tutor::write(std::string_view text) { Screen(m_).write(text); }

std::size_t Tutor::width() const { return Screen(m_).width() - 1; }

} // namespace boreal
