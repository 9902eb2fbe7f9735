// Wordlists and the search order.

#include "kernel/machine/machine.hpp"
#include "words/host/quick.hpp"
#include "words/host/words.hpp"

namespace boreal {
namespace {

WordlistId popWordlist(Machine& m) { return m.dictionary.checkedWordlist(m.pop()); }

void requireRoomFor(UCell wordlists) {
  if (wordlists > Dictionary::longestOrder)
    fail(Throw::SearchOrderOverflow, "search order overflow: the limit is {} wordlists",
         Dictionary::longestOrder);
}

void setOrder(Machine& m) {
  const auto count = static_cast<UCell>(m.pop());
  requireRoomFor(count);
  std::array<WordlistId, Dictionary::longestOrder> order;
  std::generate_n(order.begin(), count, [&] { return popWordlist(m); });
  m.dictionary.order.resize(count);
  std::copy_n(order.begin(), count, m.dictionary.order.rbegin());
}

constexpr HostWord searchTable[] = {
    {"FORTH-WORDLIST", "( -- wid )", "search", "The wordlist of the standard words.",
     [](Machine& m) { m.push(Dictionary::widOf(Dictionary::forth)); }, HostWord::Constant},
    {"INTERNALS-WORDLIST", "( -- wid )", "internal", "The wordlist of the boot dictionary's helpers.",
     [](Machine& m) { m.push(Dictionary::widOf(Dictionary::internals)); }, HostWord::Constant},
    {"WORDLIST", "( -- wid )", "search", "Make an empty wordlist.",
     [](Machine& m) { m.push(Dictionary::widOf(m.dictionary.addWordlist())); }},
    {"TABLE", "( -- wid )", "gforth", "Make an empty wordlist in which case matters.",
     [](Machine& m) { m.push(Dictionary::widOf(m.dictionary.addWordlist(true))); }},
    quick("GET-CURRENT", "( -- wid )", "search", "The wordlist that new words go into.",
          [](Machine& m) { m.push(Dictionary::widOf(m.dictionary.current)); }),
    quick("SET-CURRENT", "( wid -- )", "search", "Put new words into this wordlist.",
          [](Machine& m) { m.dictionary.current = popWordlist(m); }),
    {"GET-ORDER", "( -- widn ... wid1 n )", "search", "The search order. wid1 is searched first.",
     [](Machine& m) {
       for (const WordlistId list : m.dictionary.order)
         m.push(Dictionary::widOf(list));
       m.pushSize(m.dictionary.order.size());
     }},
    {"(SET-ORDER)", "( widn ... wid1 n -- )", "internal", "Set the search order.", setOrder},
    quick("ORDER-DEPTH", "( -- n )", "internal", "How many wordlists the search order has.",
          [](Machine& m) { m.pushSize(m.dictionary.order.size()); }),
    quick("PUSH-ORDER", "( wid -- )", "internal", "Put a wordlist at the front of the search order.",
          [](Machine& m) {
            requireRoomFor(m.dictionary.order.size() + 1);
            m.dictionary.order.push_back(popWordlist(m));
          }),
    quick("POP-ORDER", "( -- wid )", "internal", "Take the first wordlist out of the search order.",
          [](Machine& m) {
            if (m.dictionary.order.empty())
              fail(Throw::SearchOrderUnderflow);
            m.push(Dictionary::widOf(m.dictionary.order.back()));
            m.dictionary.order.pop_back();
          }),
    quick("FIND-NAME", "( c-addr u -- nt|0 )", "gforth", "Look a name up in the search order.",
          [](Machine& m) { m.push(toCell(m.interpreter.findName(m.popText()))); }),
    quick("FIND-NAME-IN", "( c-addr u wid -- nt|0 )", "gforth", "Look a name up in one wordlist.",
          [](Machine& m) {
            const WordlistId list = popWordlist(m);
            m.push(toCell(m.dictionary.findIn(m.popText(), list)));
          }),
    quick("WORDLIST?", "( x -- flag )", "internal", "True if x is a wid.",
          [](Machine& m) { m.pushFlag(m.dictionary.isWordlist(m.pop())); }),
    {"NEWEST-IN", "( wid -- nt|0 )", "internal", "The newest word of a wordlist.",
     [](Machine& m) { m.push(toCell(m.dictionary.wordlist(popWordlist(m)).newest)); }},
    {"NAME-WORDLIST", "( wid -- )", "internal", "Call a wordlist by the name of the latest word.",
     [](Machine& m) { m.dictionary.wordlist(popWordlist(m)).name = m.dictionary.latest; }},
    {"WORDLIST-NAME", "( wid -- nt|0 )", "internal", "The word that a wordlist is called by.",
     [](Machine& m) { m.push(toCell(m.dictionary.wordlist(popWordlist(m)).name)); }},
};

} // namespace

constinit const Subject searchWords{searchTable};

} // namespace boreal
