// The line editor, made of libedit. Its callbacks run beneath C code, so none of them may throw.

#include "frontends/terminal/editor.hpp"
#include "frontends/terminal/libedit.hpp"
#include "kernel/host/modes.hpp"
#include "kernel/host/signals.hpp"
#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/layout.hpp"

#include <unistd.h>

#include <clocale>
#include <cstdio>
#include <cstring>
#include <cwchar>

namespace boreal {
namespace {

constexpr int rememberedLines = 10'000;
constexpr int farRight = 1 << 24;

/// libedit decodes by the locale, and Forth text is UTF-8 whatever the user's locale is.
class Utf8Locale {
public:
  Utf8Locale() : locale_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), outer_(uselocale(locale_)) {}
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() {
    uselocale(outer_);
    if (locale_ != nullptr)
      freelocale(locale_);
  }

private:
  locale_t locale_;
  locale_t outer_;
};

/// libedit draws through the C library, which would drop what a non-blocking terminal does not take at once.
std::FILE* openScreen(Stream& out) {
  cookie_io_functions_t functions{};
  functions.write = [](void* stream, const char* bytes, std::size_t size) noexcept {
    try {
      static_cast<Stream*>(stream)->write({bytes, size});
    } catch (...) {
      // The keyboard comes upon it next.
      if (Runner* runner = Runner::current())
        runner->postInterrupt();
    }
    return static_cast<ssize_t>(size);
  };
  return fopencookie(&out, "w", functions);
}

class LibeditEditor : public LineEditor {
public:
  LibeditEditor(const Libedit& library, std::FILE* screen, Machine& machine, Keyboard& keyboard);
  LibeditEditor(const LibeditEditor&) = delete;
  LibeditEditor& operator=(const LibeditEditor&) = delete;
  ~LibeditEditor() override;

  TypedLine read() override;
  void remember(const std::string& line) override;
  [[nodiscard]] bool isSwitchedOn() const;

private:
  using Command = unsigned char (LibeditEditor::*)(int key);

  /// libedit's own way to reach a client's data would itself have to be found through that data.
  static LibeditEditor*& reading() {
    static thread_local LibeditEditor* editor = nullptr;
    return editor;
  }

  template <Command command>
  void addCommand(const char* name, std::initializer_list<const char*> keys);
  void bind(const char* key, const char* command) { edit_.set(el_, EL_BIND, key, command, nullptr); }
  void bindKeys();

  int nextCharacter(wchar_t* character);
  void followWindow();
  [[nodiscard]] std::string_view wholeLine() const;
  [[nodiscard]] std::string_view beforeCursor() const;
  void list(const std::vector<std::string>& choices);

  unsigned char finish(int key);
  unsigned char deleteOrEnd(int key);
  unsigned char tab(int key);

