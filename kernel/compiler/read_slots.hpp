// From the slots of a finished definition to instructions. This is where the slots are checked.
#pragma once

#include "kernel/code/archive.hpp"
#include "kernel/dictionary/dictionary.hpp"

namespace boreal {

/// A run of slots that is entered at its start: a whole definition, or the part before or after a DOES>.
struct Part {
  std::size_t first = 0;
  std::size_t end = 0;
  Xt word = nullptr;
};
using Parts = boost::container::small_vector<Part, 2>;

/// The first part belongs to the record's word. The others have no word yet.
Parts findParts(const Archive& archive, const Record& record, const Dictionary& dictionary);

/// One instruction for each word and number, with a frame for the locals if there are any.
/// All later parts must have their words.
Code readSlots(const Archive& archive, const Record& record, const Parts& parts, const Part& part,
               const Dictionary& dictionary);

} // namespace boreal
