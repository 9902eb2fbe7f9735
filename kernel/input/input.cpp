#include "kernel/input/input.hpp"

namespace boreal {
namespace {

/// Programs step a little past the end of the line to discard it. Further than this is a mistake.
constexpr UCell inSlack = 4096;
constexpr std::size_t mostComments = 16;

} // namespace

Input::Input(Memory& memory, UserArea& user, SourceFiles& files, std::size_t userRingSize)
    : memory_(memory), user_(user), files_(files) {
  Source& bottom = sources_.emplace_back();
  bottom.text = std::string_view(reinterpret_cast<const char*>(&user), 1).substr(0, 0);
  if (userRingSize != 0) {
    bottom.ring = &userRing_.emplace(userRingSize);
    bottom.text = bottom.ring->contents().substr(0, 0);
    bottom.file = files.add({"stdin", {}, {}, {}});
    memory.expose(bottom.ring->memory(), Access::Write);
  }
  findTop();
}

Input::~Input() {
  for (const InputRing& ring : fileRings_)
    memory_.withdraw(ring.memory());
}

void Input::findTop() {
  top_ = &sources_.back();
  file_ = &*std::find_if(sources_.rbegin(), sources_.rend(),
                         [](const Source& source) { return source.hasLines(); });
  user_.blk = top_->block;
}

void Input::push(Source source) {
  if (sources_.size() > deepest)
    fail(Throw::ReturnStackOverflow, "INCLUDE and EVALUATE are nested too deeply: the limit is {}", deepest);
  if (source.hasLines() && source.ring == nullptr) {
    const auto inUse =
        static_cast<std::size_t>(std::count_if(sources_.begin(), sources_.end(), [this](const Source& open) {
          return open.ring != nullptr && open.ring != sources_.front().ring;
        }));
    if (inUse == fileRings_.size())
      memory_.expose(fileRings_.emplace_back(fileRingSize).memory(), Access::Write);
    source.ring = &*std::next(fileRings_.begin(), static_cast<std::ptrdiff_t>(inUse));
    source.ring->rewind();
  }
  if (source.hasLines())
    source.text = source.ring->contents().substr(0, 0);
  source.serial = nextSerial_++;
  top_->savedIn = std::exchange(user_.in, 0);
  sources_.push_back(std::move(source));
  findTop();
}

void Input::popTo(std::size_t depth) {
  if (depth >= sources_.size())
    return;
  sources_.resize(depth);
  findTop();
  user_.in = top_->savedIn;
}

bool Input::refill() {
  Source& source = *top_;
  if (source.kind == Source::Kind::String || (source.hasLines() && source.reader == nullptr))
    return false;
  if (source.kind == Source::Kind::Block) {
    source.text = source.fetchBlock(source.block + 1);
    user_.blk = ++source.block;
  } else {
    const auto line = source.reader->next(source.ring->longestLine());
    // The reader may have given the source another ring.
    const std::size_t limit = source.ring->longestLine();
    if (!line) {
      // A word that skips lines up to the end of its file has skipped the last one too.
      if (source.kind == Source::Kind::File)
        user_.in = static_cast<Cell>(source.text.size());
      return false;
    }
    rememberComment();
    ++source.line;
    source.text = source.ring->append(line->substr(0, limit));
    if (line->size() > limit) {
      user_.in = static_cast<Cell>(limit);
      source.tokenStart = source.tokenLength = 0;
      fail(Throw::ParsedStringOverflow, "line too long: the limit is {} bytes{}", limit,
           source.ring == sources_.front().ring ? " (raise it with --ring)" : "");
    }
  }
  user_.in = 0;
  source.tokenStart = source.tokenLength = 0;
  return true;
}

std::string_view Input::pastEnd() const {
  const std::string_view text = top_->text;
  const Cell in = user_.in;
  if (static_cast<UCell>(in) - text.size() > inSlack) {
    user_.in = static_cast<Cell>(text.size());
    fail(Throw::InvalidNumber, ">IN is {}, but the line has {} characters", in, text.size());
  }
  return text.substr(text.size());
}

std::string_view Input::parseName() {
  const std::string_view text = rest();
  const char* const end = text.data() + text.size();
  const char* first = text.data();
  while (first != end && isBlank(*first))
    ++first;
  const char* last = first;
  while (last != end && !isBlank(*last))
    ++last;
  Source& source = *top_;
  const char* const line = source.text.data();
  user_.in = last - line + (last != end ? 1 : 0);
  if (first != last) {
    source.tokenStart = static_cast<std::size_t>(first - line);
    source.tokenLength = static_cast<std::size_t>(last - first);
  }
  return {first, static_cast<std::size_t>(last - first)};
}

std::string_view Input::parse(char delimiter) {
  const std::string_view text = rest();
  const std::string_view found = delimiter == ' '
                                     ? text.substr(0, std::ranges::find_if(text, isBlank) - text.begin())
                                     : text.substr(0, text.find(delimiter));
  skip(std::min(found.size() + 1, text.size()));
  return found;
}

std::size_t Input::pointer() const {
  const char* next = rest().data();
  return top_->ring != nullptr ? top_->ring->offsetOf(next)
                               : static_cast<std::size_t>(next - top_->text.data());
}

Input::Saved Input::save() const {
  const bool lines = top_->reader != nullptr;
  return {top_->serial, lines ? top_->reader->lineStart() : 0, lines ? top_->line : top_->block, user_.in};
}

bool Input::restore(const Saved& saved) {
  const auto [serial, lineStart, line, in] = saved;
  if (serial != top_->serial)
    return false;
  if (top_->kind == Source::Kind::Block) {
    user_.blk = top_->block = line;
    refresh();
  } else if (top_->reader != nullptr && line != top_->line) {
    if (!top_->reader->seek(lineStart) || !refill())
      return false;
    top_->line = static_cast<std::uint32_t>(line);
  }
  user_.in = in;
  return true;
}

void Input::rememberComment() {
  if (top_->kind == Source::Kind::User && top_->text.starts_with("\\ ") && comments_.size() < mostComments)
    comments_.emplace_back(top_->text);
  else if (top_->kind == Source::Kind::User)
    comments_.clear();
}

void Input::keepTypedLine() {
  SourceFile& file = files_[file_->file];
  if (file_->line == 0 || !file.kept.try_emplace(file_->line, file_->text).second)
    return;
  for (std::size_t i = 0; i < comments_.size(); ++i)
    file.kept.try_emplace(static_cast<std::uint32_t>(file_->line - comments_.size() + i), comments_[i]);
}

} // namespace boreal
