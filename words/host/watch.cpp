// Watching the compiler and the code that it made.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

constexpr HostWord words[] = {
    {"EXPLAINING", "( -- a-addr )", "boreal", "Holds true to draw the machine after each token.",
     [](Machine& m) { m.push(toCell(&m.user().explaining)); }, HostWord::Constant},
};

} // namespace

std::span<const HostWord> watchWords() { return words; }

} // namespace boreal
