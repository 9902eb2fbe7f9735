#include "words/tools/inspect/see.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/help/documentation.hpp"
#include "words/tools/inspect/local_phrases.hpp"
#include "words/tools/inspect/parts.hpp"
#include "words/tools/inspect/phrases.hpp"
#include "words/tools/inspect/structure.hpp"

namespace boreal {
namespace {

/// Past this many, a quotation is shown as its xt.
constexpr std::size_t deepestQuotation = 8;
constexpr Cell mostDataShown = 64 * cellSize;

class Decompiler : PhraseReader {
public:
  Decompiler(const Machine& machine, Spelling& spelling, Xt word, std::size_t depth = 0)
      : machine_(machine), body_(machine, word), spelling_(spelling), locals_(body_, spelling),
        depth_(depth) {}

  Tokens read() { return readStructure(body_, spelling_, *this); }

private:
  std::size_t addDeclaration(Tokens& tokens, std::size_t slot) override {
    const std::optional<Token> token = locals_.declaration(slot);
    return token ? tokens.emplace_back(*token).end : slot;
  }

  std::size_t addPhrase(Tokens& tokens, std::size_t slot) override {
    if (isQuotation(body_[slot])) {
      addQuotation(tokens, slot);
      return slot + 1;
    }
    const std::optional<Token> use = locals_.use(slot);
    return tokens.emplace_back(use ? *use : phraseAt(body_, spelling_, slot)).end;
  }

  /// A nameless definition that was opened after this one and closed before it.
  [[nodiscard]] bool isQuotation(const Slot& slot) const {
    const Dictionary& dictionary = body_.dictionary;
    if (slot.kind != SlotKind::Number || !dictionary.isLive(slot.value) || depth_ == deepestQuotation)
      return false;
    const Xt word = slot.word();
    return word->kind == WordKind::Colon && word->nameLength == 0 &&
           word->serial > body_.record.word->serial &&
           dictionary.notes(word).record < dictionary.notes(body_.record.word).record &&
           recordOf(machine_, word).word == word;
  }

  void addQuotation(Tokens& tokens, std::size_t slot) {
    tokens.push_back({"[:", slot, slot + 1, shape::Open});
    for (Token& token : Decompiler(machine_, spelling_, body_[slot].word(), depth_ + 1).read())
      tokens.push_back({std::move(token.text), slot + 1, slot + 1, token.shape, token.outdents});
    tokens.back() = {";]", slot + 1, slot + 1, shape::Close};
  }

  const Machine& machine_;
  Body body_;
  Spelling& spelling_;
  LocalPhrases locals_;
  std::size_t depth_;
};

/// A defining word with the name that it parses.
std::string defining(std::string_view definer, Xt word) {
  if (isPlainName(word->name()))
    return format("{} {}", definer, word->name());
  return format("\"{}\" NEXTNAME {}", escaped(word->name()), definer);
}

std::string headOf(Machine& m, Xt word) {
  if (word->nameLength == 0)
    return ":NONAME";
  const std::string stack = documentationOf(m, word).stack;
  return format("{}{}{}", defining(":", word), stack.empty() ? "" : " ", stack);
}

class Definer {
public:
  Definer(Machine& machine, Xt word)
      : m_(machine), spelling_(machine.dictionary, machine.memory, machine.user().base), word_(word) {}

  std::string text() {
    Picture lines = define();
    if (spelling_.borrowWordlists(used_)) {
      lines = define();
      lines.insert(lines.begin(), spelling_.borrowing());
      lines.push_back(spelling_.returning());
    }
    std::string text;
    for (const std::string& line : lines)
      text += line + '\n';
    const Xt made = maker();
    if (made == nullptr || std::ranges::count(split(squeezed(text), ' '), made->name()) != 0)
      return text;
    return format("\\ Made by {}.\n{}", made->name(), text);
  }

private:
  /// The defining word, unless it is one of the machine's own. A DOES> names it best, if that can be found.
  [[nodiscard]] Xt maker() const {
    const Dictionary& dictionary = m_.dictionary;
    if (word_->kind == WordKind::Synonym || word_->nameLength == 0)
      return nullptr;
    if (const Xt owner = doesOwner(); owner != nullptr && owner->serial >= dictionary.firstUserSerial &&
                                      dictionary.find(owner->name()) == owner)
      return owner;
    const Xt made = dictionary.makerOf(word_);
    return made == nullptr || made->xt()->kind == WordKind::Host || made->xt()->kind == WordKind::Primitive
               ? nullptr
               : made;
  }

