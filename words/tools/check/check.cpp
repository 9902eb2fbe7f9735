#include "words/tools/check/check.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/check/verdict.hpp"
#include "words/tools/drawing/picture.hpp"
#include "words/tools/help/library.hpp"

namespace boreal {
namespace checker {
namespace {

class Checker : public MachinePart, Observer {
public:
  explicit Checker(Machine& machine) : m_(machine), knowledge_(machine) { machine.compiler.checker = this; }

  Checked about(Xt word) {
    const auto obstacle = obstacles_.find(word->serial);
    return obstacle == obstacles_.end() ? Checked{knowledge_.of(word).text(), {}}
                                        : Checked{{}, obstacle->second};
  }

  bool all = false;

private:
  void inferred(Xt word, const Code& read, const Summary& /*summary*/) override {
    // The built-in library is clean, so its words are walked only when something calls them.
    if (!libraryFileOf(m_, word).empty())
      return;
    const bool isAction = word != m_.compiler.current().word;
    const bool atPrompt = m_.compiler.current().atPrompt;
    const Code code = prepared(read);
    std::unique_ptr<Paths> paths = knowledge_.study(word, code, {});

    // Code at the prompt has no comment, and may do to the data stack what it likes.
    StackComment comment = atPrompt ? StackComment("( ... -- ... )", {}, {})
                                    : knowledge_.commentOf(word, {.parses = paths->behaviour().parses});
    if (const std::optional<Declaration> xt = declarationFor(word, *paths)) {
      paths = knowledge_.study(word, code, {{xt->depth, Item::declared(xt->effect)}});
      comment = knowledge_.commentOf(word, {.parses = paths->behaviour().parses, .withoutRest = true});
    }

    const Verdict verdict(m_, knowledge_,
                          {word, code, *paths, comment, isAction, !isAction && becomesImmediate()});
    std::optional<Finding> finding = verdict.returnStackFault();
    if (!finding)
      finding = verdict.depthFault();
    if (finding) {
      knowledge_.doubt(word);
      m_.reporter.warn(finding->message, finding->position);
    } else if (const std::optional<Finding> obstacle = atPrompt ? std::nullopt : verdict.obstacle()) {
      obstacles_[word->serial] = obstacle->message;
      if (all)
        m_.reporter.warn(obstacle->message, obstacle->position);
    }
  }

  /// What the word's help says of an xt that the word runs.
  std::optional<Declaration> declarationFor(Xt word, const Paths& paths) {
    if (paths.found().runs == 0)
      return std::nullopt;
    const std::optional<Declaration>& xt = knowledge_.declarationOf(word);
    return xt && xt->depth < mostInputs && (paths.found().runs >> xt->depth & 1) != 0 ? xt : std::nullopt;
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
    const Xt word = m_.compiler.current().word;
    return word->nameLength != 0 && (word->immediate || saysSo(rest.substr(0, rest.find(" : "))) ||
                                     saysSo(next.substr(0, next.find(' '))));
  }

  Machine& m_;
  Knowledge knowledge_;
  std::unordered_map<UCell, std::string> obstacles_;
};

} // namespace
} // namespace checker

void startChecking(Machine& machine, bool all) {
  machine.options.check = true;
  machine.part<checker::Checker>().all |= all;
}

Checked checkedOf(Machine& machine, Xt word) { return machine.part<checker::Checker>().about(word); }

} // namespace boreal
