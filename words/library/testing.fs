\ Tests of the form T{ code -> results }T. boreal --test loads this file, and counts what passes and fails.

BEGIN-LIBRARY

\ How far ~}T lets a float be off: relative to the expected one, or absolute if that is zero.
FVARIABLE TOLERANCE ( -- f-addr )  1e-11 TOLERANCE F!

\ After SET-NEAR, floats agree if they differ by less than this part of the sum of their sizes.
FVARIABLE REL-NEAR ( -- f-addr )  1e-12 REL-NEAR F!

\ After SET-NEAR, floats also agree if they differ by less than this.
FVARIABLE ABS-NEAR ( -- f-addr )

\ Holds true if TESTING is to show its line.
VARIABLE VERBOSE ( -- a-addr )

\ Counts failed tests. A file may set it back, which changes no total.
VARIABLE #ERRORS ( -- a-addr )

\ Add one to #ERRORS, and discard the reason.
: ERROR1 ( c-addr u -- )  2DROP 1 #ERRORS +! ;

\ Holds an xt that is given the reason of each failure. It starts as ERROR1.
VARIABLE ERROR-XT ( -- a-addr )  ' ERROR1 ERROR-XT !

\ Holds true while, under --test, these words keep their meaning when a file defines T{ and its kin again.
VARIABLE KEEP-TESTER ( -- a-addr )  KEEP-TESTER ON

PRIVATE

\ The blocks that OUTPUT has left. A test may keep one for as long as it likes.
VARIABLE outputs

\ frontends/test/ reads this record, and calls test-threw.
CREATE tally  6 CELLS ALLOT  tally 6 CELLS ERASE
tally            CONSTANT #passed
tally 1 CELLS +  CONSTANT #failed
tally 2 CELLS +  CONSTANT phase         \ 0 between tests, 1 after T{ and 2 after ->
tally 3 CELLS +  CONSTANT start         \ The position of T{
tally 4 CELLS +  CONSTANT floor-cells   \ What stood on the stacks before T{ is left alone.
tally 5 CELLS +  CONSTANT floor-floats

VARIABLE start-line

\ Holds true once the open test has failed, so that it counts once.
VARIABLE spoilt

\ Holds the xt that }T compares floats with.
VARIABLE agreement

\ One side of a test: how many cells and floats it left, and those, the deepest first.
1024 CONSTANT most
: side ( "name" -- )  CREATE  most 1+ 2* CELLS ALLOT ;
side actual  side expected
: #cells  ( side -- a-addr )  ;
: #floats ( side -- a-addr )  CELL+ ;
: cell-at  ( side u -- a-addr )  2 + CELLS + ;
: float-at ( side u -- f-addr )  most + cell-at ;

: .decimal ( n -- )  BASE @ SWAP DECIMAL 0 .R  BASE ! ;
: .cell ( n -- )  BASE @ 16 = IF '$' EMIT 0 U.R ELSE .decimal THEN ;

: .failure ( c-addr u -- )
  phase @ IF start-line @ ELSE SOURCELINE# THEN >R
  FRESH-LINE  SOURCEFILENAME TYPE ':' EMIT R> .decimal ." : failed: " TYPE CR ;

: .line ( -- )  start-line @ SOURCELINE# = IF 2 SPACES SOURCE TYPE CR THEN ;

\ Count a failure, once for each test.
: failure ( c-addr u -- )
  phase @ 0<> spoilt @ AND IF 2DROP EXIT THEN
  spoilt ON  1 #failed +!  2DUP .failure  ERROR-XT @ EXECUTE ;

: malformed ( -- )  "a test must have the form T{ ... -> ... }T" failure ;

: drop-to ( i*x cells floats -- j*x ) ( F: i*r -- j*r )
  BEGIN FDEPTH OVER > WHILE FDROP REPEAT  BEGIN FDEPTH OVER < WHILE 0e REPEAT DROP
  >R  BEGIN DEPTH R@ > WHILE DROP REPEAT  BEGIN DEPTH R@ < WHILE 0 REPEAT RDROP ;

: to-floor ( i*x -- ) ( F: i*r -- )  floor-cells @ floor-floats @ drop-to ;

: storable ( n -- u )
  DUP 0< IF "the test took items from beneath T{" failure  DROP 0 THEN
  DUP most > IF "the test left over 1024 items" failure  DROP 0 THEN ;

: collect ( i*x side -- ) ( F: i*r -- )
  >R  DEPTH floor-cells @ - storable R@ #cells !  FDEPTH floor-floats @ - storable R@ #floats !
  R@ #cells @  BEGIN DUP WHILE  1- TUCK R@ SWAP cell-at !  REPEAT DROP
  R@ #floats @ BEGIN DUP WHILE  1- R@ OVER float-at F!  REPEAT DROP  RDROP to-floor ;

: top-string ( side -- c-addr u )  DUP #cells @ 2 - cell-at 2@ SWAP ;

\ Write a side. With u = 2, its top two cells are a string.
: .side ( u side -- )
  {: text side :}  side #cells @ text < IF 0 TO text THEN
  side #cells @ text - 0 ?DO  SPACE side I cell-at @ .cell  LOOP
  text IF  SPACE '"' EMIT side top-string TYPE '"' EMIT  THEN
  side #floats @ IF ."  F:" THEN  side #floats @ 0 ?DO  SPACE side I float-at F@ E.  LOOP
  side 2@ OR 0= IF ."  (empty)" THEN  CR ;

: wrong ( u1 c-addr u2 -- )
  failure .line  ."   expected:" DUP expected .side  ."   actual:  " actual .side ;

: nan? ( f-addr -- flag )  F@ FDUP F= 0= ;
: identical? ( f-addr1 f-addr2 -- flag )  OVER nan? OVER nan? AND -ROT  @ SWAP @ = OR ;

: close? ( actual expected -- flag )
  2DUP identical? IF 2DROP TRUE EXIT THEN
  TUCK SWAP F@ F@ F- FABS  F@ FABS FDUP 0e F= IF FDROP 1e THEN  TOLERANCE F@ F*
  FDUP FDUP F- 0e F=  F<= AND ;

: near? ( f-addr1 f-addr2 -- flag )
  2DUP identical? -ROT  F@ F@  FOVER FOVER REL-NEAR F@ FNEGATE F~ OR  ABS-NEAR F@ F~ OR ;

: same-depths? ( -- flag )  actual 2@ expected 2@ D= ;

: same-cells? ( u -- flag )  TRUE SWAP 0 ?DO  actual I cell-at @ expected I cell-at @ = AND  LOOP ;

: same-floats? ( xt -- flag )
  TRUE  actual #floats @ 0 ?DO  actual I float-at expected I float-at FOURTH EXECUTE AND  LOOP NIP ;

\ Compare the floats with xt. With u = 2, the top two cells are a string.
: judge ( u xt -- )
  same-depths? 0= IF DROP "wrong number of results" wrong EXIT THEN
  OVER expected #cells @ > IF 2DROP "}T$ needs a string" failure EXIT THEN
  same-floats?  OVER actual #cells @ SWAP - same-cells? AND 0= IF "wrong result" wrong EXIT THEN
  IF  actual top-string expected top-string COMPARE IF 2 "wrong text" wrong THEN  THEN ;

: end-test ( i*x u xt -- ) ( F: i*r -- )
  phase @ 0= IF 2DROP malformed EXIT THEN
  2>R expected collect 2R>  phase @ 2 <> IF malformed THEN
  spoilt @ IF 2DROP ELSE judge THEN  spoilt @ 0= IF 1 #passed +! THEN  phase OFF ;

\ The open test has failed for this reason, and its end will not run.
: test-threw ( c-addr u -- )  failure  phase OFF ;

' identical? agreement !

PUBLIC

\ Start a test. What is on the stacks now is no part of it.
: T{ ( -- )
  phase @ 1 = IF start @ "this test has no end, and does not count" WARN-AT THEN
  phase @ 2 = IF malformed THEN  1 phase !  spoilt OFF  POSITION start !  SOURCELINE# start-line !
  DEPTH floor-cells !  FDEPTH floor-floats ! ;

\ End the code under test. The expected results follow. With no T{, all that is on the stacks counts.
: -> ( i*x -- ) ( F: i*r -- )
  phase @ 0= IF T{ floor-cells OFF floor-floats OFF THEN  phase @ 1 <> IF malformed THEN  actual collect  2 phase ! ;

\ End a test. Both stacks must agree: floats bit for bit, except that any NaN fits any other.
: }T ( i*x -- ) ( F: i*r -- )  0 agreement @ end-test ;

\ End a test whose floats may be off by TOLERANCE.
: ~}T ( i*x -- ) ( F: i*r -- )  0 ['] close? end-test ;

\ End a test whose top two cells are a string, which is compared by its text.
: }T$ ( i*x c-addr u -- ) ( F: i*r -- )  2 agreement @ end-test ;

\ Make }T let floats be off by REL-NEAR or ABS-NEAR.
: SET-NEAR ( -- )  ['] near? agreement ! ;

\ Make }T compare floats bit for bit again.
: SET-EXACT ( -- )  ['] identical? agreement ! ;

\ Interpret a text, and leave the code that it throws, or 0. What it leaves on the stacks is dropped.
: THROWS ( c-addr u -- n )
  DEPTH 2 - FDEPTH 2>R  ['] EVALUATE CATCH  2R> ROT >R  FDEPTH MIN SWAP DEPTH 2 - MIN SWAP drop-to R> ;

\ Interpret a text, and leave what it printed above its results.
: OUTPUT ( i*x c-addr1 u1 -- j*x c-addr2 u2 )  ['] EVALUATE >STRING-EXECUTE  OVER outputs >STACK ;

\ Count a failure for this reason, in a test or outside one.
: ERROR ( c-addr u -- )  failure ;

\ The rest of the line is a heading, which is shown if VERBOSE is on.
: TESTING ( "text" -- )  VERBOSE @ IF SOURCE TYPE CR THEN  SOURCE NIP >IN ! ;

PRIVATE

\ Other testers end a test with X}T, RX}T and so on, to tell cells from floats. Two stacks need no telling,
\ so the runner defines them all as }T.
: typed-end ( bits u -- )
  <# "}T" HOLDS  0 DO  DUP 1 AND IF 'R' ELSE 'X' THEN HOLD 2/  LOOP  0 #> NEXTNAME  ['] }T ALIAS ;
: typed-ends ( -- )  5 1 DO  1 I LSHIFT 0 DO  I J typed-end  LOOP  LOOP ;

END-LIBRARY
