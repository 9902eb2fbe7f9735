#include "frontends/lsp/indexer.hpp"

#include "words/tools/check/check.hpp"
#include "words/tools/help/c_names.hpp"
#include "words/tools/help/library.hpp"

#include <set>

namespace boreal::lsp {
namespace {

Kind kindOf(Xt word) {
  switch (word->xt()->kind) {
  case WordKind::Constant: return Kind::Constant;
  case WordKind::Create:
  case WordKind::Does:
  case WordKind::Value: return Kind::Variable;
  default: return word->immediate ? Kind::Keyword : Kind::Function;
  }
}

/// Where the name stands as a token in the line, from a byte on.
std::optional<std::size_t> findToken(std::string_view line, std::size_t from, std::string_view name) {
  for (std::size_t at = line.find(name, from); at != std::string_view::npos; at = line.find(name, at + 1))
    if ((at == 0 || isBlank(line[at - 1])) &&
        (at + name.size() == line.size() || isBlank(line[at + name.size()])))
      return at;
  return std::nullopt;
}

} // namespace

std::size_t Indexer::localCount() const {
  return m_.compiler.openCount() == 0 ? 0 : m_.compiler.current().locals.all().size();
}

std::uint32_t Indexer::entryOf(Xt word) {
  const auto [known, isNew] = words_.try_emplace(word->serial, static_cast<std::uint32_t>(entries_.size()));
  if (isNew) {
    Entry& entry = entries_.emplace_back();
    entry.name = word->name();
    entry.kind = kindOf(word);
    entry.place = entry.first = entry.last = m_.dictionary.notes(word).position;
  }
  return known->second;
}

void Indexer::noteUse(std::string_view name, Position position) {
  if (localCount() != 0 && open_.size() == m_.compiler.openCount()) {
    const Locals& locals = m_.compiler.current().locals;
    if (const LocalName* local = locals.find(name)) {
      if (const auto index = static_cast<std::size_t>(local - locals.all().data()) + 1;
          index < open_.back().size())
        uses_.push_back({position, open_.back()[index]});
      return;
    }
  }
  if (isHeaderName(m_.dictionary, name))
    headerUses_.emplace_back(position, name);
  for (const std::string_view prefix : {"", "`", "->", "+>"}) {
    if (!name.starts_with(prefix))
      continue;
    if (const Xt word = m_.dictionary.find(name.substr(prefix.size()))) {
      position.column = static_cast<std::uint16_t>(position.column + prefix.size());
      uses_.push_back({position, entryOf(word)});
      return;
    }
  }
}

Indexer::Before Indexer::beforeToken(std::string_view token) {
  const Position position = m_.input().position();
  if (sameName(token, "RECURSE") && !open_.empty())
    uses_.push_back({position, open_.back().front()});
  else
    noteUse(token, position);
  return {position, m_.dictionary.nextSerial(), m_.compiler.openCount(), localCount(),
          sameName(token, "CHAR") || sameName(token, "[CHAR]")};
}

void Indexer::afterToken(const Before& before) {
  const Position now = m_.input().position();
  while (open_.size() > m_.compiler.openCount()) {
    for (const std::uint32_t entry : open_.back())
      entries_[entry].last = now;
    open_.pop_back();
  }
  const Source& source = m_.input().top();
  if (m_.dictionary.nextSerial() != before.serial)
    noteWords(before);
  else if (m_.compiler.openCount() == before.definitions && localCount() > before.locals)
    noteLocals(before);
  // A word such as ' or TO has parsed a name.
  else if (now != before.position && source.tokenLength != 0 && !before.takesCharacter)
    noteUse(source.text.substr(source.tokenStart, source.tokenLength), now);
}

void Indexer::noteWords(const Before& before) {
  const auto& words = m_.dictionary.words();
  const Position now = m_.input().position();
  for (std::size_t i = words.size(); i-- > 0 && words[i]->serial >= before.serial;) {
    const Xt word = words[i];
    if (words_.contains(word->serial) || m_.dictionary.notes(word).position.file != now.file)
      continue;
    Entry& entry = entries_[entryOf(word)];
    entry.first = before.position;
    entry.last = now;
    if (word->kind == WordKind::Synonym && word->nameLength != 0 && entry.place != now)
      uses_.push_back({now, entryOf(word->target())});
  }
  while (open_.size() < m_.compiler.openCount())
    open_.push_back({entryOf(m_.compiler.openDefinitions()[open_.size()].word)});
}

void Indexer::noteLocals(const Before& before) {
  const auto& locals = m_.compiler.current().locals.all();
  const Position now = m_.input().position();
  const std::size_t from = now.line == before.position.line ? before.position.column : 0;
  for (std::size_t i = open_.back().size() - 1; i < locals.size(); ++i) {
    open_.back().push_back(static_cast<std::uint32_t>(entries_.size()));
    Entry& entry = entries_.emplace_back();
    entry.name = std::string_view(locals[i].name);
    entry.kind = Kind::Local;
    entry.origin = "A local.";
    entry.place = entry.first = before.position;
    entry.last = Position{UINT32_MAX, 0, now.file};
    if (const auto at = findToken(m_.input().top().text, from, entry.name))
      entry.place = Position{now.line, static_cast<std::uint16_t>(*at + 1), now.file};
  }
}

void Indexer::describe(Xt word) {
  const bool isNamed = words_.contains(word->serial);
  Entry& entry = entries_[entryOf(word)];
  WordDocumentation found = documentationOf(m_, word);
  entry.kind = kindOf(word);
  entry.visible = m_.dictionary.find(word->name()) == word;
  entry.stack = std::move(found.stack.empty() ? found.locals : found.stack);
  if (entry.stack.empty() && word->kind == WordKind::Does && m_.dictionary.isLive(word->parameter))
    entry.stack = documentationOf(m_, word->target()).stack;
  entry.help = std::move(found.help);
  Checked checked;
  // Only a word of the document can be pointed at. For another, this stands in for a missing comment.
  if (word->kind != WordKind::Primitive && word->kind != WordKind::Host && !word->immediate &&
      (isNamed || entry.stack.empty()))
    checked = checkedOf(m_, word->xt());
  entry.inferred = std::move(checked.effect);
  if (!found.set.empty())
    entry.origin = format("Word set: {}.", found.set);
  else if (word->kind == WordKind::Constant)
    entry.origin = format("Its value is {}.", word->parameter);
  if (word->immediate)
    entry.origin += entry.origin.empty() ? "Immediate." : " Immediate.";
  if (!checked.obstacle.empty())
    entry.origin += format("{}The checker {}.", entry.origin.empty() ? "" : " ", checked.obstacle);
}

void Indexer::addLibraryWords() {
  std::string_view name;
  std::uint16_t file = 0;
  for (const LibraryWord& word : libraryWords(m_)) {
    if (m_.dictionary.find(word.name) != nullptr)
      continue;
    if (std::exchange(name, word.file) != word.file)
      file = m_.sourceFiles.add({format("library/{}", name), {}, {}, {}});
    Entry& entry = entries_.emplace_back();
    const std::string& line = word.source.lines[word.line - word.source.firstLine];
    entry.name = word.name;
    entry.kind = word.immediate ? Kind::Keyword : Kind::Function;
    entry.place = entry.first = entry.last =
        Position{word.line, static_cast<std::uint16_t>(findToken(line, 0, word.name).value_or(0) + 1), file};
    entry.visible = true;
    entry.stack = word.documentation.stack;
    entry.help = word.documentation.help;
    entry.origin = format("In the library: require {}", name);
  }
}

void Indexer::addHeaderNames() {
  std::unordered_map<std::string, std::uint32_t> made;
  for (const Xt word : m_.dictionary.words())
    if (isFromHeader(m_.dictionary, word)) {
      const std::uint32_t entry = made[std::string(word->name())] = entryOf(word);
      entries_[entry].visible = true;
    }
  std::set<std::string> starts{"c:"};
  for (const auto& [position, name] : headerUses_) {
    if (const auto found = made.find(name); found != made.end())
      uses_.push_back({position, found->second});
    if (const std::size_t stop = name.find('.'); stop != std::string::npos)
      starts.insert(name.substr(0, stop + 1));
  }
  for (const std::string& start : starts)
    for (std::string& name : headerNamesLike(m_, start))
      if (made.try_emplace(name, static_cast<std::uint32_t>(entries_.size())).second) {
        Entry& entry = entries_.emplace_back();
        entry.name = std::move(name);
        entry.kind = Kind::Function;
        entry.visible = true;
        entry.origin = "From a C header.";
      }
}

void Indexer::finish(Findings& findings) {
  for (const Xt word : m_.dictionary.words())
    if (word->nameLength != 0 && word->kind != WordKind::Unfinished)
      describe(word);
  addLibraryWords();
  addHeaderNames();
  findings.entries = std::move(entries_);
  findings.uses = std::move(uses_);
}

} // namespace boreal::lsp
