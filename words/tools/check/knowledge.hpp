// What words do: worked out from their code when it is first asked for, or else taken from their comments.
#pragma once

#include "words/tools/check/paths.hpp"
#include "words/tools/check/stack_comment.hpp"

#include <memory>
#include <unordered_map>

namespace boreal {
class Machine;
}

namespace boreal::checker {

/// A word's help says what its xt does, as in "Run xt ( x -- ) on each item".
struct Declaration {
  /// Of the xt, among the inputs.
  int depth = 0;
  Change effect;
  std::string text;
  /// What the word's comment says that it does with such an xt.
  std::optional<Behaviour> claim;
};

class Knowledge {
public:
  explicit Knowledge(Machine& machine) : m_(machine) {}

  /// The reference holds until the walk that asked is over.
  const Behaviour& of(Xt word, const Arguments& arguments = {});
  Behaviour ofXt(const Item& xt);
  /// Walks prepared code, as often as its recursion needs.
  std::unique_ptr<Paths> study(Xt word, const Code& code, const Arguments& arguments);
  /// Nothing is assumed of a word at fault, so that its callers are not blamed.
  void doubt(Xt word);

  StackComment commentOf(Xt word, Setting setting = {});
  const std::optional<Declaration>& declarationOf(Xt word);

  [[nodiscard]] Item literal(Cell number) const;
  [[nodiscard]] bool isLive(const Item& xt) const;
  /// The word that the compiler appends to make a closure of its data and its code.
  Xt encloser();

private:
  /// A word's serial number, and its arguments.
  using Key = std::pair<UCell, std::vector<Cell>>;
  /// A walk that is under way, and what it takes a call to itself to do.
  struct Study {
    Key key;
    Behaviour assumed;
    bool recurses = false;
  };

  [[nodiscard]] Key keyOf(Xt word, const Arguments& arguments) const;
  [[nodiscard]] std::optional<Code> codeOf(Xt word);
  [[nodiscard]] std::optional<Code> archivedCode(Xt word) const;
  Behaviour workOut(Xt word, const Arguments& arguments);
  Behaviour fromComment(Xt word, Behaviour unknown);

  Machine& m_;
  std::map<Key, Behaviour> known_;
  /// What the comments say of words that cannot be walked just now.
  std::map<UCell, Behaviour> standIns_;
  std::unordered_map<UCell, std::optional<Declaration>> declarations_;
  std::vector<Study*> studies_;
  Xt encloser_ = nullptr;
};

/// Constants and addresses become numbers, "0 =" becomes "0=", and a jump to the anchor of a CASE goes to its
/// end.
Code prepared(const Code& code);

} // namespace boreal::checker
