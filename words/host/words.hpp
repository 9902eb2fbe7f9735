// The primitives that are C++ functions, one table a subject.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

extern const Subject dictionaryWords;
extern const Subject searchWords;
extern const Subject definitionWords;
extern const Subject frameWords;
extern const Subject inputWords;
extern const Subject recognizerWords;
extern const Subject outputWords;
extern const Subject errorWords;
extern const Subject heapWords;
extern const Subject fileWords;
extern const Subject folderWords;
extern const Subject floatWords;
extern const Subject stringWords;
extern const Subject systemWords;
extern const Subject terminalWords;
extern const Subject programWords;
extern const Subject taskWords;
extern const Subject cWords;

} // namespace boreal
