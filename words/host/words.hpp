// The primitives that are C++ functions, one table a subject.
#pragma once

#include "kernel/machine/kit.hpp"

namespace boreal {

Subject dictionaryWords();
Subject searchWords();
Subject definitionWords();
Subject frameWords();
Subject inputWords();
Subject recognizerWords();
Subject outputWords();
Subject errorWords();
Subject heapWords();
Subject fileWords();
Subject folderWords();
Subject floatWords();
Subject stringWords();
Subject systemWords();
Subject terminalWords();
Subject programWords();
Subject taskWords();
Subject cWords();

} // namespace boreal
