\ The control words of common practice, each made of the standard ones.

\ End the conditional, as THEN does. [gforth]
' THEN ALIAS ENDIF ( C: orig -- ) ( -- ) IMMEDIATE

\ Run what follows, with x on the stack, only if x is not zero. [gforth]
: ?DUP-IF ( C: -- orig ) ( x -- x | )  OPENER POSTPONE ?DUP :IF ; IMMEDIATE

\ Run what follows only if x is zero. Otherwise x stays. [gforth]
: ?DUP-0=-IF ( C: -- orig ) ( x -- | x )  OPENER ]] ?DUP 0= [[ :IF ; IMMEDIATE

\ Return to the caller if flag is not zero. [gforth]
: ?EXIT ( flag -- )  ]] IF EXIT THEN [[ ; IMMEDIATE COMPILE-ONLY

\ Leave the innermost counted loop if flag is not zero. [gforth]
: ?LEAVE ( flag -- )  ]] IF LEAVE THEN [[ ; IMMEDIATE COMPILE-ONLY

\ Run xt, and then return to the caller. [gforth]
: EXECUTE-EXIT ( i*x xt -- j*x )  ]] EXECUTE EXIT [[ ; IMMEDIATE COMPILE-ONLY

\ Let the open definition call itself by its name. [gforth]
' REVEAL ALIAS RECURSIVE ( -- ) IMMEDIATE COMPILE-ONLY

PRIVATE

\ A limit on the wrong side of the start is moved to the start, so that ?DO passes over the loop.
: clamped-do ( xt -- )  OPENER  POSTPONE TUCK COMPILE, ]] SWAP ?DO [[ ;

: down-to ( xt -- )  ]] DO I I' [[ COMPILE, POSTPONE ?LEAVE ;

PUBLIC

\ As DO, but pass over the loop unless n is less than limit. [gforth]
: +DO ( C: -- do-sys ) ( limit n -- )  ['] MAX clamped-do ; IMMEDIATE

\ As +DO, for unsigned numbers. [gforth]
: U+DO ( C: -- do-sys ) ( limit u -- )  ['] UMAX clamped-do ; IMMEDIATE

\ Start a loop for -LOOP, but pass over it unless n is greater than limit. [gforth]
: -DO ( C: -- do-sys ) ( limit n -- )  ['] MIN clamped-do ; IMMEDIATE

\ As -DO, for unsigned numbers. [gforth]
: U-DO ( C: -- do-sys ) ( limit u -- )  ['] UMIN clamped-do ; IMMEDIATE

\ Start a loop for +LOOP that counts down to limit and includes it. Pass over it if n is less. [gforth]
: -[DO ( C: -- do-sys ) ( limit n -- )  ['] < down-to ; IMMEDIATE

\ As -[DO, for unsigned numbers. [gforth]
: U-[DO ( C: -- do-sys ) ( limit u -- )  ['] U< down-to ; IMMEDIATE

\ Take u from the index, and go round again unless it has reached or passed the limit. [gforth]
: -LOOP ( C: do-sys -- ) ( u -- )
  do-kind "-LOOP" expect  ]] I I' - OVER U<= IF DROP LEAVE THEN  NEGATE +LOOP [[ ; IMMEDIATE

\ The size of an array in bytes, and its stride, as MEM+DO and MEM-DO take them. [gforth]
: ARRAY>MEM ( count stride -- u stride )  TUCK * SWAP ;

PRIVATE

\ LOOP adds one to the index, so each round starts by adding the rest of the stride, from a nameless local.
: stride, ( -- offset )  " stride" 1 cell-local DECLARE-LOCAL DUP cell-store, ;
: step, ( offset xt -- )  ]] DO R> 1- [[ SWAP cell-fetch, COMPILE, POSTPONE >R ;

PUBLIC

\ Start a loop for LOOP whose index goes up through u bytes at addr, n at a time. [gforth]
: MEM+DO ( C: -- do-sys ) ( addr u n -- )
  OPENER stride,  ]] BOUNDS 1+ [[ DUP cell-fetch, POSTPONE -  ['] + step,  ]] I I' U>= ?LEAVE [[ ; IMMEDIATE

\ Start a loop for LOOP whose index goes down through u bytes at addr, n at a time. [gforth]
: MEM-DO ( C: -- do-sys ) ( addr u n -- )
  OPENER stride,  ]] OVER + 1+ [[  ['] - step,  ]] I I' - 0< ?LEAVE [[ ; IMMEDIATE

\ The distance from the innermost loop's index to its limit. [gforth]
: DELTA-I ( -- n )  ]] I' I - [[ ; IMMEDIATE COMPILE-ONLY

\ Start a loop that runs u+1 times, while I counts down from u to 0. [gforth]
: FOR ( C: -- do-sys ) ( u -- )
  OPENER  ]] 0 SWAP [[  ['] (DO) ['] unclosed for-kind open-loop ; IMMEDIATE

\ End a FOR loop. [gforth]
: NEXT ( C: do-sys -- ) ( -- )
  do-kind "NEXT" expect
  top-kind for-kind <> IF POSITION "NEXT counts down and belongs to FOR: DO needs LOOP" WARN-AT THEN
  do-kind 0 FRAME FRAME>KIND !  ]] -1 +LOOP [[ ; IMMEDIATE

\ Start a clause of CASE that runs if flag is not zero. The selector stays. [gforth]
: ?OF ( C: -- of-sys ) ( flag -- )  case-kind "?OF" expect  :IF ; IMMEDIATE

PRIVATE

\ With a CASE's frame on top: jump to its first clause, which follows the anchor.
: case-again, ( -- )  0 FRAME FRAME>SLOT @ 2 + JUMP, ;

PUBLIC

\ End a clause, and start its CASE again. [gforth]
: CONTOF ( C: of-sys -- ) ( -- )  "CONTOF" take-clause  case-again, FILL-HOLE ; IMMEDIATE

\ End a CASE by starting it again. Only ENDOF leaves it, and nothing is discarded. [gforth]
: NEXT-CASE ( C: case-sys -- ) ( -- )
  case-kind "NEXT-CASE" expect  by-endof 0 FRAME case-style  case-again, close-family ; IMMEDIATE
