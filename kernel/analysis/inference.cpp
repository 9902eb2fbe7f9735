#include "kernel/analysis/inference.hpp"

#include "kernel/analysis/walk.hpp"

#include <optional>

namespace boreal {
namespace {

Summary plain(Change data, Change floats = {}) { return {data, floats, true, true, true, true}; }

/// Knows depths and no items, so each place has one state, and the first path to reach a label stands for
/// all.
class Depths : Walk<Depths, Heights> {
public:
  /// Recursion is taken to do what is assumed.
  Depths(const Code& code, const Dictionary& dictionary, Xt self, const Summary& assumed, Witness* witness)
      : Walk(code), dictionary_(dictionary), witness_(witness), self_(self), assumed_(assumed),
        atLabel_(places_.size()) {}

  Summary summary() {
    follow(0, {});
    while (!pending_.empty()) {
      const std::size_t label = pending_.back();
      pending_.pop_back();
      follow(places_[label] + 1, *atLabel_[label]);
    }
    const Heights end = atExit_.value_or(Heights{});
    const auto change = [](int lowest, int last) {
      return Change{static_cast<std::int16_t>(-lowest),
                    static_cast<std::int16_t>(std::max(last - lowest, 0))};
    };
    known_ = known_ && tidy_ && std::max({-lowest_.data, -lowest_.floats, end.data, end.floats}) < widest;
    return {change(lowest_.data, end.data),
            change(lowest_.floats, end.floats),
            known_,
            atExit_.has_value(),
            tidy_,
            sealed_ && tidy_};
  }

  [[nodiscard]] bool recurses() const { return recurses_; }

private:
  friend Walk;

  /// Returns true for the first path to arrive.
  bool arrive(std::optional<Heights>& place, const Heights& heights) {
    if (!place) {
      place = heights;
      return true;
    }
    known_ = known_ && place->data == heights.data && place->floats == heights.floats;
    tidy_ = tidy_ && place->returns == heights.returns && place->blocks == heights.blocks;
    return false;
  }

  void visit(std::size_t i, const Heights& heights) {
    if (witness_ != nullptr) [[unlikely]]
      witness_->reached(i, heights);
  }
  bool fallInto(std::size_t i, const Heights& heights) { return arrive(atLabel_[code_[i].label()], heights); }
  void leave(std::size_t /*i*/, const Heights& heights) { arrive(atExit_, heights); }

  void lose(std::size_t /*i*/, Heights& heights) {
    known_ = false;
    heights.known = false;
  }

  void jump(std::size_t from, const Heights& heights) {
    const std::size_t label = code_[from].label();
    if (arrive(atLabel_[label], heights))
      pending_.push_back(label);
  }

  bool call(std::size_t i, Heights& heights, Xt word) {
    recurses_ = recurses_ || word == self_;
    const Summary callee = word == self_ ? assumed_ : summaryOf(word, dictionary_);
    sealed_ = sealed_ && callee.sealed;
    if (!callee.returns && callee.sealed)
      return false;
    if (!callee.known)
      lose(i, heights);
    apply(heights, callee.data, callee.floats);
    return true;
  }

  /// ?DUP before a test has one effect on each way out, so this takes the test too.
  void queryDup(std::size_t& i, Heights& heights) {
    const std::size_t test = code_[i + 1].op == Op::ZeroEqual ? i + 2 : i + 1;
    apply(heights, {1, 1});
    if (code_[test].op != Op::JumpIfZero)
      return lose(i, heights);
    Heights jumping = heights;
    --(test == i + 1 ? jumping : heights).data;
    jump(test, jumping);
    i = test;
  }

  bool run(std::size_t& i, Heights& heights) {
    const Op op = code_[i].op;
    if (op == Op::QueryDup) {
      queryDup(i, heights);
      return true;
    }
    // The commonest instruction needs no table.
    if (op == Op::Literal) {
      ++heights.data;
      return true;
    }
    // A catch frame records the height of the return stack, which inlining would change.
    sealed_ = sealed_ && primitive(op).role != Role::Run && op != Op::Try;
    const bool throws =
        op == Op::Throw && i > 0 && code_[i - 1].op == Op::Literal && code_[i - 1].operand != 0;
    return step(i, heights, effectAt(code_, i), {.on = !throws});
  }

  const Dictionary& dictionary_;
  Witness* witness_;
  Xt self_;
  Summary assumed_;
  PerLabel<std::optional<Heights>> atLabel_;
  PerLabel<std::size_t> pending_;
  std::optional<Heights> atExit_;
  bool known_ = true;
  bool sealed_ = true;
  bool recurses_ = false;
};

} // namespace

Effect effectAt(const Code& code, std::size_t i) {
  const Op op = code[i].op;
  if (primitive(op).role != Role::Varying || i == 0 || code[i - 1].op != Op::Literal ||
      static_cast<UCell>(code[i - 1].operand) >= 256)
    return primitive(op).effect;
  const auto change = [&](int in, int out) {
    return Change{static_cast<std::int16_t>(code[i - 1].operand + in),
                  static_cast<std::int16_t>(code[i - 1].operand + out)};
  };
  return op == Op::FPick ? Effect{{1, 0}, change(1, 2), {}}
                         : Effect{change(2, op == Op::Pick ? 2 : 1), {}, {}};
}

Summary summaryOf(Xt word, const Dictionary& dictionary) {
  if (word->kind == WordKind::Colon || word->declared)
    return dictionary.notes(word).summary;
  if (word->kind == WordKind::Host) {
    const HostWord& host = word->host();
    return {host.effect.data,
            host.effect.floats,
            !host.effect.varies,
            (host.flags & HostWord::NeverReturns) == 0,
            true,
            true};
  }
  if (word->kind == WordKind::User)
    return plain({0, 1});
  if (!isSettled(word, dictionary))
    return {};
  if (word->kind == WordKind::Create || word->kind == WordKind::Constant || word->kind == WordKind::Value)
    return plain({0, 1});
  if (word->kind != WordKind::Does || word->target()->kind != WordKind::Colon)
    return {};
  return withBody(summaryOf(word->target(), dictionary));
}

Summary withBody(Summary action) {
  if (action.data.in > 0)
    --action.data.in;
  else
    ++action.data.out;
  return action;
}

Summary infer(const Code& code, const Dictionary& dictionary, Xt self, Witness* witness) {
  // The paths that do not recurse give a guess, and it stands if the others agree with it.
  Summary neverReturns = plain({});
  neverReturns.returns = false;
  Depths first(code, dictionary, self, neverReturns, witness);
  Summary guess = first.summary();
  if (!first.recurses())
    return guess;
  for (int attempt = 0;; ++attempt) {
    guess.returns = true;
    Summary result = Depths(code, dictionary, self, guess, witness).summary();
    if (!result.known || (result.data == guess.data && result.floats == guess.floats))
      return result;
    if (attempt == 2) {
      result.known = false;
      return result;
    }
    guess = result;
  }
}

} // namespace boreal
