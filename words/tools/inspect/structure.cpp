#include "words/tools/inspect/structure.hpp"

namespace boreal {
namespace {

class StructureReader {
public:
  StructureReader(const Body& body, Spelling& spelling, PhraseReader& phrases)
      : body_(body), marks_(body.marks), spelling_(spelling), phrases_(phrases), slot_(body.first) {}

  Tokens read() {
    for (;;) {
      while (isMarkHere() && marks_[next_].slots == 0)
        addMark();
      const std::size_t start = slot_;
      if (!isMarkHere() || !marks_[next_].declares)
        slot_ = phrases_.addDeclaration(tokens_, slot_);
      if (slot_ != start)
        continue;
      if (slot_ + 1 >= body_.end)
        break;
      if (isMarkHere())
        addMark();
      else
        slot_ = phrases_.addPhrase(tokens_, slot_);
    }
    tokens_.push_back({";", slot_, slot_ + 1});
    return std::move(tokens_);
  }

private:
  [[nodiscard]] bool isMarkHere() const { return next_ < marks_.size() && marks_[next_].first <= slot_; }

  void addMark() {
    const Mark& mark = marks_[next_++];
    Token token{{}, slot_, slot_ + mark.slots};
    slot_ = token.end;
    if (mark.kind == Mark::Push || mark.kind == Mark::Drop) {
      token.text = mark.kind == Mark::Push ? spelling_.cell(mark.value, "'")
                                           : spelling_.interpreted(body_.bootWord("DROP"));
      addBracketed(std::move(token));
      return;
    }
    shape(mark, token);
    const Xt name = spelling_.nameOf(toCell(mark.word()->xt()), mark.word()->name());
    const bool compiled = mark.kind == Mark::Compiled && name != nullptr && name->immediate;
    token.text = compiled ? std::string(name->name()) : spelling_.interpreted(mark.word());
    if (next_ < marks_.size() && marks_[next_].kind == Mark::Text) {
      token.text += format(" {}", body_.literal(marks_[next_++].value).value_or(""));
      token.shape |= shape::EndsLine;
    }
    if (compiled)
      tokens_.push_back(std::move(token));
    else
      addBracketed(std::move(token));
  }

  /// Neighbours share one pair of brackets.
  void addBracketed(Token token) {
    if (bracketed_ != 0 && bracketed_ == tokens_.size() && tokens_.back().shape == shape::Plain &&
        tokens_.back().first == token.first) {
      const std::string_view before = tokens_.back().text;
      token.text = format("{} {}", before.substr(2, before.size() - 4), token.text);
      tokens_.pop_back();
    }
    token.text = format("[ {} ]", token.text);
    tokens_.push_back(std::move(token));
    bracketed_ = tokens_.size();
  }

  template <class Test>
  [[nodiscard]] bool compilesAny(const Mark& mark, Test test) const {
    for (std::size_t slot = mark.first; slot < mark.end(); ++slot)
      if (body_[slot].kind == SlotKind::Word && body_[slot].word()->kind == WordKind::Primitive &&
          test(slot, static_cast<Op>(body_[slot].word()->parameter)))
        return true;
    return false;
  }

  /// It opens no frame, but code that follows it runs only on a condition.
  [[nodiscard]] bool startsClause(const Mark& mark) const {
    return mark.opened == 0 && mark.closed == 0 && compilesAny(mark, [&](std::size_t slot, Op op) {
             return primitive(op).hasTarget() && primitive(op).fallsThrough() &&
                    body_.target(slot - 1) > mark.end();
           });
  }

  /// The layout follows from what a word did to CS. Of the frames that one word leaves, the top one indents.
  void shape(const Mark& mark, Token& token) {
    std::size_t levels = 0;
    for (std::size_t i = 0; i < mark.closed && !indents_.empty(); ++i, indents_.pop_back())
      levels += indents_.back() ? 1 : 0;
    const bool onlyMoves = mark.opened == mark.closed && mark.slots == 0 && !mark.fills;
    for (std::size_t i = mark.opened; i-- > 0;)
      indents_.push_back(i < (onlyMoves ? levels : 1));
    const bool beforeClause = next_ < marks_.size() && startsClause(marks_[next_]);
    if (mark.opened != 0 && !onlyMoves) {
      const bool takesItems =
          compilesAny(mark, [](std::size_t, Op op) { return primitive(op).effect.data.in != 0; });
      token.shape = levels != 0 ? shape::Middle : takesItems ? shape::Open : shape::OpenAlone;
    } else if (mark.closed != 0 && !onlyMoves) {
      token.shape = levels != 0 ? shape::Close : shape::StartsLine | shape::EndsLine;
    } else if (mark.fills && mark.slots != 0 && !indents_.empty()) {
      token.shape = shape::Middle;
    } else if (startsClause(mark)) {
      token.shape = shape::EndsLine;
    } else if (compilesAny(mark, [](std::size_t, Op op) { return op == Op::Part; })) {
      token.shape = shape::StartsLine;
    }
    if (beforeClause && (token.shape & shape::Indent) != 0 && (token.shape & shape::StartsLine) != 0)
      token.shape &= ~shape::EndsLine;
    token.outdents = std::max<std::size_t>(levels, 1);
  }

  const Body& body_;
  const std::vector<Mark>& marks_;
  Spelling& spelling_;
  PhraseReader& phrases_;
  Tokens tokens_;
  std::size_t slot_;
  std::size_t next_ = 0;
  /// How many tokens there were after the last one in brackets.
  std::size_t bracketed_ = 0;
  /// For each open frame, whether the lines in it are indented for it.
  std::vector<bool> indents_;
};

} // namespace

Tokens readStructure(const Body& body, Spelling& spelling, PhraseReader& phrases) {
  return StructureReader(body, spelling, phrases).read();
}

} // namespace boreal
