#include "words/tools/help/c_names.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

constexpr std::string_view headerPrefix = "c:";

/// words/library/c/header.fs defines it.
Xt nameLister(const Dictionary& dictionary) {
  return dictionary.findIn("header-names", Dictionary::internals);
}

} // namespace

bool isHeaderName(const Dictionary& dictionary, std::string_view name) {
  return sameName(name.substr(0, headerPrefix.size()), headerPrefix) && nameLister(dictionary) != nullptr;
}

bool isFromHeader(const Dictionary& dictionary, Xt word) {
  return isHeaderName(dictionary, word->name()) && dictionary.notes(word).position == Position{};
}

std::vector<std::string> headerNamesLike(Machine& machine, std::string_view name) {
  if (!isHeaderName(machine.dictionary, name))
    return {};
  const std::string_view rest = name.substr(headerPrefix.size());
  const auto isReserved = [](std::string_view one) { return one.starts_with('_') || one.starts_with("/_"); };
  std::vector<std::string> names;
  // The caller may be in the middle of reporting the last error.
  ForthError reported = std::exchange(machine.engine.lastError(), {});
  Cell* const top = machine.stacks().sp;
  try {
    machine.pushTransient(rest);
    machine.engine.execute(nameLister(machine.dictionary));
    for (const std::string_view one : split(machine.popText(), '\n'))
      if (!one.empty() && (isReserved(rest) || !isReserved(one)))
        names.push_back(format("{}{}", name.substr(0, headerPrefix.size()), one));
  } catch (const ForthError&) {
    machine.stacks().sp = top;
  }
  machine.engine.lastError() = std::move(reported);
  return names;
}

} // namespace boreal
