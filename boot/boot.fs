\ The boot dictionary: the files below are compiled, in this order, at every start.
\
\ The comment above a word is its help. A tag such as [core] at its end names the word set; without
\ one the word is Boreal's own. Words between PRIVATE and PUBLIC are helpers, and go into the
\ vocabulary INTERNALS, which is in the search order only while these files load.
\
\ Optimising takes a third of the time to compile, so it is off for the files whose words work at
\ compile time or are seldom hot. It is always on again when the last file has loaded.

PARSE-NAME start.fs INCLUDED

FALSE OPTIMISE
INCLUDE frames.fs
INCLUDE conditionals.fs
INCLUDE loops.fs
INCLUDE text.fs
INCLUDE mistakes.fs
INCLUDE counted-loops.fs
INCLUDE defining.fs

TRUE OPTIMISE
INCLUDE exceptions.fs
INCLUDE numbers.fs

FALSE OPTIMISE
INCLUDE values.fs
INCLUDE locals.fs
INCLUDE families.fs
INCLUDE search.fs
INCLUDE brackets.fs

TRUE OPTIMISE
INCLUDE stack.fs
INCLUDE arithmetic.fs
INCLUDE addresses.fs
INCLUDE doubles.fs
INCLUDE strings.fs
INCLUDE floats.fs

FALSE OPTIMISE
INCLUDE float-output.fs
INCLUDE xchars.fs
INCLUDE files.fs
INCLUDE blocks.fs
INCLUDE host.fs
INCLUDE environment.fs
INCLUDE names.fs
INCLUDE macros.fs
INCLUDE local-lists.fs
INCLUDE control.fs
INCLUDE handlers.fs

TRUE OPTIMISE
INCLUDE string-tools.fs

FALSE OPTIMISE
INCLUDE definers.fs
INCLUDE structures.fs
INCLUDE heap-strings.fs
INCLUDE conversion.fs
INCLUDE parsing.fs
INCLUDE directives.fs
INCLUDE terminal.fs
INCLUDE vocabularies.fs
INCLUDE traditional.fs
INCLUDE inspect.fs
INCLUDE watch.fs

ONLY FORTH ALSO DEFINITIONS
