#include "words/tools/explain/explainer.hpp"

namespace boreal {

Explainer::Explainer(Machine& machine) : m_(machine), pager_(machine) { machine.compiler.observer = this; }

void Explainer::explainLine() {
  const Cell was = std::exchange(*flag(), toFlag(true));
  if (was == 0)
    audience_->restart();
  try {
    m_.engine.protect([this] { m_.interpreter.interpretLine(); });
  } catch (...) {
    *flag() = was;
    audience_->restore();
    throw;
  }
  if (*flag() != 0)
    *flag() = was;
}

bool Explainer::isOn() const {
  return *flag() != 0 || (audience_ != &pager_ && &m_.task() == &m_.tasks.first && m_.input().depth() == 1);
}

void Explainer::dropTokens() {
  // Another task that is not explained has sources of its own.
  if (isOn() || &m_.task() == &m_.tasks.first)
    std::erase_if(tokens_, [this](const Token& open) { return open.depth >= m_.input().depth(); });
}

Explainer::Token* Explainer::running() {
  if (!isOn())
    return nullptr;
  // A token that threw never came to its end.
  while (!tokens_.empty() && tokens_.back().depth > m_.input().depth())
    tokens_.pop_back();
  return audience_->isQuiet() || tokens_.empty() ? nullptr : &tokens_.back();
}

void Explainer::beforeToken(std::string_view token) {
  dropTokens();
  if (!isOn())
    return;
  if (const std::uint32_t line = m_.input().at(0).line; line != line_ && m_.input().depth() == 1) {
    line_ = line;
    audience_->restart();
  }
  if (audience_->isQuiet())
    return;
  Snapshot now = takeSnapshot(m_);
  if (!tokens_.empty())
    tokens_.back().resumed = true;
  tokens_.push_back({m_.input().depth(), readingOf(m_, token), std::move(now)});
}

void Explainer::afterToken() {
  if (running() == nullptr || tokens_.back().depth != m_.input().depth())
    return dropTokens();
  Token token = std::move(tokens_.back());
  tokens_.pop_back();
  token.reading.isOver = true;
  Snapshot now = takeSnapshot(m_, &token.seen.input);
  const ExplainStep::Place where = place(now.input);
  std::string sentence;
  if (token.resumed || token.hasLinked) {
    const std::vector<std::string> changes = describeChanges(m_, token.seen, now);
    // The step that ended the skipping has said all.
    if (changes.empty() && token.seen.skipping)
      return;
    const std::string name = styled(Style::Code, token.reading.token);
    sentence = changes.empty() ? format("That was the end of {}.", name)
                               : format("At last {} {}.", name, listed(changes));
  } else {
    sentence = narrate(m_, token.reading, token.seen, now);
  }
  show(token, std::move(now), token.reading.token, sentence, where);
}

void Explainer::skipped(Cell level, std::string_view text) {
  Token* token = running();
  if (token == nullptr)
    return;
  Snapshot now = takeSnapshot(m_);
  if (!token->seen.skipping) {
    Snapshot start = now;
    start.input = token->seen.input;
    start.skipping = 1;
    std::vector<std::string> changes = describeChanges(m_, token->seen, start);
    changes.emplace_back("began to skip, at level 1");
    show(*token, std::move(start), token->reading.token,
         format("{}: it {}.", describeAction(token->reading), listed(changes)));
    token->resumed = true;
  }
  const Cell was = token->seen.skipping.value_or(1);
  const std::string title = clipped(drawable(text), 40);
  const std::string name = styled(Style::Code, title);
  const std::string sentence =
      level < 1      ? format("{} brought the level to {}, so the skipping ends here.", name, level)
      : level == was ? format("{} was skipped, and the level stays {}.", name, level)
                     : format("{} was skipped, but it {} the level to {}.", name,
                              level > was ? "raised" : "lowered", level);
  now.skipping = level;
  const ExplainStep::Place where = level < 1 ? place(now.input) : ExplainStep::Place::Within;
  show(*token, std::move(now), title, sentence, where);
}

void Explainer::inferred(Xt word, const Code& /*code*/, const Summary& /*summary*/) {
  Token* token = running();
  link_.reset();
  if (token == nullptr)
    return;
  // A definition with DOES> is linked in parts, and only before the first is :S as the user built it.
  if (!token->hasLinked || token->seen.definition != m_.compiler.current().word->serial) {
    Snapshot now = takeSnapshot(m_, &token->seen.input);
    const std::string sentence =
        narrate(m_, token->reading, token->seen, now) +
        (m_.compiler.current().atPrompt ? " With CS empty, the code is linked, run and discarded."
                                        : " The definition is whole, and can be linked.");
    token->hasLinked = true;
    show(*token, std::move(now), token->reading.token, sentence);
  }
  link_.emplace(m_, word);
}

void Explainer::optimised(const Code& before, const Code& after) {
  if (link_)
    audience_->show(optimisationStep(m_, before, after));
}

void Explainer::copied(const Lowered& lowered, CodeAddress base) {
  if (link_)
    audience_->show(link_->copied(lowered, base));
}

void Explainer::relocated(std::size_t cell, Cell relative, CodeAddress /*base*/) {
  if (link_ && !audience_->isQuiet())
    audience_->show(link_->relocated(cell, relative));
}

void Explainer::linked(Xt /*word*/) {
  if (Token* token = running(); link_ && token != nullptr) {
    audience_->show(link_->linked());
    token->seen.memp = toCell(m_.code.memp());
  }
  link_.reset();
}

void Explainer::show(Token& token, Snapshot now, std::string_view title, std::string_view sentence,
                     ExplainStep::Place place) {
  const std::string heading =
      now.input.where.empty() ? std::string(title) : format("{}  ({})", title, now.input.where);
  // The tokens that wait for this one have only what follows left to tell.
  for (Token& outer : tokens_) {
    if (&outer != &token) {
      InputView input = std::move(outer.seen.input);
      outer.seen = now;
      outer.seen.input = std::move(input);
      outer.seen.skipping.reset();
    }
  }
  const Snapshot before = std::exchange(token.seen, std::move(now));
  audience_->show({heading, MachineChange{before, token.seen}, {std::string(sentence)}, place});
}

ExplainStep::Place Explainer::place(const InputView& input) const {
  if (!input.atEnd || !m_.input().top().hasLines())
    return ExplainStep::Place::Within;
  return m_.input().depth() == 1 ? ExplainStep::Place::End : ExplainStep::Place::EndOfLine;
}

} // namespace boreal
