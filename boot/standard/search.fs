\ Vocabularies, the search order, and MARKER, which restores it.

PRIVATE

WORDLIST CONSTANT root-wordlist

: replace-top ( wid -- )  DUP WORDLIST? ORDER-DEPTH AND IF POP-ORDER DROP THEN PUSH-ORDER ;
: first-wordlist ( -- wid )  POP-ORDER DUP PUSH-ORDER ;
: names ( wid "name" -- )  CREATE DUP , NAME-WORDLIST  DOES> @ replace-top ;

PUBLIC

\ Set the search order. wid1 is searched first. -1 asks for the smallest order. [search]
: SET-ORDER ( widn ... wid1 n -- )  DUP -1 = IF DROP root-wordlist DUP 2 THEN  (SET-ORDER) ;

\ Set the smallest search order. [search-ext]
: ONLY ( -- )  -1 SET-ORDER ;

\ Put a wordlist at the front of the search order. [gforth]
: >ORDER ( wid -- )  PUSH-ORDER ;

\ Put the first wordlist into the search order a second time. [search-ext]
: ALSO ( -- )  first-wordlist PUSH-ORDER ;

\ Take the first wordlist out of the search order. [search-ext]
: PREVIOUS ( -- )  ORDER-DEPTH 2 < IF -50 THROW THEN  POP-ORDER DROP ;

\ Put new words into the first wordlist of the search order. [search]
: DEFINITIONS ( -- )  first-wordlist SET-CURRENT ;

\ Look a name up in one wordlist. The flag is 1 for an immediate word and -1 for another. [search]
: SEARCH-WORDLIST ( c-addr u wid -- xt n | 0 )  FIND-NAME-IN DUP IF found THEN ;

\ Define name to put a new wordlist first in the search order, in place of the one there. [gforth]
: VOCABULARY ( "name" -- )  WORDLIST names ;

\ The vocabulary of the standard words. [search-ext]
FORTH-WORDLIST names FORTH ( -- )

\ The vocabulary of the smallest search order. [gforth]
root-wordlist names ROOT ( -- )

\ The vocabulary of the boot dictionary's helpers. They may change with any release.
INTERNALS-WORDLIST names INTERNALS ( -- )

\ The vocabulary in which PARSE is the variable that holds the parser.
VOCABULARY NORTH ( -- )

ALSO NORTH DEFINITIONS PREVIOUS

\ Holds the xt of the parser that gets each token.
' 'PARSE ALIAS PARSE ( -- a-addr )

root-wordlist SET-CURRENT
' FORTH ALIAS FORTH  ' FORTH-WORDLIST ALIAS FORTH-WORDLIST  ' SET-ORDER ALIAS SET-ORDER
' ONLY ALIAS ONLY  ' ALSO ALIAS ALSO  ' PREVIOUS ALIAS PREVIOUS

PRIVATE

\ Runs when words have been removed, for those who may hold their xts.
DEFER forgotten ( -- )  :NONAME ; IS forgotten

\ A marker's body holds its own token, HERE before it, the current wordlist and the search order.
: rewind ( a-addr -- )
  DUP 2 CELLS + @ SET-CURRENT
  DUP 3 CELLS + >R  R@ R@ @ CELLS + BEGIN DUP R@ <> WHILE  DUP @ SWAP 1 CELLS -  REPEAT DROP  R> @ SET-ORDER
  2@ (FORGET)  HERE - 0 MIN ALLOT  forgotten ;

PUBLIC

\ Define name to remove itself and every later word, and to restore the search order. [core-ext]
: MARKER ( "name" -- )
  HERE CREATE  LATESTXT , ,  GET-CURRENT ,  GET-ORDER DUP , 0 ?DO , LOOP  DOES> rewind ;
