// The reader keeps the frames that CS would hold if its tokens were compiled. Where a guess at a structure
// turns out wrong, it rules that guess out and starts again.

#include "words/tools/inspect/structure.hpp"

#include "words/tools/inspect/spelling.hpp"

#include <map>
#include <set>

namespace boreal {
namespace {

enum class Family : std::uint8_t { When, Case, Ifx, Standard };

struct Open {
  enum Kind : std::uint8_t { If, While, Try, Begin, Loop, List, Clause };

  Kind kind;
  /// The slot of the jump that it stands for, and where that goes. A List has its anchor.
  std::size_t jump;
  std::size_t target;
  Family family = Family::When;
  /// The slot of its first LEAVE.
  std::optional<std::size_t> leave = std::nullopt;
  /// For an ELSE, the jump of its IF.
  std::optional<std::size_t> branch = std::nullopt;

  [[nodiscard]] bool isOrig() const { return kind == If || kind == While; }
  [[nodiscard]] bool takesLeave() const { return kind == Loop || (kind == Clause && family == Family::When); }
};

/// An opener that compiles some slots before its jump.
struct Compound {
  std::string_view name;
  Pattern before;
  std::string_view jump;
};

std::span<const Compound> compounds() {
  static const Compound all[] = {
      {"FOR", {0, "SWAP"}, "(DO)"},
      {"+DO", {"TUCK", "MAX", "SWAP"}, "(?DO)"},
      {"U+DO", {"TUCK", "UMAX", "SWAP"}, "(?DO)"},
      {"-DO", {"TUCK", "MIN", "SWAP"}, "(?DO)"},
      {"U-DO", {"TUCK", "UMIN", "SWAP"}, "(?DO)"},
      {"?DUP-IF", {"?DUP"}, "J=0"},
      {"?DUP-0=-IF", {"?DUP", "0="}, "J=0"},
  };
  return all;
}

class StructureReader {
public:
  StructureReader(const Body& body, PhraseReader& phrases) : body_(body), phrases_(phrases) {
    for (std::size_t slot = body.first; slot < body.end; ++slot) {
      if (body.isJump(slot, "JMP"))
        lastJumpTo_[body.target(slot)] = slot;
      if (body.isJump(slot, "(OF)") && body.isJump(body.target(slot) - 2, "JMP"))
        comparing_.insert(body.target(body.target(slot) - 2));
    }
  }

  Tokens read() {
    do
      attempt();
    while (wrong_ || lacksBegin_);
    return std::move(tokens_);
  }

private:
  void attempt() {
    tokens_.clear();
    frames_.clear();
    waiting_.clear();
    wrong_ = lacksBegin_ = false;
    for (slot_ = body_.first; !wrong_;) {
      closeArrivals();
      openBegins();
      const std::size_t start = slot_;
      slot_ = phrases_.addDeclaration(tokens_, slot_);
      if (slot_ != start)
        continue;
      if (slot_ + 1 == body_.end)
        break;
      if (!closedIdiom() && !compound() && !endOfSome() && !jump())
        slot_ = phrases_.addPhrase(tokens_, slot_);
    }
    if (!wrong_ && !frames_.empty())
      ruleOut(frames_.back());
    add(";", 1, shape::Plain);
  }

  bool add(std::string_view text, std::size_t slots, std::uint8_t shape) {
    tokens_.push_back({std::string(text), slot_, slot_ + slots, shape});
    slot_ += slots;
    return true;
  }

  void push(const Open& frame) {
    frames_.push_back(frame);
    if (frame.kind != Open::Begin)
      ++waiting_[frame.target];
  }

  Open pop() {
    const Open frame = frames_.back();
    frames_.pop_back();
    if (frame.kind != Open::Begin && --waiting_[frame.target] == 0)
      waiting_.erase(frame.target);
    return frame;
  }

  [[nodiscard]] const Open* top(Open::Kind kind) const {
    return !frames_.empty() && frames_.back().kind == kind ? &frames_.back() : nullptr;
  }

  /// Brings the nearest such frame to the top. The clause of an IFX is no frame on CS.
  template <class Test>
  bool raise(Test test) {
    const auto found = std::find_if(frames_.rbegin(), frames_.rend(), test);
    if (found == frames_.rend())
      return false;
    const auto depth = std::count_if(frames_.rbegin(), found, [](const Open& frame) {
      return frame.kind != Open::Clause || frame.family != Family::Ifx;
    });
    if (depth != 0)
      add(format("[ {}{} CS-ROLL ]", depth > 9 ? "#" : "", depth), 0, shape::StartsLine);
    std::rotate(frames_.rbegin(), found, found + 1);
    return true;
  }

