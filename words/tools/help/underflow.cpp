#include "words/tools/help/underflow.hpp"

#include "kernel/analysis/inference.hpp"
#include "kernel/compiler/read_slots.hpp"

#include <optional>

namespace boreal {
namespace {

constexpr std::size_t deepestCall = 16;

/// Of an Effect, a Summary or Heights.
auto ofStack(const auto& both, bool ofFloats) { return ofFloats ? both.floats : both.data; }

class Search : public Witness {
public:
  Search(const Dictionary& dictionary, const Code& code, Xt self, Cell depth, bool ofFloats)
      : dictionary_(dictionary), code_(code), self_(self), depth_(depth), ofFloats_(ofFloats) {}

  void reached(std::size_t at, const Heights& heights) override {
    const Instruction& instruction = code_[at];
    if (found != nullptr || !heights.known || instruction.op == Op::Label)
      return;
    const bool calls = instruction.op == Op::Call || instruction.op == Op::Run || instruction.op == Op::Host;
    const int taken = !calls ? ofStack(instruction.info().effect, ofFloats_).in
                      : instruction.word() == self_
                          ? 0
                          : ofStack(summaryOf(instruction.word(), dictionary_), ofFloats_).in;
    if (const Cell there = depth_ + ofStack(heights, ofFloats_); taken > there) {
      found = &instruction;
      left = there;
    } else {
      branched = branched || instruction.info().hasTarget();
    }
  }

  const Instruction* found = nullptr;
  /// The items that are there for it.
  Cell left = 0;
  /// The run may have gone another way.
  bool branched = false;

private:
  const Dictionary& dictionary_;
  const Code& code_;
  Xt self_;
  Cell depth_;
  bool ofFloats_;
};

} // namespace

std::vector<Note> findUnderflow(const Dictionary& dictionary, const Archive& archive, Xt word,
                                bool ofFloats) {
  std::vector<Note> notes;
  Cell depth = std::max(ofStack(summaryOf(word, dictionary), ofFloats).in - 1, 0);
  while (word->kind == WordKind::Colon && word->serial >= dictionary.firstUserSerial &&
         notes.size() < deepestCall) {
    const Record& record = archive.record(dictionary.notes(word).record);
    const Parts parts = findParts(archive, record, dictionary);
    if (record.word != word || parts.size() != 1)
      break;
    const Code code = readSlots(archive, record, parts, parts.front(), dictionary);
    Search search(dictionary, code, word, depth, ofFloats);
    infer(code, dictionary, word, &search);
    if (search.found == nullptr)
      break;
    notes.insert(notes.begin(), {format("{}{}", word->name(), search.branched ? ", perhaps here" : ""),
                                 archive.sites(search.found->origin).front().position});
    if (search.found->op != Op::Call)
      break;
    word = search.found->word();
    depth = search.left;
  }
  for (Note& note : notes)
    note.text.insert(0, &note == &notes.front() ? "in " : "called from ");
  return notes;
}

} // namespace boreal
