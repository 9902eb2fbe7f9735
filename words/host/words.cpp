#include "words/host/words.hpp"

namespace boreal {

std::span<const HostWords> hostSubjects() {
  static constexpr HostWords subjects[] = {dictionaryWords, searchWords,   definitionWords, frameWords,
                                           inputWords,      outputWords,   errorWords,      heapWords,
                                           fileWords,       folderWords,   floatWords,      stringWords,
                                           systemWords,     terminalWords, watchWords,      inspectWords};
  return subjects;
}

} // namespace boreal
