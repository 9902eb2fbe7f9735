#include "frontends/lsp/queries.hpp"

#include "kernel/base/text.hpp"

namespace boreal::lsp {
namespace {

std::string_view fileOf(const Findings& findings, Place place) {
  return place.file < findings.files.size() ? findings.files[place.file] : std::string_view();
}

bool isIn(const Document& document, Place place) { return fileOf(document.findings, place) == document.name; }

bool isInScope(const Document& document, const Entry& entry, const Token& token) {
  return entry.kind != Kind::Local ? entry.visible
                                   : isIn(document, entry.place) && entry.first.line <= token.line + 1 &&
                                         token.line + 1 <= entry.last.line;
}

/// What the token stood for when it was loaded. One that never was, as in a comment, is looked up by name.
const Entry* entryAt(const Document& document, const Token& token) {
  const Findings& findings = document.findings;
  const auto isHere = [&](Place place) {
    return place.line == token.line + 1 && place.column > token.start &&
           place.column <= token.start + token.text.size() && isIn(document, place);
  };
  const Entry* named = nullptr;
  const Entry* defined = nullptr;
  for (const Entry& entry : findings.entries) {
    if (entry.name.empty() || !sameName(entry.name, token.text))
      continue;
    defined = isHere(entry.place) ? &entry : defined;
    if (isInScope(document, entry, token) ? named == nullptr || named->kind != Kind::Local
                                          : named == nullptr && entry.kind != Kind::Local)
      named = &entry;
  }
  if (defined != nullptr)
    return defined;
  for (const Use& use : findings.uses)
    if (isHere(use.place) && !findings.entries[use.entry].name.empty())
      return &findings.entries[use.entry];
  return named;
}

/// Forth's names are full of the signs that Markdown reads.
std::string escaped(std::string_view text) {
  std::string plain;
  for (const char c : text) {
    if (std::string_view("\\`*_[]<#&~|").find(c) != std::string_view::npos)
      plain += '\\';
    plain += c;
  }
  return plain;
}

bool hasLowerCase(std::string_view text) {
  return std::ranges::any_of(text, [](char c) { return toUpper(c) != c; });
}

std::string lowerCase(std::string text) {
  for (char& c : text)
    c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

} // namespace

std::vector<Diagnostic> diagnosticsOf(Workspace& workspace, const Document& document,
                                      const Findings& findings) {
  std::vector<Diagnostic> diagnostics;
  for (const Problem& problem : findings.problems) {
    Diagnostic& made = diagnostics.emplace_back(Diagnostic{
        rangeAt(document.text, problem.place), problem.severity, problem.message, problem.code, {}});
    for (const Remark& remark : problem.remarks)
      if (fileOf(findings, remark.place).starts_with('/') || fileOf(findings, remark.place) == document.name)
        if (auto location = workspace.locate(findings, remark.place))
          made.related.emplace_back(std::move(*location), remark.text);
  }
  return diagnostics;
}

std::optional<Hover> hoverAt(const Document& document, Point point, bool markdown) {
  const Token token = document.text.tokenAt(point);
  const Entry* entry = entryAt(document, token);
  if (entry == nullptr)
    return std::nullopt;
  std::string text = entry->name + (entry->stack.empty() ? "" : " ") + entry->stack;
  if (markdown)
    text = format("```forth\n{}\n```", text);
  if (!entry->help.empty())
    text += "\n\n" + (markdown ? escaped(entry->help) : entry->help);
  if (!entry->inferred.empty())
    text += format("\n\nInferred effect: {0}{1}{0}", markdown ? "`" : "", entry->inferred);
  if (!entry->origin.empty())
    text += "\n\n" + entry->origin;
  return Hover{document.text.rangeOf(token), std::move(text), markdown};
}

std::vector<Completion> completionsAt(const Document& document, Point point) {
  const Token typed = document.text.tokenBefore(point);
  const Range range = document.text.rangeOf(typed);
  std::vector<Completion> completions;
  for (const Entry& entry : document.findings.entries) {
    if (!sameName(std::string_view(entry.name).substr(0, typed.text.size()), typed.text) ||
        !isInScope(document, entry, typed))
      continue;
    // Boreal's own words are in capitals, which whoever types in small letters does not want.
    const bool lower = hasLowerCase(typed.text) && !hasLowerCase(entry.name) && !isIn(document, entry.place);
    completions.push_back(
        {entry.name, lower ? lowerCase(entry.name) : entry.name, range, entry.kind,
         entry.stack.empty() ? entry.inferred : entry.stack,
         entry.help + (entry.help.empty() || entry.origin.empty() ? "" : " ") + entry.origin});
  }
  return completions;
}

std::vector<Location> definitionAt(Workspace& workspace, const Document& document, Point point) {
  const Findings& findings = document.findings;
  const Token token = document.text.tokenAt(point);
  std::optional<Location> location;
  if (const Entry* entry = entryAt(document, token)) {
    location = workspace.locate(findings, entry->place);
  } else {
    // The name of an included file.
    std::string_view name = token.text.substr(0, token.text.find_last_not_of('"') + 1);
    name.remove_prefix(std::min(name.find_first_not_of("\"./~"), name.size()));
    for (std::size_t file = 0; file < findings.files.size() && !name.empty(); ++file)
      if (findings.files[file].ends_with(format("/{}", name)))
        location = workspace.locate(findings, Position{1, 1, static_cast<std::uint16_t>(file)});
  }
  if (!location)
    return {};
  workspace.provide(*location);
  return {*location};
}

std::vector<Location> referencesAt(Workspace& workspace, const Document& document, Point point,
                                   bool withDeclaration) {
  const Entry* wanted = entryAt(document, document.text.tokenAt(point));
  if (wanted == nullptr)
    return {};
  std::set<Location> found;
  const auto add = [&](const Findings& findings, Place place) {
    if (const auto location = workspace.locate(findings, place))
      found.insert(*location);
  };
  for (const auto& [uri, other] : workspace.documents) {
    const Findings& findings = other.findings;
    for (const Use& use : findings.uses) {
      const Entry& entry = findings.entries[use.entry];
      if (entry.place.line == wanted->place.line && entry.place.column == wanted->place.column &&
          entry.name == wanted->name &&
          fileOf(findings, entry.place) == fileOf(document.findings, wanted->place) &&
          (fileOf(findings, use.place).starts_with('/') || isIn(other, use.place)))
        add(findings, use.place);
    }
  }
  if (withDeclaration)
    add(document.findings, wanted->place);
  for (const Location& location : found)
    workspace.provide(location);
  return {found.begin(), found.end()};
}

std::vector<Symbol> outlineOf(const Document& document) {
  // A definition that failed and its stand-in have the same place.
  std::map<std::pair<Range, std::string_view>, Symbol> symbols;
  for (const Entry& entry : document.findings.entries) {
    if (entry.name.empty() || entry.kind == Kind::Local || !isIn(document, entry.place))
      continue;
    const Range name = rangeAt(document.text, entry.place);
    const Range whole{std::min(rangeAt(document.text, entry.first).start, name.start),
                      std::max(rangeAt(document.text, entry.last).end, name.end)};
    symbols.try_emplace({name, entry.name}, Symbol{entry.name, entry.kind, entry.stack, whole, name});
  }
  std::vector<Symbol> outline;
  outline.reserve(symbols.size());
  for (auto& [key, symbol] : symbols)
    outline.push_back(std::move(symbol));
  return outline;
}

} // namespace boreal::lsp
