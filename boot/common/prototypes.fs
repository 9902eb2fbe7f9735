\ Gforth's other ways to give a word its actions.

\ Make the next word that is defined act as this child of CREATE does. Its body starts empty. [gforth]
: CREATE-FROM ( nt "name" -- )
  {: model :}  model CREATED? 0= IF "CREATE-FROM needs a word that has a body" -31 FAIL THEN  CREATE
  model >DOES-CODE ?DUP IF SET-DOES> ELSE
    model DEFERRED? IF ['] PERFORM SET-DOES> THEN  model STORERS cell-storers = IF ['] @ SET-DOES> THEN
  THEN  model STORERS SET-STORERS  model same-flags ;

\ As CREATE-FROM, for a nameless word. [gforth]
: NONAME-FROM ( xt -- )  NONAME CREATE-FROM ;

\ Enter a word's name in a wordlist. [gforth]
: REVEAL! ( nt wid -- )
  LATESTNT GET-CURRENT 2>R  SET-CURRENT  DUP NAME>STRING NEXTNAME same-as  2R> SET-CURRENT MAKE-LATEST ;

\ Offer a faster way to compile the latest word. Boreal's optimiser needs none, and compiles a call. [gforth]
: SET-OPTIMIZER ( xt -- )  NAME>XT DROP ;

\ Start a nameless definition for SET-OPTIMIZER. [gforth]
: OPT: ( -- )  ['] SET-OPTIMIZER noname-for ;

\ The older name of OPT:. [gforth]
' OPT: ALIAS COMP: ( -- )

\ As CREATE, for a word that INTERPRETATION> and COMPILATION> give its actions. [gforth]
' CREATE ALIAS CREATE-INTERPRET/COMPILE ( "name" -- )

\ Start what the new word does, with its body's address, when it is interpreted. [gforth]
' [: ALIAS INTERPRETATION> ( C: -- quotation-sys ) ( -- ) IMMEDIATE COMPILE-ONLY

\ End what INTERPRETATION> started. [gforth]
: <INTERPRETATION ( C: quotation-sys -- ) ( -- )  ]] ;] SET-DOES> [[ ; IMMEDIATE COMPILE-ONLY

\ Start what the new word does, with its body's address, when it is compiled. [gforth]
' [: ALIAS COMPILATION> ( C: -- quotation-sys ) ( -- ) IMMEDIATE COMPILE-ONLY

\ End what COMPILATION> started. [gforth]
: <COMPILATION ( C: quotation-sys -- ) ( -- )
  ]] ;] LATESTXT >BODY SWAP CLOSURE-AT SET-COMPSEM [[ ; IMMEDIATE COMPILE-ONLY
