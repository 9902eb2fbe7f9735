#include "kernel/engine/targets.hpp"

namespace boreal {
namespace {

Xt actionOf(Xt word) {
  return word->kind == WordKind::Does && word->target()->kind == WordKind::Colon ? word->target() : nullptr;
}

} // namespace

Targets::Usual Targets::meaningOf(std::int32_t noted) const {
  const auto number = ~static_cast<std::uint32_t>(noted);
  return noted < 0 && number / 2 < headers_.count() ? Usual{headers_.at(number / 2), number % 2 != 0}
                                                    : Usual{};
}

std::int32_t Targets::widened(std::int32_t noted, Xt word) const {
  if (noted == 0)
    return noteOf({word});
  const auto [earlier, isFamily] = meaningOf(noted);
  const Xt action = actionOf(word);
  return earlier != nullptr && action != nullptr && action == (isFamily ? earlier : actionOf(earlier))
             ? noteOf({action, true})
             : several;
}

} // namespace boreal