  Libedit edit_;
  /// Buffered, unlike standard output, so that a redraw is one write.
  std::FILE* screen_;
  Machine& machine_;
  Keyboard& keyboard_;
  EditLine* el_ = nullptr;
  History* history_ = nullptr;
  std::size_t columns_ = 0;
  TypedLine typed_;
  bool finishing_ = false;
};

LibeditEditor::LibeditEditor(const Libedit& library, std::FILE* screen, Machine& machine, Keyboard& keyboard)
    : edit_(library), screen_(screen), machine_(machine), keyboard_(keyboard) {
  const Utf8Locale locale;
  el_ = edit_.init("boreal", stdin, screen_, stderr, STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO);
  history_ = edit_.newHistory();
  if (el_ == nullptr || history_ == nullptr)
    throw std::bad_alloc();
  HistEvent event;
  edit_.history(history_, &event, H_SETSIZE, rememberedLines);
  edit_.set(el_, EL_HIST, edit_.history, history_);
  edit_.set(
      el_, EL_PROMPT, +[](EditLine*) { return ""; });
  edit_.set(
      el_, EL_GETCFN, +[](EditLine*, wchar_t* c) { return reading()->nextCharacter(c); });
  // Between two lines of a paste the terminal must neither echo nor change what arrives.
  edit_.set(el_, EL_SETTY, "-x", "-echo", "-icanon", "-icrnl", nullptr);
  edit_.set(el_, EL_SETTY, "-d", "-icrnl", "-inlcr", nullptr);
  bindKeys();
}

LibeditEditor::~LibeditEditor() {
  edit_.end(el_);
  edit_.endHistory(history_);
  std::fclose(screen_);
}

template <LibeditEditor::Command command>
void LibeditEditor::addCommand(const char* name, std::initializer_list<const char*> keys) {
  edit_.set(
      el_, EL_ADDFN, name, name, +[](EditLine*, int key) { return (reading()->*command)(key); });
  for (const char* key : keys) {
    bind(key, name);
    // The second map is vi's command mode.
    edit_.set(el_, EL_BIND, "-a", key, name, nullptr);
  }
}

/// ~/.editrc may change the ordinary keys, but not those on which the prompt depends.
void LibeditEditor::bindKeys() {
  edit_.set(el_, EL_EDITOR, "emacs");
  bind("^R", "em-inc-search-prev");
  bind("^W", "ed-delete-prev-word");
  bind("\\e[1~", "ed-move-to-beg");
  bind("\\e[4~", "ed-move-to-end");
  bind("\\e[3~", "ed-delete-next-char");
  bind("\\e[5~", "ed-search-prev-history");
  bind("\\e[6~", "ed-search-next-history");
  bind("\\e[1;5C", "em-next-word");
  bind("\\e[1;5D", "ed-prev-word");
  edit_.source(el_, nullptr);
  addCommand<&LibeditEditor::finish>("boreal-finish", {"^M", "^J", "^C"});
  addCommand<&LibeditEditor::deleteOrEnd>("boreal-delete-or-end", {"^D"});
  addCommand<&LibeditEditor::tab>("boreal-complete", {"^I"});
}

TypedLine LibeditEditor::read() {
  const Utf8Locale locale;
  const signals::WindowWatch watch;
  reading() = this;
  typed_ = {};
  finishing_ = false;
  columns_ = machine_.console().size().columns;
  edit_.resize(el_);
  modes::takeResumed();
  modes::markPastes(true);
  int length = 0;
  // ~/.editrc may have given a key one of libedit's own ways to end the line.
  if (const char* text = edit_.gets(el_, &length); text != nullptr && typed_.text.empty())
    typed_ = {{text, std::strcspn(text, "\r\n")}, TypedLine::Ending::Enter};
  std::fflush(screen_);
  modes::markPastes(false);
  return typed_;
}

bool LibeditEditor::isSwitchedOn() const {
  int editing = 0;
  return edit_.get(el_, EL_EDITMODE, &editing) == 0 && editing != 0;
}

void LibeditEditor::remember(const std::string& line) {
  const Utf8Locale locale;
  HistEvent event;
  // libedit cannot step over an entry that is not UTF-8.
  if (std::mbstowcs(nullptr, line.c_str(), 0) != static_cast<std::size_t>(-1))
    edit_.history(history_, &event, H_ENTER, line.c_str());
}

/// Returns 1, or 0 at the end of input.
int LibeditEditor::nextCharacter(wchar_t* character) {
  for (std::mbstate_t state{};;) {
    const int byte = keyboard_.take(-1);
    if (byte == Keyboard::ended)
      return 0;
    followWindow();
    // As a key binding, the mark of a paste would take the escape key from vi's mode.
    if (byte == Keyboard::nothing || (byte == '\x1b' && keyboard_.readPaste()))
      continue;
    const char c = byte == Keyboard::interrupted ? controlKey('C') : static_cast<char>(byte);
    std::size_t length = std::mbrtowc(character, &c, 1, &state);
    // A character that was cut short is dropped, but the byte that showed it starts another.
    if (length == static_cast<std::size_t>(-1)) {
      state = {};
      length = std::mbrtowc(character, &c, 1, &state);
    }
    if (length <= 1)
      return 1;
  }
}

/// Draws the line again after Ctrl-Z or a change of width.
void LibeditEditor::followWindow() {
  const std::size_t columns = machine_.console().size().columns;
  const bool resumed = modes::takeResumed();
  if (!resumed && columns == columns_)
    return;
  // Some terminals rewrap the line and some do not. The smaller step up never erases earlier output.
  const std::size_t up = resumed ? 0 : shownWidth(beforeCursor()) / std::max(columns, columns_);
  std::fputs((up == 0 ? "\r\x1b[J" : format("\r\x1b[{}A\x1b[J", up)).c_str(), screen_);
  columns_ = columns;
  edit_.resize(el_);
  edit_.set(el_, EL_REFRESH);
}

std::string_view LibeditEditor::wholeLine() const {
  const LineInfo* line = edit_.line(el_);
  return {line->buffer, line->lastchar};
}

std::string_view LibeditEditor::beforeCursor() const {
  const LineInfo* line = edit_.line(el_);
  return {line->buffer, line->cursor};
}

/// Enter and Ctrl-C. The cursor goes to the end first, and that is drawn only when a command returns.
unsigned char LibeditEditor::finish(int key) {
  if (beforeCursor().size() < wholeLine().size() && !std::exchange(finishing_, true)) {
    edit_.cursor(el_, farRight);
    edit_.push(el_, std::string(1, static_cast<char>(key)).c_str());
    return CC_CURSOR;
  }
  // In vi's command mode the cursor stops on the last character.
  const std::size_t reached = beforeCursor().size();
  std::fputs(std::string(wholeLine().substr(reached)).c_str(), screen_);
  typed_ = {std::string(wholeLine()),
            key == controlKey('C') ? TypedLine::Ending::Interrupt : TypedLine::Ending::Enter};
  return CC_EOF;
}

unsigned char LibeditEditor::deleteOrEnd(int /*key*/) {
  if (wholeLine().empty())
    return CC_EOF;
  if (beforeCursor().size() == wholeLine().size())
    return CC_NORM;
  edit_.cursor(el_, 1);
  edit_.erase(el_, 1);
  return CC_REFRESH;
}

unsigned char LibeditEditor::tab(int /*key*/) {
  const std::string before(beforeCursor());
  const Completion found = keyboard_.pasting() ? Completion{.isBlank = true} : complete(machine_, before);
  // Where pastes are not marked, a tab with more behind it is taken for a blank if it can be one.
  if (found.isBlank || (found.isFinished && keyboard_.peek(0) >= 0)) {
    edit_.insert(el_, "\t");
    return CC_REFRESH;
  }
  if (found.addition.empty() && found.choices.empty())
    return CC_REFRESH_BEEP;
  if (found.addition.empty())
    list(found.choices);
  else
    edit_.insert(el_, found.addition.c_str());
  return CC_REFRESH;
}

void LibeditEditor::list(const std::vector<std::string>& choices) {
  const std::size_t rowsBelow = shownWidth(wholeLine()) / columns_ - shownWidth(beforeCursor()) / columns_;
  const auto rows = static_cast<std::size_t>(std::max(machine_.console().size().rows - 3, 1));
  std::fputs((std::string(rowsBelow + 1, '\n') + inColumns(choices, columns_, rows)).c_str(), screen_);
  edit_.set(el_, EL_REFRESH);
}

} // namespace

std::unique_ptr<LineEditor> makeLineEditor(Machine& machine, Keyboard& keyboard) {
  const Libedit library;
  std::FILE* screen = library.loaded() ? openScreen(machine.files.out()) : nullptr;
  auto editor =
      screen == nullptr ? nullptr : std::make_unique<LibeditEditor>(library, screen, machine, keyboard);
  return editor && editor->isSwitchedOn() ? std::move(editor) : nullptr;
}

} // namespace boreal
