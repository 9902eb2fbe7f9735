#include "words/tools/check/check.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/check/paths.hpp"
#include "words/tools/drawing/picture.hpp"
#include "words/tools/help/documentation.hpp"
#include "words/tools/help/library.hpp"

#include <unordered_map>
#include <unordered_set>

namespace boreal {
namespace {

std::string effectText(const Summary& effect) {
  if (!effect.known)
    return format("changes the depth by {:+} on one path", effect.data.net());
  std::string text = format("takes {} and leaves {}", counted(effect.data.in, "cell"), effect.data.out);
  if (effect.floats != Change{})
    text += format(", and takes {} and leaves {}", counted(effect.floats.in, "float"), effect.floats.out);
  return text;
}

/// A comment can settle what such a word does.
bool isOpen(const Summary& summary) { return !summary.known && summary.returns && summary.tidy; }

class Checker : public MachinePart, Observer {
public:
  explicit Checker(Machine& machine) : m_(machine) { machine.compiler.checker = this; }

private:
  void inferred(Xt word, const Code& code, const Summary& /*summary*/) override {
    bool doubtful = false;
    const Paths paths(m_, word, code, [&](Xt callee) {
      doubtful = doubtful || doubted_.contains(callee->serial);
      return effectOf(callee);
    });
    const bool isAction = word != m_.compiler.current().word;
    // Code at the prompt has no comment, and may do to the data stack what it likes.
    const std::string text = m_.compiler.current().atPrompt ? "( ... -- ... )" : commentOf(word);
    const StackComment comment(text);

    std::optional<Finding> finding = paths.returnStackFault(comment);
    if (!finding)
      finding = paths.depthFault(comment);
    // The comment of an immediate word is as often about the code that it compiles.
    const bool isBound = comment.isFixed() && (isAction || !becomesImmediate());
    if (const std::optional<Summary> effect = paths.visibleEffect(); !finding && isBound && effect) {
      const Summary child = withBody(*effect);
      if (!comment.allows(effect->data, effect->floats) &&
          !(isAction && comment.allows(child.data, child.floats)))
        finding = {
            format("{} {}, but its comment says {}", nameOf(word, isAction), effectText(*effect), text),
            m_.dictionary.notes(word).position};
    }
    if (finding && libraryFileOf(m_, word).empty())
      m_.reporter.warn(finding->message, finding->position);

    // Nothing is assumed of a word at fault, so that its callers are not blamed.
    Summary summary = paths.summary();
    summary.known = summary.known && !finding;
    if (finding || (doubtful && !summary.known))
      doubted_.insert(word->serial);
    else if (const auto claim = comment.certain();
             claim && isOpen(summary) && isBound && !isAction && paths.bearsOut(*claim))
      summary = *claim;
    effects_[word->serial] = summary;
  }

  static std::string nameOf(Xt word, bool isAction) {
    return isAction                ? "the code after DOES>"
           : word->nameLength == 0 ? "this definition"
                                   : std::string(word->name());
  }

  std::string commentOf(Xt word) {
    WordDocumentation found = documentationOf(m_, word);
    return std::move(found.stack.empty() ? found.locals : found.stack);
  }

  /// The semicolon comes first, so this looks ahead in the source.
  [[nodiscard]] bool becomesImmediate() const {
    const auto saysSo = [](std::string_view text) {
      return std::ranges::any_of(split(squeezed(text), ' '),
                                 [](std::string_view token) { return sameName(token, "IMMEDIATE"); });
    };
    Position below = m_.input().position();
    ++below.line;
    const std::string next = squeezed(m_.sourceFiles.line(below));
    const std::string_view rest = m_.input().rest();
    return m_.compiler.current().word->immediate || saysSo(rest.substr(0, rest.find(" : "))) ||
           saysSo(next.substr(0, next.find(' ')));
  }

  /// What the code does, or where that cannot be worked out, what the comment says.
  Summary effectOf(Xt word) {
    if (word->kind == WordKind::Does && word->target()->kind == WordKind::Colon)
      return withBody(effectOf(word->target()));
    Summary summary = summaryOf(word, m_.dictionary);
    if (const auto found = effects_.find(word->serial); found != effects_.end()) {
      summary = found->second;
    } else if (isOpen(summary) && !word->immediate && word->nameLength != 0) {
      summary = StackComment(commentOf(word)).certain().value_or(summary);
      effects_[word->serial] = summary;
    }
    // A path ends at a word that does not return, whatever that word calls on its way.
    summary.sealed = summary.tidy;
    return summary;
  }

  Machine& m_;
  std::unordered_map<UCell, Summary> effects_;
  /// The words at fault, and those that are unknown because they call them.
  std::unordered_set<UCell> doubted_;
};

} // namespace

void startChecking(Machine& machine) {
  machine.options.check = true;
  machine.part<Checker>();
}

} // namespace boreal