  bool ruleOut(const Open& frame) {
    if (frame.kind == Open::Clause)
      notClauses_.insert(frame.jump);
    else
      (frame.kind == Open::List ? notLists_ : unexplained_).insert(frame.jump);
    return wrong_ = true;
  }

  void closeArrivals() {
    while (!wrong_ && !waiting_.empty() && waiting_.begin()->first <= slot_) {
      const std::size_t target = waiting_.begin()->first;
      raise([&](const Open& frame) { return frame.kind != Open::Begin && frame.target == target; });
      const Open frame = pop();
      // A local of the first branch is visible after THEN only if the second does not come there.
      if (frame.branch && !body_.isWord(slot_ - 1, "EXIT") && !body_.isWord(slot_ - 1, "JMP") &&
          phrases_.usesLocalOf(*frame.branch + 2, frame.jump, slot_))
        add("UNREACHABLE", 0, shape::Plain);
      const bool isList = frame.kind == Open::List && frame.family != Family::Standard;
      if (target != slot_ || !(frame.isOrig() || frame.kind == Open::Try || isList))
        ruleOut(frame);
      else if (frame.kind == Open::List)
        add(frame.family == Family::Ifx ? "ENDIFX" : ";", 0, shape::Close);
      else
        add(frame.kind == Open::Try ? "RESTORE" : "THEN", 0,
            frame.kind == Open::While ? shape::StartsLine | shape::EndsLine : shape::Close);
    }
  }

  void openBegins() {
    const auto found = begins_.find(slot_);
    if (found == begins_.end())
      return;
    for (const std::size_t jump : found->second) {
      if (unexplained_.contains(jump))
        continue;
      push({Open::Begin, jump, slot_});
      add("BEGIN", 0, shape::OpenAlone);
    }
  }

  /// Words whose jump ends within them.
  bool closedIdiom() {
    const auto spans = [&](std::string_view jump, std::size_t count) {
      return body_.isJump(slot_, jump) && body_.target(slot_) == slot_ + count &&
             body_.isStraight(slot_, count);
    };
    if (spans("(DOES>)", 4) && body_.matches(slot_ + 2, {"SET-DOES>", "EXIT"}) && frames_.empty())
      return add("DOES>", 4, shape::StartsLine);
    if (spans("J=0", 3) && body_.isWord(slot_ + 2, "EXIT") && sameName(body_.written(slot_), "?EXIT"))
      return add("?EXIT", 3, shape::Plain);
    if (spans("J=0", 5) && body_.isWord(slot_ + 4, "(abort\")"))
      if (const auto text = body_.text(slot_ + 2); text && isPlainText(*text))
        return add(format("ABORT\" {}\"", *text), 5, shape::EndsLine);
    return false;
  }

  bool compound() {
    for (const auto& [name, before, jump] : compounds()) {
      const std::size_t at = slot_ + before.size();
      if (!body_.isJump(at, jump) || !body_.isStraight(slot_, before.size() + 2) ||
          !body_.matches(slot_, before) || !sameName(body_.written(slot_), name) ||
          unexplained_.contains(at) || (jump == "J=0" ? body_.target(at) <= at : !isLoop(at)))
        continue;
      push({jump == "J=0" ? Open::If : Open::Loop, at, body_.target(at)});
      return add(name, before.size() + 2, shape::Open);
    }
    return false;
  }

  /// Closers that start with a word or a number.
  bool endOfSome() {
    if (frames_.empty())
      return false;
    const Open frame = frames_.back();
    const auto close = [&](std::string_view name, std::size_t slots) {
      pop();
      return add(name, slots, shape::Close);
    };
    if (frame.kind == Open::List && frame.family == Family::Standard) {
      if (frame.target == slot_ + 1 && body_.isWord(slot_, "DROP"))
        return close("ENDCASE", 1);
      if (frame.target == slot_ + 2 && jumpsTo(slot_, frame.jump + 2))
        return close("NEXT-CASE", 2);
    }
    if (frame.kind == Open::Loop && frame.target == slot_ + 3 && body_.matches(slot_, {-1}) &&
        body_.isJump(slot_ + 1, "(+LOOP)") && body_.isStraight(slot_, 3) &&
        sameName(body_.written(slot_), "NEXT"))
      return close("NEXT", 4);
    if (frame.kind == Open::Try && frame.target == slot_ + 3 && body_.isWord(slot_, "(ENDTRY)") &&
        body_.isStraight(slot_, 3) && body_.isJump(slot_ + 1, "JMP") && body_.target(slot_ + 1) > slot_ + 3 &&
        body_.isWord(slot_ + 3, "(ENDTRY)") && !unexplained_.contains(slot_ + 1)) {
      pop();
      push({Open::If, slot_ + 1, body_.target(slot_ + 1)});
      return add("ENDTRY-IFERROR", 4, shape::Middle);
    }
    return false;
  }

