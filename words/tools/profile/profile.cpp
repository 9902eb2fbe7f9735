#include "words/tools/profile/profile.hpp"

#include "words/tools/drawing/picture.hpp"

#include <numeric>

namespace boreal {
namespace {

/// In percent: the least total that gets a row, and the least time in threaded code that is explained.
constexpr double leastShown = 0.1;
constexpr double leastHot = 2;
/// With fewer, a share may well be off by five points.
constexpr std::size_t enoughSamples = 100;
constexpr std::size_t widestName = 32;

} // namespace

void Profile::add(const Sample& sample) {
  ++samples_;
  time_ += sample.time;
  shares_.resize(
      std::max<std::size_t>({shares_.size(), std::ranges::max(sample.words) + 1, sample.owner + 1}));
  // Recursion is shown once, or every depth would be a chain of its own.
  std::vector<std::uint32_t> chain;
  for (const std::uint32_t word : sample.words) {
    if (Share& share = shares_[word]; std::exchange(share.sample, samples_) != samples_)
      share.total += sample.time;
    chain.erase(std::ranges::find(chain, word), chain.end());
    chain.push_back(word);
  }
  stacks_[chain] += sample.time;
  Share& leaf = shares_[sample.words.back()];
  leaf.own += sample.time;
  leaf.engines[static_cast<std::size_t>(sample.engine)] += sample.time;
  if (sample.words.back() != sample.owner)
    leaf.inlined += sample.time;
  if (sample.engine == Sample::Engine::Threaded)
    shares_[sample.owner].threaded += sample.time;
}

double Profile::percent(Time time) const {
  return 100 * static_cast<double>(time.count()) / static_cast<double>(time_.count());
}

std::string Profile::Share::howItRan() const {
  constexpr std::string_view names[] = {"native", "threaded", "built in"};
  const auto* const most = std::max_element(engines.begin(), engines.begin() + std::size(names));
  if (*most == Time{})
    return {};
  return format("{}{}", names[most - engines.begin()], 2 * inlined > own ? ", inlined" : "");
}

std::string Profile::table(std::span<const Sampled> words,
                           const std::function<std::string(const Sampled&)>& whyThreaded) const {
  if (samples_ == 0)
    return "profile: the run was too short for a sample\n";
  std::vector<std::uint32_t> rows(shares_.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::erase_if(rows, [this](std::uint32_t word) { return percent(shares_[word].total) < leastShown; });
  std::ranges::stable_sort(rows, std::greater(), [this](std::uint32_t word) {
    return std::pair(shares_[word].own, shares_[word].total);
  });
  std::size_t width = std::string_view("word").size();
  for (const std::uint32_t word : rows)
    width = std::clamp(widthOf(words[word].name), width, widestName);

  std::string text =
      format("profile: {:.3f} s of processor time in {}{}\n", std::chrono::duration<double>(time_).count(),
             counted(samples_, "sample"), samples_ < enoughSamples ? ", too few to rely on" : "");
  const auto addLine = [&text](const std::string& line) {
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  };
  addLine(format("    own   total  {}  {:17}  defined at", padded("word", width), "runs as"));
  std::string reasons;
  for (const std::uint32_t word : rows) {
    const Share& share = shares_[word];
    addLine(format("{:6.1f}% {:6.1f}%  {}  {:17}  {}", percent(share.own), percent(share.total),
                   padded(words[word].name, width), share.howItRan(), words[word].place));
    if (const std::string reason = percent(share.threaded) < leastHot ? "" : whyThreaded(words[word]);
        !reason.empty())
      reasons += format("{} stayed threaded: {}\n", words[word].name, reason);
  }
  return text + reasons;
}

std::string Profile::foldedStacks(std::span<const Sampled> words) const {
  std::string text;
  for (const auto& [chain, time] : stacks_) {
    for (const std::uint32_t word : chain) {
      for (const char c : words[word].name)
        text += c == ';' ? std::string_view("%3B") : std::string_view(&c, 1);
      text += ';';
    }
    text.back() = ' ';
    text += format("{}\n", std::chrono::ceil<std::chrono::microseconds>(time).count());
  }
  return text;
}

} // namespace boreal
