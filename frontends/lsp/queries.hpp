// The answers to the editor's questions, from the findings of the analyses.
#pragma once

#include "frontends/lsp/workspace.hpp"

namespace boreal::lsp {

std::vector<Diagnostic> diagnosticsOf(Workspace& workspace, const Document& document,
                                      const Findings& findings);
std::optional<Hover> hoverAt(const Document& document, Point point, bool markdown);
std::vector<Completion> completionsAt(const Document& document, Point point);
std::vector<Location> definitionAt(Workspace& workspace, const Document& document, Point point);
/// In all open documents, and the files that they include.
std::vector<Location> referencesAt(Workspace& workspace, const Document& document, Point point,
                                   bool withDeclaration);
std::vector<Symbol> outlineOf(const Document& document);

} // namespace boreal::lsp
