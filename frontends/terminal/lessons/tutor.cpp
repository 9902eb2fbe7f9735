#include "frontends/terminal/lessons/tutor.hpp"

#include "frontends/terminal/lessons/exercise.hpp"
#include "frontends/terminal/lessons/workshop.hpp"
#include "words/tools/drawing/screen.hpp"

namespace boreal {
namespace {

constexpr std::string_view commands[] = {"hint", "answer", "check", "exercise", "next", "lessons", "lesson"};
/// Longer lines of prose are hard to read.
constexpr std::size_t widestText = 100;
/// What an error message, or another answer that the lesson does not know, is taken to need.
constexpr std::size_t rowsOfMessage = 8;

/// A learner need not copy the comments.
std::string withoutComments(std::string_view line) {
  std::string text = ' ' + squeezed(line) + ' ';
  for (std::size_t start = 0; (start = text.find(" ( ")) != std::string::npos;)
    text.erase(start, std::min(text.find(')', start), text.size() - 1) + 1 - start);
  return squeezed(text.substr(0, text.find(" \\ ")));
}

} // namespace

void Tutor::start(const Lesson& lesson, bool withFiles) {
  lesson_ = lesson;
  ring_ = &m_.input().userRing();
  m_.input().attachUser(*this);
  m_.beforePrompt = [this] { beforePrompt(); };
  say(format(
      "## Lesson {}: {}\n\n"
      "Type each line that is shown after ▸, or press Enter to have it typed for you. This is the real "
      "prompt, so try whatever else you like. `exercise` goes straight to the exercise, `lessons` lists the "
      "others, and `bye` leaves.",
      lesson_.number, lesson_.title));
  if (withFiles && !lesson_.files.empty())
    say(format("This lesson works in a new folder, which holds the files that it shows: `{}`",
               drawable(openWorkshop(m_, lesson_))));
}

std::optional<std::string_view> Tutor::next(std::size_t /*limit*/) {
  const bool nested = !std::exchange(atPrompt_, false);
  if (nested && strayed_ && step_ != passage_ && !inExercise_) {
    strayed_ = Progress{};
    throw QuitRequest{};
  }
  if (held_) {
    line_ = *std::exchange(held_, std::nullopt);
  } else {
    if (!inExercise_)
      showStep();
    show();
    const std::optional<std::string_view> line = readLine();
    if (!line)
      return line;
    line_ = *line;
  }
  afterText_ = false;
  rowsUnread_ = rowsOfMessage;
  if (const std::string typed = squeezed(line_); !nested && isCommand(typed)) {
    command_ = typed;
    rowsUnread_ = 1;
    return "";
  }
  return inExercise_ ? takeAnswer(line_, nested) : takeStep(line_, nested);
}

std::optional<std::string_view> Tutor::readLine() {
  m_.output().flush();
  if (course->unread.empty())
    return m_.console().next(mebi);
  line_ = std::move(course->unread.front());
  course->unread.pop_front();
  return line_;
}

std::string_view Tutor::takeStep(std::string_view line, bool nested) {
  const Lesson::Step& step = lesson_.steps[step_];
  if (squeezed(line).empty()) {
    m_.output().write(m_.console().interactive() ? format("\r{} ", step.input) : format("{}\n", step.input));
    line = step.input;
  }
  const bool asWritten = sameName(withoutComments(line), withoutComments(step.input));
  chooseRing(line, asWritten);
  if (!asWritten) {
    strayed_ = progress();
    return line;
  }
  if (strayed_ && step_ == passage_) {
    if (nested) {
      held_ = line;
      throw QuitRequest{};
    }
    if (!atRest())
      say("The definition that you had opened is dropped.");
    else if (!bookmark_->hasStacksOf(m_))
      say("The stack is put back first, to where the lesson had left it.");
    show();
    afterText_ = false;
    bookmark_->restore(m_);
  }
  strayed_.reset();
  rowsUnread_ = step.rows;
  ++step_;
  return line;
}

/// A colon cannot be meant for the open definition: a slip has swallowed its semicolon.
std::string_view Tutor::takeAnswer(std::string_view line, bool nested) {
  chooseRing(line, false);
  if (!nested && !atRest() && squeezed(line).starts_with(": ")) {
    say("The definition before this one was still open, and is dropped.");
    show();
    afterText_ = false;
    m_.interpreter.quit();
  }
  return line;
}

void Tutor::chooseRing(std::string_view line, bool asWritten) {
  const bool fits = asWritten || line.size() <= ring_->longestLine() || lesson_.ringSize == 0;
  if (!fits && !largeRing_)
    m_.memory.expose(largeRing_.emplace(Input::fileRingSize).memory(), Access::Write);
  m_.input().top().ring = fits ? ring_ : &*largeRing_;
}

void Tutor::beforePrompt() {
  atPrompt_ = true;
  if (!command_.empty())
    obey(std::exchange(command_, {}));
  else if (!inExercise_ && step_ == lesson_.steps.size())
    showExercise();
  else if (inExercise_ && !solved_ && atRest() && attempt() != 0 && attempt() != checked_)
    check();
  if (inExercise_)
    return;
  if (!strayed_ && atRest()) {
    passage_ = step_;
    bookmark_.emplace(m_);
  } else if (strayed_ && step_ != passage_ && *strayed_ != progress()) {
    startAgain();
  } else if (strayed_ && step_ == passage_ && !atRest() && strayed_->front() == 0) {
    say("That has left a definition open. Go on with it, or type the line below, which drops it.");
    strayed_ = progress();
  }
}

void Tutor::startAgain() {
  say(atRest() ? "What you had begun is no longer open, so start it again."
               : "That was not the line that is shown, so the definition is dropped: start it again.");
  bookmark_->restore(m_);
  strayed_.reset();
  step_ = passage_;
}

bool Tutor::isCommand(std::string_view line) const {
  const std::string_view name = line.substr(0, line.find(' '));
  const Xt word = m_.dictionary.find(name);
  // Within a definition, the boot dictionary's word of that name may be meant.
  if (word != nullptr && (word->serial >= m_.dictionary.firstUserSerial || !atRest()))
    return false;
  return (name == line || sameName(name, "lesson")) &&
         std::ranges::any_of(commands, [name](std::string_view command) { return sameName(command, name); });
}

void Tutor::obey(std::string_view command) {
  if (sameName(command, "exercise")) {
    m_.interpreter.quit();
    m_.user().explaining = 0;
    showExercise();
  } else if (sameName(command, "next")) {
    goTo(course->after(lesson_), "This is the last lesson of its track. `lessons` lists them all.");
  } else if (sameName(command, "lessons") || sameName(command, "lesson")) {
    said_ += course->list() + format("{} starts one.\n\n", styled(Style::Code, "lesson NAME"));
  } else if (const std::size_t space = command.find(' '); space != command.npos) {
    goTo(course->find(command.substr(space + 1)), "There is no such lesson. `lessons` lists them.");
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

void Tutor::goTo(const Lesson* lesson, std::string_view otherwise) {
  if (lesson == nullptr)
    return say(otherwise);
  course->wanted = lesson->name;
  Console& console = m_.console();
  for (std::optional<std::string_view> line; !console.mayWait() && (line = console.next(mebi));)
    course->unread.emplace_back(*line);
  throw ExitRequest{};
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
  if (!course->beside)
    said_ += format("{} {}\n", styled(Style::Faint, "▸"), styled(Style::Changed, step.input));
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
    said_ += '\n';
    for (const std::string& line :
         fill(format("{} {} Define it again, or ask for a {}.", styled(Style::Strong, "Not yet:"), *fault,
                     styled(Style::Code, "hint")),
              width(), "", ""))
      said_ += line + '\n';
    said_ += '\n';
    return;
  }
  solved_ = true;
  say("**Right!** " + course->onwards(lesson_));
  say(drawable(course->finish(lesson_)));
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

Tutor::Progress Tutor::progress() const {
  const Compiler& compiler = m_.compiler;
  const auto count = [](std::size_t size) { return static_cast<Cell>(size); };
  return {compiler.openCount() == 0 ? 0 : count(compiler.openDefinitions().back().word->serial),
          count(compiler.slots.size()), count(compiler.control.size()), m_.stacks().depth(),
          compiler.openCount() == 0 ? count(m_.input().top().line) : m_.user().parser};
}

void Tutor::say(std::string_view markdown) {
  if (const std::string text = renderMarkdown(markdown, width()); !text.empty())
    said_ += format("{}{}\n", std::exchange(afterText_, true) ? "" : "\n", text);
}

void Tutor::show() {
  if (course->beside)
    course->beside({lesson_, std::exchange(said_, {}), inExercise_ ? lesson_.steps.size() : step_, solved_});
  else if (!said_.empty())
    Screen(m_).page(std::exchange(said_, {}), rowsUnread_);
}

std::size_t Tutor::width() const {
  return course->beside ? SIZE_MAX : std::min(Screen(m_).width(), widestText) - 1;
}

} // namespace boreal
