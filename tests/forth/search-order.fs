\ Wordlists and the search order. The tester's words are in FORTH, so that stays in the order.

WORDLIST CONSTANT first  WORDLIST CONSTANT second
: in ( wid "text" -- )  GET-CURRENT >R SET-CURRENT  0 PARSE EVALUATE  R> SET-CURRENT ;
first in   1 CONSTANT which  : eager ; IMMEDIATE
second in  2 CONSTANT which

: order-of ( wid2 wid1 -- )  FORTH-WORDLIST -ROT 3 SET-ORDER ;
: usual ( -- )  FORTH-WORDLIST 1 SET-ORDER DEFINITIONS ;
: first-searched ( -- wid )  GET-ORDER OVER >R SET-ORDER R> ;

T{ first second <>  GET-CURRENT first-searched -> TRUE FORTH-WORDLIST FORTH-WORDLIST }T
T{ "which" THROWS -> -13 }T
T{ first second order-of  which GET-ORDER -> 2 FORTH-WORDLIST first second 3 }T
T{ second first order-of  which PREVIOUS which -> 1 2 }T
T{ ALSO GET-ORDER -> FORTH-WORDLIST second second 3 }T
T{ FORTH GET-ORDER -> FORTH-WORDLIST second FORTH-WORDLIST 3 }T
T{ usual first >ORDER DEFINITIONS  PREVIOUS GET-CURRENT  usual -> first }T

T{ "WHICH" second SEARCH-WORDLIST SWAP EXECUTE -> -1 2 }T
T{ "eager" first SEARCH-WORDLIST NIP  "eager" second SEARCH-WORDLIST  "" first SEARCH-WORDLIST -> 1 0 0 }T
T{ "which" first FIND-NAME-IN NAME>STRING -> "which" }T$
T{ "which" FIND-NAME  "dup" FIND-NAME -> 0 ' DUP }T
T{ first >ORDER  C" which" FIND NIP  usual -> -1 }T

\ A definition goes where it was begun.
T{ first SET-CURRENT : moved [ FORTH-WORDLIST SET-CURRENT ] ;  "moved" first SEARCH-WORDLIST NIP -> -1 }T

\ The smallest order has what it takes to come back.
: smallest-knows ( c-addr u -- flag )  ONLY FIND-NAME 0<> usual ;
T{ "SET-ORDER" smallest-knows  "FORTH-WORDLIST" smallest-knows  "DUP" smallest-knows -> TRUE TRUE FALSE }T
T{ -1 SET-ORDER FORTH 1 DUP usual -> 1 1 }T
: empty-order ( -- n )  0 SET-ORDER GET-ORDER usual ;
T{ empty-order -> 0 }T
T{ ONLY FORTH ALSO ROOT PREVIOUS "ORDER" OUTPUT usual -> "FORTH ROOT     FORTH " }T$

: too-few ( -- )  BEGIN PREVIOUS AGAIN ;
: too-many ( -- )  BEGIN ALSO AGAIN ;
T{ ' too-few CATCH usual  ' too-many CATCH usual -> -50 -49 }T
T{ "12345 SET-CURRENT" THROWS 0<>  "12345 1 SET-ORDER" THROWS 0<>  GET-ORDER -> TRUE TRUE FORTH-WORDLIST 1 }T

VOCABULARY garden
T{ ALSO garden DEFINITIONS  3 CONSTANT rose  rose  usual "rose" THROWS -> 3 -13 }T
T{ ALSO garden "WORDS" OUTPUT usual -> "\nrose " }T$
TABLE CONSTANT exact
exact in  4 CONSTANT Mixed
T{ "Mixed" exact SEARCH-WORDLIST NIP  "mixed" exact SEARCH-WORDLIST -> -1 0 }T

T{ [DEFINED] END-DEFINITION  ALSO INTERNALS [DEFINED] END-DEFINITION PREVIOUS -> FALSE TRUE }T
T{ ALSO NORTH PARSE PREVIOUS -> 'PARSE }T
T{ : without-order ( xt -- n )  GET-ORDER N>R 0 SET-ORDER CATCH NR> SET-ORDER ; -> }T
T{ ' PREVIOUS without-order  ' ALSO without-order  ' DEFINITIONS without-order  ' FORTH without-order -> -50 -50 -50 0 }T
