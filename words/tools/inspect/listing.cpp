#include "words/tools/inspect/listing.hpp"

namespace boreal {
namespace {

constexpr std::size_t lineWidth = pictureWidth - 4;
constexpr std::size_t deepestIndent = 20;

bool opens(const Token& token) { return (token.shape & (shape::Indent | shape::Outdent)) == shape::Indent; }
bool closes(const Token& token) { return (token.shape & (shape::Indent | shape::Outdent)) == shape::Outdent; }

class ListingLayout {
public:
  ListingLayout(const Tokens& tokens, std::optional<std::size_t> marked) : tokens_(tokens), marked_(marked) {}

  Listing run(std::string_view head) {
    listing_.lines.emplace_back(head);
    column_ = widthOf(head);
    const bool oneLine = isShort();
    ended_ = !oneLine;
    for (std::size_t i = 0; i + 1 < tokens_.size();) {
      if (oneLine)
        put(i++);
      else
        i = place(i);
    }
    put(tokens_.size() - 1);
    return std::move(listing_);
  }

private:
  [[nodiscard]] bool isShort() const {
    std::size_t width = column_;
    for (const Token& token : tokens_)
      width += widthOf(token.text) + 1;
    return width <= lineWidth && std::ranges::count_if(tokens_, opens) <= 1;
  }

  [[nodiscard]] std::size_t margin() const { return 2 * std::min(level_, deepestIndent); }

  /// The end of the structure that opens here, if it holds no other and fits on the line.
  [[nodiscard]] std::optional<std::size_t> endOfSmall(std::size_t opener) const {
    std::size_t width = ended_ ? margin() : column_;
    for (std::size_t i = opener; i < tokens_.size(); ++i) {
      width += widthOf(tokens_[i].text) + 1;
      if (width > lineWidth || (i != opener && opens(tokens_[i])) || tokens_[i].outdents > 1)
        break;
      if (closes(tokens_[i]))
        return i + 1;
    }
    return std::nullopt;
  }

  std::size_t place(std::size_t i) {
    const Token& token = tokens_[i];
    if ((token.shape & shape::Outdent) != 0)
      level_ -= std::min(token.outdents, level_ - 1);
    ended_ = ended_ || (token.shape & shape::StartsLine) != 0 ||
             (column_ + 1 + widthOf(token.text) > lineWidth && column_ > margin());
    const std::optional<std::size_t> small = opens(token) ? endOfSmall(i) : std::nullopt;
    if (std::exchange(ended_, false)) {
      column_ = margin() - 1;
      listing_.lines.emplace_back(column_, ' ');
    }
    const std::size_t end = small.value_or(i + 1);
    for (; i < end; ++i)
      put(i);
    ended_ = small || (token.shape & shape::EndsLine) != 0;
    if (!small && (token.shape & shape::Indent) != 0)
      ++level_;
    return end;
  }

  void put(std::size_t i) {
    const std::string& text = tokens_[i].text;
    if (i == marked_)
      listing_.markedLine = listing_.lines.size() - 1;
    listing_.lines.back() += ' ' + (i == marked_ ? styled(Style::Changed, "▸" + text) : text);
    column_ += 1 + widthOf(text);
  }

  const Tokens& tokens_;
  std::optional<std::size_t> marked_;
  Listing listing_;
  std::size_t column_ = 0;
  std::size_t level_ = 1;
  /// The next token starts a line.
  bool ended_ = false;
};

} // namespace

Listing layOut(std::string_view head, const Tokens& tokens, std::optional<std::size_t> marked) {
  return ListingLayout(tokens, marked).run(head);
}

} // namespace boreal
