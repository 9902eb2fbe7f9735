\ Gforth's words for wordlists.

: first ( -- wid )  GET-ORDER OVER >R SET-ORDER R> ;

VOCABULARY fruit
ALSO fruit first PREVIOUS CONSTANT fruit-list
IN fruit : apple 1 ;
fruit-list IN-WORDLIST VARIABLE pear
T{ [DEFINED] apple  GET-CURRENT -> FALSE FORTH-WORDLIST }T
T{ fruit-list >ORDER apple [DEFINED] pear PREVIOUS -> 1 TRUE }T
T{ "fruit-list IN-WORDLIST ABORT" THROWS GET-CURRENT -> -1 FORTH-WORDLIST }T
T{ "fruit-list WORDLIST-WORDS" OUTPUT -> "\npear apple " }T$
T{ "ALSO fruit VLIST PREVIOUS" OUTPUT -> "\npear apple " }T$
T{ "fruit-list .VOC" OUTPUT -> "fruit " }T$
T{ "VOCS" OUTPUT " fruit " STRING-SUFFIX? -> TRUE }T

: count-lists 0 [: DROP 1+ ;] MAP-VOCS ;
T{ count-lists WORDLIST DROP count-lists SWAP - -> 1 }T
T{ FALSE [: fruit-list = OR ;] MAP-VOCS -> TRUE }T

: found? ( c-addr u wid -- flag )  FIND-NAME-IN 0<> ;
TABLE CONSTANT exact  exact IN-WORDLIST CREATE Mixed
T{ "Mixed" exact found?  "mixed" exact found? -> TRUE FALSE }T
CS-WORDLIST CONSTANT exact2  exact2 IN-WORDLIST CREATE Mixed
T{ "Mixed" exact2 found?  "MIXED" exact2 found? -> TRUE FALSE }T
CS-VOCABULARY cased  IN cased CREATE Mixed
T{ ALSO cased [DEFINED] Mixed [DEFINED] mixed PREVIOUS -> TRUE FALSE }T

: sealed GET-ORDER N>R  fruit SEAL GET-ORDER  NR> SET-ORDER ;
T{ sealed -> fruit-list 1 }T
: in-root? ALSO ROOT first PREVIOUS found? ;
T{ "FORTH" in-root? "DUP" in-root? -> TRUE FALSE }T
