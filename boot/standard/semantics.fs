\ Words that do one thing when they are interpreted and another when they are compiled.
\ The xt of such a word is what it does when interpreted. Its header names a second xt for the compiler.

PRIVATE

\ The frame holds the definition's xt, the word that is to get it, and the word that was the latest.
: hand-over ( -- )
  0 FRAME >R  R@ FRAME>SLOT @  R@ FRAME>CLAUSE @  R> FRAME>STATE @
  POSTPONE END-DEFINITION  MAKE-LATEST EXECUTE ;

\ Start a nameless definition. At its end the latest word is what it is now, and xt gets the new one.
: noname-for ( xt -- )
  LATESTNT :NONAME  0 FRAME >R  R@ FRAME>SLOT !  R@ FRAME>STATE !  R@ FRAME>CLAUSE !
  ['] hand-over R> FRAME>CLOSER ! ;

: set-intsem ( xt -- )  LATESTXT SWAP  LATESTNT NAME>STRING NEXTNAME ALIAS  SET-COMPSEM ;

PUBLIC

\ Start a nameless definition: what the latest word is to do when it is compiled. [gforth]
: COMPSEM: ( -- )  ['] SET-COMPSEM noname-for ;

\ Start a nameless definition: what the latest word is to do when interpreted. It keeps its own for compiling. [gforth]
: INTSEM: ( -- )  ['] set-intsem noname-for ;

\ Define name to run xt1 when it is interpreted and xt2 when it is compiled. [gforth]
: INTERPRET/COMPILE: ( xt1 xt2 "name" -- )  SWAP ALIAS SET-COMPSEM ;