  /// The definition in which the DOES> of this word stands, or null.
  [[nodiscard]] Xt doesOwner() const {
    const Xt action = word_->kind == WordKind::Does ? word_->target() : nullptr;
    return action != nullptr && action->kind == WordKind::Colon && action->nameLength == 0
               ? recordOf(m_, action).word
               : nullptr;
  }

  Picture define() {
    if (word_->kind == WordKind::Primitive || word_->kind == WordKind::Host)
      return builtIn();
    if (word_->kind == WordKind::Unfinished)
      return {"\\ This definition has not reached its semicolon."};
    Picture lines = word_->kind == WordKind::Colon  ? colon(word_)
                    : word_->kind == WordKind::Does ? child()
                                                    : simple();
    const Cell compilation = m_.dictionary.notes(word_).compilation;
    lines.back() += format("{}{}", word_->immediate && compilation == 0 ? " IMMEDIATE" : "",
                           word_->compileOnly ? " COMPILE-ONLY" : "");
    if (compilation != 0)
      std::ranges::move(secondSemantics(m_.dictionary.compilationOf(word_)), std::back_inserter(lines));
    return lines;
  }

  Picture secondSemantics(Xt action) {
    if (action->kind != WordKind::Colon || action->nameLength != 0 || action->serial < word_->serial)
      return {cell(toCell(action)) + " SET-COMPSEM"};
    const Tokens tokens = Decompiler(m_, spelling_, action).read();
    used_.insert(used_.end(), tokens.begin(), tokens.end());
    return layOut("COMPSEM:", tokens).lines;
  }

  Picture colon(Xt word) {
    used_ = Decompiler(m_, spelling_, word).read();
    return layOut(headOf(m_, word), used_).lines;
  }

  Picture builtIn() {
    const WordDocumentation stated = documentationOf(m_, word_);
    if (word_->declared)
      return fill(format("{} {} {}", word_->name(), stated.stack, stated.help), pictureWidth - 1, "\\ ",
                  "\\ ");
    return fill(format("{} {} is {}{}. {}", word_->name(), stated.stack,
                       word_->immediate ? "immediate, and " : "",
                       word_->kind == WordKind::Host ? "written in C++" : "a primitive", stated.help),
                pictureWidth - 1, "\\ ", "\\ ");
  }

  std::string cell(Cell value) {
    std::string text = spelling_.cell(value, "'");
    used_.push_back({text});
    return text;
  }

  Picture simple() {
    switch (word_->kind) {
    case WordKind::Constant: return {defining(cell(word_->parameter) + " CONSTANT", word_)};
    case WordKind::Synonym: return {defining(cell(word_->parameter) + " ALIAS", word_)};
    case WordKind::User: return {defining("USER", word_)};
    case WordKind::Value: {
      const bool changeable = m_.dictionary.notes(word_).storers != 0;
      return {defining(cell(m_.memory.fetch(word_->body)) + (changeable ? " VALUE" : " CONSTANT"), word_)};
    }
    case WordKind::Defer: {
      const Cell action = m_.memory.fetch(word_->body);
      return {defining("DEFER", word_) +
              (action == 0 ? "" : format("  {} IS {}", cell(action), word_->name()))};
    }
    default: return created();
    }
  }

