#include "words/tools/kit.hpp"

#include "words/host/words.hpp"
#include "words/tools/explain/words.hpp"
#include "words/tools/help/words.hpp"
#include "words/tools/inspect/words.hpp"
#include "words/tools/memcheck/memcheck.hpp"
#include "words/tools/profile/profiler.hpp"

namespace boreal {

// embed.py writes these.
std::span<const EmbeddedFile> bootFiles();
std::span<const EmbeddedFile> libraryFiles();

const Kit& standardKit() {
  static const Subject subjects[] = {
      dictionaryWords, searchWords,  definitionWords, frameWords,   inputWords,     recognizerWords,
      outputWords,     errorWords,   heapWords,       fileWords,    folderWords,    floatWords,
      stringWords,     systemWords,  terminalWords,   programWords, taskWords,      cWords,
      helpWords,       explainWords, inspectWords,    profileWords, memoryChecking,
  };
  static const Kit kit{subjects, bootFiles(), libraryFiles()};
  return kit;
}

} // namespace boreal
