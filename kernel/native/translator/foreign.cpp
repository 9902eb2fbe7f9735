// The translation of the words that EXTERN: and its kin declare.

#include "kernel/native/translator/translator.hpp"

namespace boreal::native {
namespace {

using foreign::Letter;
using Kind = foreign::Declaration::Kind;

bool fitsRegister(const foreign::Type& type) {
  return type.isInteger() || type.letter == Letter::Float || type.letter == Letter::Double;
}

/// libffi makes the other calls.
bool isDirect(const foreign::Signature& signature) {
  const Letter result = signature.result.letter;
  return (fitsRegister(signature.result) || result == Letter::Void || result == Letter::Pair) &&
         std::ranges::all_of(signature.parameters, fitsRegister);
}

} // namespace

bool Translator::callForeign(Xt word) {
  const std::optional<Library::Foreign> found = library_.findForeign(word);
  if (!found)
    return false;
  const Kind kind = found->declaration.kind;
  if (kind == Kind::Variable || kind == Kind::Callback) {
    stacks_.push(Value::constant(found->address));
    return true;
  }
  foreign::Signature signature(found->declaration.signature);
  if (!isDirect(signature))
    return false;

  Summary summary = dictionary_.notes(word).summary;
  const int cells = summary.data.in;
  // With more, a back end would have to mind the order in which it fills C's registers.
  const int inRegisters = cells <= mostArguments && kind != Kind::Indirect ? cells : 1;
  mark();
  stacks_.require(cells);
  Action call = passCall(Act::CallForeign, inRegisters);
  call.b = Operand(std::ssize(listing.foreignCalls));
  builder_.add(call);
  listing.foreignCalls.push_back({word, found->address, std::move(signature), inRegisters});
  // A callback can run any Forth, so nothing on the stack is taken for known afterwards.
  summary.known = false;
  receive({inRegisters, summary.data.out, summary.data.net()}, summary);
  return true;
}

} // namespace boreal::native