  /// The data of a word is taken to end where the next word's starts.
  [[nodiscard]] Cell dataSize() const {
    const auto& words = m_.dictionary.words();
    const auto next = std::find_if(std::ranges::upper_bound(words, word_->serial, {}, &Word::serial),
                                   words.end(), [](Xt word) { return word->nameLength != 0; });
    Cell here = m_.memory.data.here();
    if (const Inspector* const inspector = m_.memory.inspector())
      here = std::min(here, inspector->objectAt(word_->body, m_.memory.data.region()).end);
    const Cell size = (next == words.end() ? here : std::min((*next)->body, here)) - word_->body;
    if (size <= 0 || !m_.memory.allows(word_->body, size, Access::Read))
      return 0;
    // The next word has aligned HERE with spaces.
    const auto unpadded = static_cast<Cell>(m_.memory.text(word_->body, size).find_last_not_of(' ') + 1);
    return next != words.end() && size - unpadded < cellSize ? unpadded : size;
  }

  Picture created() {
    const Cell size = dataSize();
    const std::string_view data = m_.memory.text(word_->body, size);
    const auto filled = static_cast<Cell>(data.find_last_not_of('\0') + 1);
    const Cell shown = std::min({static_cast<Cell>(roundUp(filled, cellSize)), size, mostDataShown});
    if (size == cellSize && word_->kind == WordKind::Create && isPlainName(word_->name()) &&
        maker() != nullptr && maker()->xt() == m_.dictionary.find("VARIABLE"))
      return {defining("VARIABLE", word_) +
              (filled == 0 ? "" : format("  {} {} !", cell(m_.memory.fetch(word_->body)), word_->name()))};

    Picture lines{defining("CREATE", word_)};
    const auto add = [&](const std::string& text) {
      if (widthOf(lines.back()) + widthOf(text) + 2 >= pictureWidth)
        lines.emplace_back();
      lines.back() += "  " + text;
    };
    for (Cell at = 0; at < shown; at += at + cellSize <= shown ? cellSize : 1)
      add(at + cellSize <= shown ? cell(m_.memory.fetch(word_->body + at)) + " ,"
                                 : spelling_.number(static_cast<unsigned char>(data[at])) + " C,");
    if (shown < size)
      add(format("{} ALLOT{}", spelling_.number(size - shown), shown < filled ? " ( not shown )" : ""));
    return lines;
  }

  /// The phrase that defines a child of one of the boot dictionary's defining words, or nothing.
  std::string bootPhrase(Xt maker) {
    if (maker->serial >= m_.dictionary.firstUserSerial)
      return {};
    const auto field = [this](Cell index) { return m_.memory.fetch(word_->body + index * cellSize); };
    const std::string_view kind = m_.dictionary.notes(word_).storers == 0 ? "CONSTANT" : "VALUE";
    if (maker->name() == "2CONSTANT")
      return format("{} {} 2{}", cell(field(1)), cell(field(0)), kind);
    if (maker->name() == "FCONSTANT")
      if (const std::optional<std::string> real = spelling_.real(field(0)))
        return format("{} F{}", *real, kind);
    return maker->name() == "MARKER" ? "MARKER" : maker->name() == "names" ? "VOCABULARY" : "";
  }

  /// The action comes first, since SET-DOES> changes the latest word.
  Picture child() {
    const Xt action = word_->target();
    const Xt owner = doesOwner();
    if (const std::string phrase = owner != nullptr ? bootPhrase(owner) : ""; !phrase.empty())
      return {defining(phrase, word_)};
    Picture lines = owner != nullptr ? colon(action) : Picture{cell(toCell(action))};
    std::ranges::move(created(), std::back_inserter(lines));
    lines.back() += "  SET-DOES>";
    return lines;
  }

  Machine& m_;
  Spelling spelling_;
  Xt word_;
  Tokens used_;
};

} // namespace

std::string sourceFor(Machine& machine, Xt word) { return Definer(machine, word).text(); }

Decompiled decompile(Machine& machine, Xt word) {
  Spelling spelling(machine.dictionary, machine.memory, machine.user().base);
  Tokens tokens = Decompiler(machine, spelling, word).read();
  if (spelling.borrowWordlists(tokens))
    tokens = Decompiler(machine, spelling, word).read();
  return {headOf(machine, word), std::move(tokens)};
}

} // namespace boreal
