#include "words/tools/inspect/local_phrases.hpp"

#include "kernel/base/text.hpp"

#include <map>

namespace boreal {
namespace {

/// A type in boot/, and how a list asks for it.
constexpr std::pair<std::string_view, std::string_view> prefixes[] = {
    {"cell-local", ""},     {"char-local", "C: "}, {"double-local", "D: "},
    {"float-local", "F: "}, {"xt-local", "XT: "},  {"address-local", "W^ "}};

std::string_view prefixOf(std::string_view type) {
  return std::ranges::find(prefixes, type, [](const auto& pair) { return pair.first; })->second;
}

Pattern fetchOf(std::string_view type, Cell offset) {
  if (type == "double-local")
    return {offset + 1, "(LOCAL@)", offset, "(LOCAL@)"};
  if (type == "xt-local")
    return {offset, "(LOCAL@)", "EXECUTE"};
  return {offset, type == "float-local" ? "(FLOCAL@)" : type == "address-local" ? "(LOCAL&)" : "(LOCAL@)"};
}

Pattern storeOf(std::string_view type, Cell offset) {
  if (type == "double-local")
    return {offset, "(LOCAL!)", offset + 1, "(LOCAL!)"};
  if (type == "char-local")
    return {255, "AND", offset, "(LOCAL!)"};
  return {offset, type == "float-local" ? "(FLOCAL!)" : "(LOCAL!)"};
}

Pattern additionOf(std::string_view type, Cell offset) {
  Pattern pattern = fetchOf(type, offset);
  pattern.emplace_back(type == "double-local" ? "D+" : type == "float-local" ? "F+" : "+");
  std::ranges::copy(storeOf(type, offset), std::back_inserter(pattern));
  return pattern;
}

std::string upper(std::string_view name) {
  std::string text(name);
  std::ranges::transform(text, text.begin(), toUpper);
  return text;
}

} // namespace

LocalPhrases::LocalPhrases(const Body& body, Spelling& spelling) : body_(body), spelling_(spelling) {
  for (std::size_t i = 0; i < body.record.localCount; ++i) {
    const LocalName& archived = body.archive.local(body.record, i);
    Local& local = locals_.emplace_back(Local{&archived, archived.name, {}});
    for (const auto& [type, prefix] : prefixes)
      if (const Xt word = body.dictionary.findIn(type, Dictionary::internals);
          word != nullptr && word->body == archived.type)
        local.type = type;
  }
  if (!locals_.empty())
    chooseNames();
}

/// A local may have hidden a word or an older local only up to an ENDSCOPE, or been declared without a name.
void LocalPhrases::chooseNames() {
  std::map<std::string, std::size_t> lastUse;
  std::map<const Local*, std::size_t> useOfLocal;
  for (std::size_t slot = body_.first; slot + 1 < body_.end; ++slot) {
    const Slot& here = body_[slot];
    if (here.kind != SlotKind::Word)
      continue;
    if (here.word()->kind == WordKind::Primitive &&
        primitive(static_cast<Op>(here.word()->parameter)).operand == OperandKind::Local)
      useOfLocal[owner(slot, body_[slot - 1].value)] = slot;
    else
      lastUse[upper(here.word()->name())] = slot;
  }
  for (Local& local : locals_) {
    std::erase_if(local.name, isBlank);
    const auto hides = [&] {
      const auto use = lastUse.find(upper(local.name));
      return local.name.empty() || (use != lastUse.end() && use->second >= local.archived->slot);
    };
    while (hides())
      local.name.insert(0, "_");
    lastUse[upper(local.name)] = useOfLocal[&local];
  }
}

std::span<const LocalPhrases::Local> LocalPhrases::declaredAt(std::size_t slot) const {
  const auto slotOf = [](const Local& local) { return std::size_t{local.archived->slot}; };
  const auto first = std::ranges::lower_bound(locals_, slot, {}, slotOf);
  const auto last = std::ranges::upper_bound(locals_, slot, {}, slotOf);
  return std::span(locals_).subspan(first - locals_.begin(), last - first);
}

const LocalPhrases::Local* LocalPhrases::owner(std::size_t slot, Cell offset) const {
  const auto found = std::find_if(locals_.rbegin(), locals_.rend(), [&](const Local& local) {
    const LocalName& archived = *local.archived;
    return archived.slot <= slot && offset >= archived.offset && offset < archived.offset + archived.size;
  });
  return found == locals_.rend() ? nullptr : &*found;
}

std::vector<LocalPhrases::Filling> LocalPhrases::fillings(const Local& local, std::size_t slot) const {
  const Cell offset = local.archived->offset;
  if (local.type != "address-local")
    return {{format("{}{}", prefixOf(local.type), local.name), storeOf(local.type, offset)}};
  if (local.name.ends_with('[') && slot + 2 < body_.end) {
    const Cell bytes = body_[slot + 2].value;
    return {{format("{} {} ]", local.name, spelling_.number(bytes)), {offset, "(LOCAL&)", bytes, "MOVE"}}};
  }
  if (local.archived->size == 2)
    return {{"D^ " + local.name, storeOf("double-local", offset)}};
  return {{"W^ " + local.name, storeOf("cell-local", offset)},
          {"F^ " + local.name, storeOf("float-local", offset)},
          {"C^ " + local.name, {offset, "(LOCAL&)", "C!"}}};
}

LocalPhrases::Filling LocalPhrases::zeroing(const Local& local) {
  const LocalName& archived = *local.archived;
  const bool isAddress = local.type == "address-local";
  if (isAddress && local.name.ends_with('['))
    return {format("{} ${:X} ]", local.name, archived.size * Cell{sizeof(Cell)}), {}};
  Filling filling{format("{}{}", isAddress && archived.size == 2 ? "D^ " : prefixOf(local.type), local.name),
                  {}};
  for (Cell cell = 0; cell < archived.size; ++cell)
    filling.pattern.insert(filling.pattern.end(), {0, archived.offset + cell, "(LOCAL!)"});
  return filling;
}

/// The last local is filled first, so those behind the bar come before the others.
std::optional<Token> LocalPhrases::list(std::size_t slot, std::span<const Local> locals) const {
  Token token{" :}", slot, slot};
  bool behindBar = true;
  for (auto local = locals.rbegin(); local != locals.rend(); ++local) {
    if (local->type.empty())
      return std::nullopt;
    const auto fits = [&](const Filling& filling) { return body_.matches(token.end, filling.pattern); };
    std::vector<Filling> choices = fillings(*local, token.end);
    if (behindBar && std::ranges::any_of(choices, fits)) {
      behindBar = false;
      token.text.insert(0, local == locals.rbegin() ? "" : " |");
    } else if (behindBar) {
      choices = {zeroing(*local)};
    }
    const auto choice = std::ranges::find_if(choices, fits);
    if (choice == choices.end())
      return std::nullopt;
    token.text.insert(0, ' ' + choice->text);
    token.end += choice->pattern.size();
  }
  token.text.insert(0, behindBar ? "{: |" : "{:");
  return body_.isStraight(slot, token.end - slot) ? std::optional(token) : std::nullopt;
}

/// VAR and LOCALS| declare and fill one local at a time.
std::optional<Token> LocalPhrases::singles(std::size_t slot) const {
  const auto single = [&](std::size_t at) {
    const std::span<const Local> locals = declaredAt(at);
    return locals.size() == 1 && locals[0].type == "cell-local" &&
           body_.matches(at, storeOf("cell-local", locals[0].archived->offset));
  };
  if (!single(slot))
    return std::nullopt;
  if (sameName(body_.writtenBefore(slot), "VAR"))
    return Token{"VAR " + declaredAt(slot)[0].name, slot, slot + 2};
  if (!sameName(body_.writtenBefore(slot), "LOCALS|"))
    return std::nullopt;
  Token token{"LOCALS|", slot, slot};
  do {
    token.text += ' ' + declaredAt(token.end)[0].name;
    token.end += 2;
  } while (single(token.end) && !body_.isBreak(token.end) &&
           sameName(body_.writtenBefore(token.end), declaredAt(token.end - 2)[0].name));
  token.text += " |";
  return token;
}

std::optional<Token> LocalPhrases::declaration(std::size_t slot) const {
  const std::span<const Local> locals = declaredAt(slot);
  if (locals.empty())
    return std::nullopt;
  if (auto token = singles(slot))
    return token;
  if (auto token = list(slot, locals))
    return token;
  const std::string declare =
      spelling_.cell(toCell(body_.dictionary.findIn("DECLARE-LOCAL", Dictionary::internals)), "'");
  Token token{"[", slot, slot};
  for (const Local& local : locals)
    token.text +=
        format(" \"{}\" {} {} {} EXECUTE DROP", escaped(local.name), spelling_.number(local.archived->size),
               spelling_.number(local.archived->type), declare);
  token.text += " ]";
  return token;
}

std::optional<Token> LocalPhrases::use(std::size_t slot) const {
  if (locals_.empty() || body_[slot].kind != SlotKind::Number)
    return std::nullopt;
  const std::size_t operand = body_.matches(slot, {255, "AND"}) ? slot + 2 : slot;
  const Local* local = owner(slot, body_[operand].value);
  if (local == nullptr || local->type.empty())
    return std::nullopt;
  const Cell offset = local->archived->offset;
  const Pattern addition = additionOf(local->type, offset);
  std::vector<Filling> uses;
  if (local->type != "address-local" && local->type != "xt-local" && body_.oneToken(slot, addition.size()))
    uses.push_back({"+TO ", addition});
  uses.push_back({"", fetchOf(local->type, offset)});
  if (local->type != "address-local")
    uses.push_back({"TO ", storeOf(local->type, offset)});
  uses.push_back({"ADDR ", {offset, "(LOCAL&)"}});
  for (const auto& [prefix, pattern] : uses)
    if (body_.matches(slot, pattern))
      return Token{prefix + local->name, slot, slot + pattern.size()};
  return std::nullopt;
}

} // namespace boreal
