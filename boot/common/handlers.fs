\ TRY, which handles a THROW in place, and assertions.

PRIVATE

"try" "unclosed try: RESTORE, IFERROR or ENDTRY-IFERROR is missing"  FRAME-KIND try-kind

\ Jump over the handler, which starts here.
: start-handler ( slot -- )  POSTPONE AHEAD FILL-HOLE ;

PUBLIC

\ Until ENDTRY, make a THROW restore the stack depths and go to the handler, with its code on top. [gforth]
: TRY ( C: -- try-sys ) ( -- )  HOLE, POSTPONE (TRY)  ['] unclosed try-kind >CS ; IMMEDIATE COMPILE-ONLY

\ End the code that TRY guards. [gforth]
: ENDTRY ( -- )  POSTPONE (ENDTRY) AS-WRITTEN ; IMMEDIATE COMPILE-ONLY

\ Start TRY's handler, which runs up to THEN, only after a THROW, and is itself guarded. [gforth]
: IFERROR ( C: try-sys -- orig ) ( -- )  try-kind "IFERROR" take start-handler ; IMMEDIATE

\ Start TRY's handler, which runs whether or not there was a THROW, and is itself guarded. [gforth]
: RESTORE ( C: try-sys -- ) ( -- )  try-kind "RESTORE" take FILL-HOLE ; IMMEDIATE

\ End the code that TRY guards, and start its handler, which runs up to THEN, only after a THROW. [gforth]
: ENDTRY-IFERROR ( C: try-sys -- orig ) ( -- )
  try-kind "ENDTRY-IFERROR" take  POSTPONE ENDTRY start-handler POSTPONE ENDTRY ; IMMEDIATE

\ Say that a caught THROW is dealt with. Boreal needs no telling, so this does nothing. [gforth]
: NOTHROW ( -- )  ;

\ If flag is not zero, warn with the message up to the next quote. [gforth]
: WARNING" ( "text<quote>" -- ) ( flag -- )
  ]] WARNINGS @ 0<> AND IF POSITION S" WARN-AT THEN [[ ; IMMEDIATE COMPILE-ONLY

\ Holds the highest level of assertion that is compiled. It starts as 1. [gforth]
VARIABLE ASSERT-LEVEL ( -- a-addr )  1 ASSERT-LEVEL !

PRIVATE

: assertion ( level -- )  ASSERT-LEVEL @ > IF POSTPONE ( ELSE AS-WRITTEN THEN ;

PUBLIC

\ Start an assertion that is always checked. [gforth]
: ASSERT0( ( -- )  0 assertion ; IMMEDIATE COMPILE-ONLY

\ Start an assertion of level 1. Above ASSERT-LEVEL it is a comment. [gforth]
: ASSERT1( ( -- )  1 assertion ; IMMEDIATE COMPILE-ONLY

\ Start an assertion of level 2. Above ASSERT-LEVEL it is a comment. [gforth]
: ASSERT2( ( -- )  2 assertion ; IMMEDIATE COMPILE-ONLY

\ Start an assertion of level 3. Above ASSERT-LEVEL it is a comment. [gforth]
: ASSERT3( ( -- )  3 assertion ; IMMEDIATE COMPILE-ONLY

\ Start an assertion of level 1: code up to a closing parenthesis that leaves a flag. [gforth]
' ASSERT1( ALIAS ASSERT( ( -- ) IMMEDIATE COMPILE-ONLY

\ End an assertion: throw -2 if flag is zero. [gforth]
: ) ( flag -- )  ]] 0= IF "assertion failed" (abort") THEN [[ ; IMMEDIATE COMPILE-ONLY
