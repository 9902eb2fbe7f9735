\ The boot dictionary: the files below are compiled, in this order. The build does that once, and
\ saves the result in the program.
\
\ The comment above a word is its help. A tag such as [core] at its end names the word set; without
\ one the word is Boreal's own. Words between PRIVATE and PUBLIC are helpers, and go into the
\ vocabulary INTERNALS, which is in the search order only while these files load.

PARSE-NAME control/start.fs INCLUDED

INCLUDE control/frames.fs
INCLUDE control/conditionals.fs
INCLUDE control/loops.fs
INCLUDE standard/semantics.fs
INCLUDE standard/text.fs
INCLUDE control/mistakes.fs
INCLUDE control/counted-loops.fs
INCLUDE standard/defining.fs

INCLUDE standard/exceptions.fs
INCLUDE standard/numbers.fs

INCLUDE standard/values.fs
INCLUDE standard/locals.fs
INCLUDE control/families.fs
INCLUDE standard/search.fs
INCLUDE control/brackets.fs

INCLUDE common/stack.fs
INCLUDE common/arithmetic.fs
INCLUDE common/addresses.fs
INCLUDE standard/doubles.fs
INCLUDE standard/strings.fs
INCLUDE standard/floats.fs
INCLUDE common/division.fs
INCLUDE common/byte-order.fs

INCLUDE standard/float-output.fs
INCLUDE standard/xchars.fs
INCLUDE standard/files.fs
INCLUDE standard/blocks.fs
INCLUDE common/host.fs
INCLUDE standard/environment.fs
INCLUDE standard/names.fs
INCLUDE common/macros.fs
INCLUDE standard/local-lists.fs

INCLUDE common/string-tools.fs
INCLUDE common/heap-strings.fs
INCLUDE common/deques.fs

INCLUDE common/recognizers.fs
INCLUDE common/prefixes.fs
INCLUDE common/rectypes.fs
INCLUDE common/control.fs
INCLUDE common/handlers.fs
INCLUDE common/definers.fs
INCLUDE standard/structures.fs
INCLUDE common/closures.fs
INCLUDE common/conversion.fs
INCLUDE common/parsing.fs
INCLUDE common/directives.fs
INCLUDE common/terminal.fs
INCLUDE common/vocabularies.fs
INCLUDE common/traditional.fs
INCLUDE common/outer-returns.fs
INCLUDE common/programs.fs
INCLUDE common/inspect.fs
INCLUDE common/value-classes.fs
INCLUDE common/prototypes.fs
INCLUDE common/utf-8.fs
INCLUDE common/colours.fs
INCLUDE common/keyboard.fs
INCLUDE common/reports.fs
INCLUDE common/debugging.fs
INCLUDE common/csv.fs
INCLUDE common/locales.fs
INCLUDE common/unavailable.fs
INCLUDE common/watch.fs
INCLUDE common/library.fs
INCLUDE common/c-library.fs

FORTH-WORDLIST NEWEST-IN last-boot-word !
ONLY FORTH ALSO DEFINITIONS