  bool jump() {
    if (body_[slot_].kind != SlotKind::Address || unexplained_.contains(slot_))
      return false;
    if (body_.isJump(slot_, "JMP") && (openList() || closeClause() || leave()))
      return true;
    if (body_.isJump(slot_, "(LOOP)") || body_.isJump(slot_, "(+LOOP)"))
      return closeLoop();
    return body_.target(slot_) <= slot_ ? backward() : openClause() || forward();
  }

  [[nodiscard]] bool jumpsTo(std::size_t slot, std::size_t target) const {
    return body_.isJump(slot, "JMP") && body_.target(slot) == target;
  }

  [[nodiscard]] bool isLoop(std::size_t slot) const {
    const std::size_t end = body_.target(slot);
    return end >= slot + 4 && (body_.isJump(end - 2, "(LOOP)") || body_.isJump(end - 2, "(+LOOP)")) &&
           body_.target(end - 2) == slot + 2 && body_.isWord(end, "UNLOOP");
  }

  bool closeLoop() {
    if (!raise([&](const Open& frame) { return frame.kind == Open::Loop && frame.target == slot_ + 2; }))
      return false;
    pop();
    return add(body_.isJump(slot_, "(LOOP)") ? "LOOP" : "+LOOP", 3, shape::Close);
  }

  /// The first LEAVE goes to the loop's end, and the others go to the first. A clause of WHEN has a first of
  /// its own, which joins those outside when the clause ends.
  bool joinLeave(std::size_t slot) {
    Open* nearest = nullptr;
    for (std::size_t i = frames_.size(); i-- > 0;) {
      Open* const frame = &frames_[i];
      if (!frame->takesLeave())
        continue;
      nearest = nearest == nullptr ? frame : nearest;
      if (!frame->leave && frame->kind != Open::Loop)
        continue;
      if (body_.target(slot) != frame->leave.value_or(frame->target))
        return false;
      nearest->leave = nearest->leave.value_or(slot);
      return true;
    }
    return false;
  }

  bool leave() { return joinLeave(slot_) && add("LEAVE", 2, shape::Plain); }

  [[nodiscard]] Family familyAt(std::size_t anchor) const {
    const std::size_t end = body_.target(anchor);
    const bool drops = body_.isWord(end - 1, "DROP");
    const std::string opener = body_.written(anchor);
    const std::string closer = body_.written(end - 1);
    if ((drops || jumpsTo(end - 2, anchor + 2)) &&
        (comparing_.contains(anchor) || comparing_.contains(anchor + 2) || sameName(closer, "ENDCASE") ||
         sameName(closer, "NEXT-CASE")))
      return Family::Standard;
    return sameName(opener, "CASE") ? Family::Case : sameName(opener, "IFX") ? Family::Ifx : Family::When;
  }

  bool openList() {
    const std::size_t anchor = slot_ + 2;
    if (body_.target(slot_) != slot_ + 4 || !body_.isJump(anchor, "JMP") ||
        body_.target(anchor) < slot_ + 4 || notLists_.contains(anchor) ||
        (!frames_.empty() && frames_.back().target == anchor))
      return false;
    const Family family = familyAt(anchor);
    push({Open::List, anchor, body_.target(anchor), family});
    if (family == Family::Ifx)
      return add("IFX", 4, shape::StartsLine | shape::Indent);
    return add(family == Family::When ? "WHEN" : "CASE", 4, shape::OpenAlone);
  }

  bool openClause() {
    const Open* list = top(Open::List);
    const std::size_t target = body_.target(slot_);
    if (list == nullptr || notClauses_.contains(slot_) || target < slot_ + 4 || target > list->target)
      return false;
    const Family family = list->family;
    const bool standard = family == Family::Standard;
    const bool compares = standard && body_.isJump(slot_, "(OF)");
    if (!(compares || body_.isJump(slot_, "J=0")) ||
        !(jumpsTo(target - 2, list->jump) || (standard && jumpsTo(target - 2, list->jump + 2))))
      return false;
    push({Open::Clause, slot_, target, family});
    if (family == Family::Ifx)
      return add("THENX", 2, shape::EndsLine);
    return add(family == Family::When ? "DO" : standard && !compares ? "?OF" : "OF", 2, shape::Open);
  }

