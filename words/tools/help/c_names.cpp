#include "words/tools/help/c_names.hpp"

#include "kernel/machine/machine.hpp"
#include "words/tools/drawing/picture.hpp"

namespace boreal {
namespace {

constexpr std::string_view headerPrefix = "c:";

/// words/library/c/header.fs defines it.
Xt nameLister(const Machine& m) { return m.dictionary.findIn("header-names", Dictionary::internals); }

} // namespace

bool isHeaderName(const Machine& machine, std::string_view name) {
  return sameName(name.substr(0, headerPrefix.size()), headerPrefix) && nameLister(machine) != nullptr;
}

bool isFromHeader(const Machine& machine, Xt word) {
  return isHeaderName(machine, word->name()) && machine.dictionary.notes(word).position == Position{};
}

std::vector<std::string> headerNamesLike(Machine& machine, std::string_view name) {
  if (!isHeaderName(machine, name))
    return {};
  const std::string_view rest = name.substr(headerPrefix.size());
  const auto isReserved = [](std::string_view one) { return one.starts_with('_') || one.starts_with("/_"); };
  std::vector<std::string> names;
  // The caller may be in the middle of reporting the last error.
  ForthError reported = std::exchange(machine.engine.lastError(), {});
  Cell* const top = machine.stacks().sp;
  try {
    machine.pushTransient(rest);
    machine.engine.execute(nameLister(machine));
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
