#include "words/tools/inspect/phrases.hpp"

namespace boreal {
namespace {

class Phrase {
public:
  Phrase(const Body& body, Spelling& spelling, std::size_t slot)
      : body_(body), spelling_(spelling), slot_(slot), value_(body[slot].value) {}

  Token read() {
    if (body_[slot_].kind == SlotKind::Word)
      return word();
    if (body_[slot_].kind == SlotKind::Address)
      return token(1, format("[ {} ADDRESS, ]", spelling_.number(value_ - static_cast<Cell>(body_.first))));
    if (const auto text = body_.text(slot_))
      return string(*text);
    if (const auto real = followedBy({"(FLIT)"}) ? spelling_.real(value_) : std::nullopt)
      return token(2, *real);
    if (body_.dictionary.isLive(value_))
      return executionToken();
    return number();
  }

private:
  [[nodiscard]] Token token(std::size_t count, std::string text) const {
    return {std::move(text), slot_, slot_ + count};
  }

  [[nodiscard]] bool followedBy(const Pattern& pattern, std::size_t after = 1) const {
    return body_.isStraight(slot_, after + pattern.size()) && body_.matches(slot_ + after, pattern);
  }

  Token word() {
    if (body_[slot_].word() == body_.record.word && body_.first == 0)
      return token(1, "RECURSE");
    return token(1, spelling_.call(value_, body_.written(slot_)));
  }

  [[nodiscard]] Token string(std::string_view text) const {
    const bool oneToken = body_.oneToken(slot_, 3);
    if (oneToken && followedBy({"TYPE"}, 2) && isPlainText(text))
      return token(3, format(".\" {}\"", text));
    if (oneToken && followedBy({"DROP"}, 2) && !text.empty() &&
        static_cast<unsigned char>(text[0]) == text.size() - 1 && isPlainText(text.substr(1)))
      return token(3, format("C\" {}\"", text.substr(1)));
    if (std::string quoted = format("\"{}\"", escaped(text));
        body_.written(slot_).starts_with('"') && spelling_.find(split(quoted, ' ').front()) == nullptr)
      return token(2, std::move(quoted));
    return token(2, isPlainText(text) ? format("S\" {}\"", text) : format(R"(S\" {}")", escaped(text)));
  }

  /// True if the slots after the xt do to its body what this one of its storers does.
  [[nodiscard]] bool usesStorer(Xt word, Cell which) const {
    const Cell storer = body_.dictionary.notes(word).storers + which * Cell{sizeof(Cell)};
    return body_.memory.allows(storer, sizeof(Cell), Access::Read) &&
           body_[slot_ + 2].kind == SlotKind::Word && body_[slot_ + 2].value == body_.memory.fetch(storer);
  }

  Token executionToken() {
    const Xt name = spelling_.nameOf(value_, body_.written(slot_));
    if (name == nullptr)
      return token(1, spelling_.cell(value_, "[']"));
    const auto named = [&](std::size_t count, std::string_view before) {
      return token(count, format("{} {}", before, name->name()));
    };
    if (followedBy({"COMPILE,"}) && !name->immediate && body_.oneToken(slot_, 2))
      return named(2, "POSTPONE");
    if (followedBy({">BODY"}) && body_.isStraight(slot_, 3) && body_.oneToken(slot_, 3)) {
      const bool deferred = name->xt()->kind == WordKind::Defer;
      if (usesStorer(name->xt(), 0))
        return named(3, deferred ? "IS" : "TO");
      if (usesStorer(name->xt(), 1))
        return named(3, "+TO");
      if (deferred && followedBy({"@"}, 2))
        return named(3, "ACTION-OF");
      if (body_.dictionary.notes(name->xt()).storers != 0 && followedBy({"CHARS"}, 2))
        return named(3, "ADDR");
    }
    return named(1, "[']");
  }

  [[nodiscard]] Token number() const {
    const std::string written = body_.written(slot_);
    if (body_.isStraight(slot_, 2) && body_[slot_ + 1].kind == SlotKind::Number &&
        spelling_.readsAs(written, std::array{value_, body_[slot_ + 1].value}))
      return token(2, written);
    if (spelling_.readsAs(written, {&value_, 1}))
      return token(1, written);
    if (value_ > ' ' && value_ <= '~' && written.starts_with(static_cast<char>(value_)) &&
        sameName(body_.writtenBefore(slot_), "[CHAR]"))
      return token(1, format("[CHAR] {}", static_cast<char>(value_)));
    return token(1, spelling_.number(value_));
  }

  const Body& body_;
  Spelling& spelling_;
  std::size_t slot_;
  Cell value_;
};

} // namespace

Token phraseAt(const Body& body, Spelling& spelling, std::size_t slot) {
  return Phrase(body, spelling, slot).read();
}

} // namespace boreal
