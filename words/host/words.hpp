// The primitives that are C++ functions, one table a subject.
#pragma once

#include "kernel/dictionary/word.hpp"

#include <span>

namespace boreal {

using HostWords = std::span<const HostWord> (*)();

/// In the order in which they enter the dictionary.
std::span<const HostWords> hostSubjects();

std::span<const HostWord> dictionaryWords();
std::span<const HostWord> searchWords();
std::span<const HostWord> definitionWords();
std::span<const HostWord> frameWords();
std::span<const HostWord> inputWords();
std::span<const HostWord> outputWords();
std::span<const HostWord> errorWords();
std::span<const HostWord> heapWords();
std::span<const HostWord> fileWords();
std::span<const HostWord> folderWords();
std::span<const HostWord> floatWords();
std::span<const HostWord> stringWords();
std::span<const HostWord> systemWords();
std::span<const HostWord> terminalWords();
std::span<const HostWord> watchWords();
std::span<const HostWord> inspectWords();

} // namespace boreal
