// The File-Access word set.

#include "kernel/machine/machine.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

constexpr HostWord words[] = {
    {"STDIN", "( -- fileid )", "gforth", "The standard input.",
     [](Machine& m) { m.push(Files::standardInput); }, HostWord::Constant},
    {"STDOUT", "( -- fileid )", "gforth", "The standard output.",
     [](Machine& m) { m.push(Files::standardOutput); }, HostWord::Constant},
    {"STDERR", "( -- fileid )", "gforth", "The standard error output.",
     [](Machine& m) { m.push(Files::standardError); }, HostWord::Constant},
    {"CLOSE-FILE", "( fileid -- ior )", "file", "Close a file.",
     [](Machine& m) { m.push(m.files.close(m.pop())); }},
};

} // namespace

std::span<const HostWord> fileWords() { return words; }

} // namespace boreal
