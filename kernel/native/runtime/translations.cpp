#include "kernel/native/runtime/translations.hpp"

namespace boreal::native {
namespace {

UCell serialOf(const Request& request) { return request.word == nullptr ? 0 : request.word->serial; }

/// If many small words that are alike all start at a cache line, processors mistake one for another when they
/// predict an EXECUTE, which then takes five times as long.
bool isPacked(const Listing& listing) {
  constexpr std::size_t mostActions = 24;
  return listing.actions.size() <= mostActions &&
         std::ranges::count(listing.actions, Act::BindLoop, &Action::act) == 0;
}

} // namespace

Translations::Translations(const Engine& engine, Dictionary& dictionary, CodeSpace& code,
                           const DataSpace& data, const Environment& environment, Cell threshold,
                           std::unique_ptr<BackEnd> backEnd)
    : engine_(engine), dictionary_(dictionary), code_(code), threshold_(threshold),
      backEnd_(std::move(backEnd)), translator_(*this, dictionary, data, backEnd_->processor()) {
  memory_.append(backEnd_->encodeStubs(memory_.next(), environment, stubs_).bytes);
  firstTranslation_ = memory_.next();
}

const Routine& Translations::routineOf(Xt word) {
  relyOn(word);
  std::unique_ptr<Routine>& routine = words_[word->serial].routine;
  if (!routine)
    routine = std::make_unique<Routine>(word, code_, dictionary_);
  return *routine;
}

Targets::Usual Translations::usualTarget(CodeAddress cell) const {
  const Targets::Usual usual = engine_.targets.at(cell);
  return dictionary_.isLive(toCell(usual.word)) && !isFickle(toCell(cell)) ? usual : Targets::Usual{};
}

bool Translations::isWarm(Xt word) const {
  const CodeAddress start = word->code();
  if (code_.noteAt(toCell(start))->handler != handlerOf(Op::Hot))
    return false;
  // A count is negative when the word has been hot, and is to stay threaded for now.
  const Cell runs = code_.counterOf(start);
  return runs < 0 || runs >= (areMany() ? threshold_ : threshold_ / 32);
}

std::optional<Library::Foreign> Translations::findForeign(Xt word) {
  const std::optional<Cell> address = engine_.findFunction(word);
  return address ? std::optional<Foreign>({foreign::Declaration::of(word, engine_.memory()), *address})
                 : std::nullopt;
}

Translation* Translations::find(const Request& request) {
  for (Translation* known : words_[serialOf(request)].translations)
    if (known->request == request)
      return known;
  return nullptr;
}

Cell Translations::entryOf(Xt word) {
  const Translation* known = find({word, routineOf(word).convention});
  return known != nullptr ? known->entry : stubs_.link;
}

Translation& Translations::get(const Request& request) {
  // DOES> may have changed the latest word, so its code is found only through its header.
  Translation* known = request.family || request.word->kind == WordKind::Colon ? find(request) : nullptr;
  return known != nullptr ? *known : translate(request, nullptr);
}

Translation& Translations::enlist(Xt word) {
  relyOn(word);
  Request request{word};
  if (word->kind >= WordKind::Create && word->kind <= WordKind::Value)
    request = {.word = word->kind == WordKind::Does ? word->target() : nullptr, .family = word->kind};
  Translation& translation = get(request);
  translation.users.push_back(word);
  dictionary_.edit(word).native = toPointer<const void>(translation.entry);
  return translation;
}

Translation& Translations::translate(const Request& request, std::string* text) {
  translator_.translate(request);
  if (!isPacked(translator_.listing))
    memory_.align();
  const Cell entry = memory_.next();
  const MachineCode code = backEnd_->encode(translator_.listing, entry, text);
  memory_.append(code.bytes);

  const auto firstSite = static_cast<std::uint32_t>(sites_.size());
  for (Site site : translator_.sites) {
    site.caller += site.caller == Site::none ? 0 : firstSite;
    sites_.push_back(site);
  }
  for (const auto& [number, offset] : code.marks)
    places_.push_back({entry + offset, firstSite + number});
  for (const auto& [callee, offset] : code.calls)
    if (callee != stubs_.link)
      owning(callee).callers.push_back(entry + offset);

  Translation& made = translations_.emplace_back(Translation{request, serialOf(request), entry});
  words_[made.serial].translations.push_back(&made);
  return made;
}

Translation& Translations::owning(Cell pc) {
  return *std::prev(
      std::partition_point(translations_.begin(), translations_.end(),
                           [pc](const Translation& translation) { return translation.entry <= pc; }));
}

void Translations::link(Cell returnPc, Translation& callee) {
  const BackEnd::Patch patch = backEnd_->relink(returnPc, callee.entry);
  memory_.write(patch.address, patch.bytes);
  callee.callers.push_back(returnPc);
}

void Translations::retire(Translation& translation) {
  if (std::exchange(translation.retired, true))
    return;
  for (const Cell returnPc : std::exchange(translation.callers, {})) {
    const BackEnd::Patch patch = backEnd_->relink(returnPc, stubs_.link);
    memory_.write(patch.address, patch.bytes);
  }
  auto& current = words_[translation.serial].translations;
  current.erase(std::find(current.begin(), current.end(), &translation));
  releaseUsers(translation);
}

void Translations::releaseUsers(Translation& translation) {
  for (const Xt word : std::exchange(translation.users, {}))
    if (toCell(word->native) == translation.entry)
      dictionary_.edit(word).native = nullptr;
}

void Translations::distrust(Cell returnPc) {
  fickle_.insert(siteAt(returnPc - 1)->subject);
  retire(owning(returnPc - 1));
}

const Site* Translations::siteAt(Cell pc) const {
  if (!memory_.contains(pc) || pc < firstTranslation_)
    return nullptr;
  const auto after =
      std::ranges::partition_point(places_, [pc](const Place& place) { return place.pc <= pc; });
  return after == places_.begin() ? nullptr : &sites_[std::prev(after)->site];
}

void Translations::retireAll() {
  for (Translation& translation : translations_)
    retire(translation);
  newestSerial_ = 0;
}

void Translations::clear() {
  for (Translation& translation : translations_)
    releaseUsers(translation);
  words_.clear();
  translations_.clear();
  places_.clear();
  sites_.clear();
  fickle_.clear();
  newestSerial_ = 0;
  memory_.rewind(firstTranslation_);
}

std::string Translations::describe(Xt word) {
  std::string text;
  for (Translation* old : decltype(Known::translations)(words_[word->serial].translations)) {
    const Request& request = old->request;
    const Convention& convention = request.convention;
    text += request.loop != nullptr
                ? format("\\ entered at the loop at ${:X}\n", toCell(request.loop))
                : format("\\ in registers: {} in, {} out\n", convention.in, convention.out);
    retire(*old);
    translate(request, &text);
  }
  return text;
}

} // namespace boreal::native