  bool closeClause() {
    if (top(Open::Clause) == nullptr || frames_.back().target != slot_ + 2)
      return false;
    const Open clause = pop();
    const Open* list = top(Open::List);
    if (list == nullptr || (body_.target(slot_) != list->jump && body_.target(slot_) != list->jump + 2))
      return ruleOut(clause);
    if (clause.leave && !joinLeave(*clause.leave))
      return ruleOut(clause);
    if (clause.family == Family::Standard)
      return add(body_.target(slot_) == list->jump ? "ENDOF" : "CONTOF", 2, shape::Close);
    if (clause.family != Family::Ifx)
      return add(";", 2, shape::Close);
    if (lastJumpTo_[list->jump] != slot_)
      return add("ELIFX", 2, shape::Middle & ~shape::EndsLine);
    if (list->target != slot_ + 2)
      return add("ELSEX", 2, shape::Middle);
    pop();
    return add("ENDIFX", 2, shape::Close);
  }

  bool backward() {
    const bool always = body_.isJump(slot_, "JMP");
    if (!always && !body_.isJump(slot_, "J=0"))
      return false;
    if (begins_[body_.target(slot_)].insert(slot_).second) {
      lacksBegin_ = true;
      return false;
    }
    if (!raise([&](const Open& frame) { return frame.kind == Open::Begin && frame.jump == slot_; }))
      return false;
    pop();
    if (!always || top(Open::While) == nullptr || frames_.back().target != slot_ + 2)
      return add(always ? "AGAIN" : "UNTIL", 2, shape::Close);
    pop();
    return add("REPEAT", 2, shape::Close);
  }

  bool forward() {
    const std::size_t target = body_.target(slot_);
    const auto open = [&](Open::Kind kind, std::string_view name, std::uint8_t shape) {
      push({kind, slot_, target});
      return add(name, 2, shape);
    };
    if (body_.isJump(slot_, "J=0")) {
      if (top(Open::Begin) == nullptr || target <= frames_.back().jump)
        return open(Open::If, "IF", shape::Open);
      open(Open::While, "WHILE", shape::Middle);
      std::iter_swap(frames_.end() - 1, frames_.end() - 2);
      return true;
    }
    if (body_.isJump(slot_, "JMP")) {
      if (frames_.empty() || frames_.back().target != slot_ + 2 ||
          !(frames_.back().isOrig() || top(Open::Try) != nullptr))
        return open(Open::If, "AHEAD", shape::Open);
      const Open closed = pop();
      open(Open::If, closed.kind == Open::Try ? "IFERROR" : "ELSE",
           closed.kind == Open::While ? shape::OpenAlone : shape::Middle);
      frames_.back().branch = closed.jump;
      return true;
    }
    if (body_.isJump(slot_, "(TRY)"))
      return open(Open::Try, "TRY", shape::OpenAlone);
    if ((body_.isJump(slot_, "(DO)") || body_.isJump(slot_, "(?DO)")) && isLoop(slot_))
      return open(Open::Loop, body_.isJump(slot_, "(DO)") ? "DO" : "?DO", shape::Open);
    return false;
  }

  const Body& body_;
  PhraseReader& phrases_;
  std::map<std::size_t, std::size_t> lastJumpTo_;
  /// Where the clauses that start with (OF) jump to at their ends.
  std::set<std::size_t> comparing_;

  // What earlier attempts have found. These only grow, so the attempts come to an end.
  /// The backward jumps to each slot. The furthest comes first, as its BEGIN is the outermost.
  std::map<std::size_t, std::set<std::size_t, std::greater<>>> begins_;
  std::set<std::size_t> notLists_;
  std::set<std::size_t> notClauses_;
  std::set<std::size_t> unexplained_;

  Tokens tokens_;
  std::vector<Open> frames_;
  /// How many frames have each target.
  std::map<std::size_t, std::size_t> waiting_;
  std::size_t slot_ = 0;
  bool wrong_ = false;
  bool lacksBegin_ = false;
};

} // namespace

Tokens readStructure(const Body& body, PhraseReader& phrases) {
  return StructureReader(body, phrases).read();
}

} // namespace boreal
