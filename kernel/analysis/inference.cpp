#include "kernel/analysis/inference.hpp"

#include <optional>

namespace boreal {
namespace {

Summary plain(Change data, Change floats = {}) { return {data, floats, true, true, true, true}; }

template <bool witnessed>
class Walk {
public:
  /// Recursion is taken to do what is assumed.
  Walk(const Code& code, const Dictionary& dictionary, Xt self, const Summary& assumed, Witness* witness)
      : code_(code), dictionary_(dictionary), witness_(witness), self_(self), assumed_(assumed),
        places_(labelPlaces(code)), atLabel_(places_.size()) {}

  Summary run() {
    if constexpr (witnessed)
      witness_->restart();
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
    constexpr int widest = 4096;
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

  void tell(std::size_t from, std::size_t at, const Heights& heights) {
    if constexpr (witnessed)
      witness_->reached(from, at, heights);
  }

  void lose(Heights& heights) {
    known_ = false;
    heights.known = false;
  }

  void jump(std::size_t from, const Heights& heights) {
    const std::size_t label = code_[from].label();
    tell(from, places_[label], heights);
    if (arrive(atLabel_[label], heights))
      pending_.push_back(label);
  }

  void apply(Heights& heights, Change data, Change floats = {}) {
    lowest_.data = std::min(lowest_.data, heights.data - data.in);
    lowest_.floats = std::min(lowest_.floats, heights.floats - floats.in);
    heights.data += data.net();
    heights.floats += floats.net();
  }

  /// Returns false if the callee does not come back.
  bool call(Heights& heights, Xt word) {
    recurses_ = recurses_ || word == self_;
    const Summary callee = word == self_ ? assumed_
                           : witnessed   ? witness_->summaryOf(word)
                                         : summaryOf(word, dictionary_);
    sealed_ = sealed_ && callee.sealed;
    if (!callee.returns && callee.sealed)
      return false;
    if (!callee.known)
      lose(heights);
    apply(heights, callee.data, callee.floats);
    return true;
  }

  [[nodiscard]] std::optional<Cell> literalBefore(std::size_t i) const {
    if (i > 0 && code_[i - 1].op == Op::Literal)
      return code_[i - 1].operand;
    return std::nullopt;
  }

  /// ?DUP before a test has one effect on each way out. Returns how many more instructions that took.
  std::size_t queryDup(std::size_t i, Heights& heights) {
    const std::size_t test = code_[i + 1].op == Op::ZeroEqual ? i + 2 : i + 1;
    apply(heights, {1, 1});
    if (code_[test].op != Op::JumpIfZero) {
      lose(heights);
      return 0;
    }
    Heights jumping = heights;
    --(test == i + 1 ? jumping : heights).data;
    jump(test, jumping);
    return test - i;
  }

  /// Nothing but NR> can reach what N>R has put there, or past it, and still be followed.
  void applyToReturns(Heights& heights, Op op, Change change) {
    const std::uint32_t reached = heights.blocks & ((1U << change.in) - 1);
    tidy_ = tidy_ && heights.returns >= change.in && reached == (op == Op::NFromR ? 1 : 0) &&
            heights.blocks >> 28 == 0;
    heights.returns += change.net();
    heights.blocks = heights.blocks >> change.in << change.out | (op == Op::NToR ? 1 : 0);
  }

  void primitiveStep(std::size_t i, Heights& heights) {
    const Instruction& instruction = code_[i];
    const Primitive& info = instruction.info();
    const Effect effect = effectAt(code_, i);
    tidy_ = tidy_ && instruction.op != Op::RpFetch && instruction.op != Op::RpStore;
    applyToReturns(heights, instruction.op, effect.returns);
    apply(heights, effect.data, effect.floats);
    if (info.hasTarget()) {
      Heights jumping = heights;
      jumping.data += instruction.op == Op::Try ? 1
                      : effect.varies           ? effect.outWhenJumping - effect.data.out
                                                : 0;
      if (instruction.op != Op::Do)
        jump(i, jumping);
    } else if (effect.varies) {
      lose(heights);
    }
    // A catch frame records the height of the return stack, which inlining would change.
    sealed_ = sealed_ && info.role != Role::Run && instruction.op != Op::Try;
  }

  void follow(std::size_t i, Heights heights) {
    for (; i < code_.size(); ++i) {
      const Instruction& instruction = code_[i];
      tell(i == 0 ? 0 : i - 1, i, heights);
      switch (instruction.op) {
      case Op::Label:
        if (!arrive(atLabel_[instruction.label()], heights))
          return;
        break;
      case Op::Call:
      case Op::Run:
      case Op::Host:
        if (!call(heights, instruction.word()))
          return;
        break;
      case Op::Exit:
      case Op::ExitChecked:
        tidy_ = tidy_ && heights.returns == 0;
        arrive(atExit_, heights);
        return;
      case Op::QueryDup: i += queryDup(i, heights); break;
      default:
        primitiveStep(i, heights);
        if (instruction.op == Op::Jump || (instruction.op == Op::Throw && literalBefore(i).value_or(0) != 0))
          return;
      }
    }
  }

  const Code& code_;
  const Dictionary& dictionary_;
  Witness* witness_;
  Xt self_;
  Summary assumed_;
  PerLabel<std::uint32_t> places_;
  PerLabel<std::optional<Heights>> atLabel_;
  PerLabel<std::size_t> pending_;
  std::optional<Heights> atExit_;
  Heights lowest_;
  bool known_ = true;
  bool tidy_ = true;
  bool sealed_ = true;
  bool recurses_ = false;
};

template <bool witnessed>
Summary walk(const Code& code, const Dictionary& dictionary, Xt self, Witness* witness) {
  // The paths that do not recurse give a guess, and it stands if the others agree with it.
  Summary neverReturns = plain({});
  neverReturns.returns = false;
  Walk<witnessed> first(code, dictionary, self, neverReturns, witness);
  Summary guess = first.run();
  if (!first.recurses())
    return guess;
  for (int attempt = 0;; ++attempt) {
    guess.returns = true;
    Summary result = Walk<witnessed>(code, dictionary, self, guess, witness).run();
    if (!result.known || (result.data == guess.data && result.floats == guess.floats))
      return result;
    if (attempt == 2) {
      result.known = false;
      return result;
    }
    guess = result;
  }
}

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

Summary infer(const Code& code, const Dictionary& dictionary, Xt self) {
  return walk<false>(code, dictionary, self, nullptr);
}

Summary infer(const Code& code, const Dictionary& dictionary, Xt self, Witness& witness) {
  return walk<true>(code, dictionary, self, &witness);
}

} // namespace boreal
