\ The harness of the Forth tests. run.py loads it before each other *.fs file of this folder, at every
\ level, in an empty scratch folder. Files that tests include go into a folder below this one.
\
\   T{ 1 2 SWAP -> 2 1 }T             both stacks must match; floats bit for bit, but any NaN fits any NaN
\   T{ 2e FSQRT -> 1.41421356237e ~}T floats may differ by TOLERANCE, relative to the expected one
\   T{ 7 "ab" -> 7 "ab" }T$           the top two cells are a string, compared by its text
\   T{ "1 0 /" THROWS -> -10 }T       the code that a text throws, or 0; its results are dropped
\   T{ "1 ." OUTPUT -> "1 " }T$       what a text prints; for an xt there is >STRING-EXECUTE
\
\ These work inside definitions too. A file fails on a wrong result, an uncaught error, an early BYE,
\ items left on a stack, anything on standard error, or if it has no test. The runner reads two comments:
\
\   \ stdin: TEXT                     a line of standard input
\   \ stderr: TEXT                    standard error must contain this, and need not be empty
\
\ To run some files:  tests/forth/run.py build/boreal [--flags=-O0] tests/forth/NAME.fs ...

\ How far ~}T lets a float be off: relative to the expected one, or absolute if that is zero.
CREATE TOLERANCE ( -- f-addr )  0 ,  1e-11 TOLERANCE F!

GET-CURRENT  WORDLIST DUP >ORDER SET-CURRENT  CONSTANT public-words

VARIABLE #tests  VARIABLE #failures

\ Holds 0 between tests, 1 after T{ and 2 after ->.
VARIABLE phase

\ What stood on the stacks before T{ is left alone.
VARIABLE floor-cells  VARIABLE floor-floats

\ One side of a test: how many cells and floats it left, and those, the deepest first.
256 CONSTANT most
: side ( "name" -- )  CREATE  most 1+ 2* CELLS ALLOT ;
side actual  side expected
: #cells  ( side -- a-addr )  ;
: #floats ( side -- a-addr )  CELL+ ;
: cell-at  ( side u -- a-addr )  2 + CELLS + ;
: float-at ( side u -- f-addr )  most + cell-at ;

: .decimal ( n -- )  BASE @ SWAP DECIMAL . BASE ! ;

: complain ( c-addr u -- )
  1 #failures +!  CR SOURCEFILENAME TYPE ." :" SOURCELINE# .decimal TYPE CR  2 SPACES SOURCE TYPE CR ;

: advance ( old new -- )  phase @ SWAP phase !  <> ABORT" a test must have the form T{ ... -> ... }T" ;

: counted-items ( n -- n )  DUP 0 most 1+ WITHIN 0= ABORT" a test took from beneath T{, or left over 256 items" ;

: collect ( i*x side -- ) ( F: i*r -- )
  >R  DEPTH floor-cells @ - counted-items R@ #cells !  FDEPTH floor-floats @ - counted-items R@ #floats !
  R@ #cells @  BEGIN DUP WHILE  1- TUCK R@ SWAP cell-at !  REPEAT DROP
  R@ #floats @ BEGIN DUP WHILE  1- R@ OVER float-at F!  REPEAT DROP  RDROP ;

\ Printing a float must not rest on the words under test, so this shows its bits if F. is missing.
: .float ( f-addr -- )  "FS." FIND-NAME IF F@ "FS." EVALUATE ELSE BASE @ SWAP @ HEX U. BASE ! THEN ;

: .side ( side -- )
  DUP #cells @ 0 ?DO  DUP I cell-at @ .decimal  LOOP
  DUP #floats @ IF ." F: " THEN  DUP #floats @ 0 ?DO  DUP I float-at .float  LOOP DROP CR ;

: .sides ( -- )  ."   got:      " actual .side  ."   expected: " expected .side ;

: nan? ( f-addr -- flag )  F@ FDUP F= 0= ;
: identical? ( f-addr1 f-addr2 -- flag )  OVER nan? OVER nan? AND -ROT  @ SWAP @ = OR ;

: close? ( actual expected -- flag )
  2DUP identical? IF 2DROP TRUE EXIT THEN
  TUCK SWAP F@ F@ F- FABS  F@ FABS FDUP 0e F= IF FDROP 1e THEN  TOLERANCE F@ F*
  FDUP FDUP F- 0e F=  F<= AND ;

: same-depths? ( -- flag )  actual 2@ expected 2@ ROT = -ROT = AND ;

: same-cells? ( u -- flag )  TRUE SWAP 0 ?DO  actual I cell-at @ expected I cell-at @ = AND  LOOP ;

: same-floats? ( xt -- flag )
  TRUE  actual #floats @ 0 ?DO  actual I float-at expected I float-at FOURTH EXECUTE AND  LOOP NIP ;

: end-test ( i*x -- )  expected collect  2 0 advance  1 #tests +! ;

\ Compare all but the top u cells, and the floats with xt.
: agree? ( u xt -- flag )
  same-depths? 0= IF 2DROP "wrong number of results" complain .sides FALSE EXIT THEN
  same-floats?  actual #cells @ ROT - same-cells? AND  DUP 0= IF "wrong result" complain .sides THEN ;

: top-string ( side -- c-addr u )  DUP #cells @ 2 - cell-at 2@ SWAP ;
: .quoted ( c-addr u -- )  '"' EMIT TYPE '"' EMIT CR ;

: drop-to ( i*x cells floats -- j*x )
  BEGIN FDEPTH OVER > WHILE FDROP REPEAT DROP  >R BEGIN DEPTH R@ > WHILE DROP REPEAT RDROP ;

public-words SET-CURRENT

\ Start a test.
: T{ ( -- )  0 1 advance  DEPTH floor-cells !  FDEPTH floor-floats ! ;

\ End the code under test. The expected results follow.
: -> ( i*x -- )  actual collect  1 2 advance ;

\ End a test.
: }T ( i*x -- )  end-test  0 ['] identical? agree? DROP ;

\ End a test whose floats may be off by TOLERANCE.
: ~}T ( i*x -- )  end-test  0 ['] close? agree? DROP ;

\ End a test whose top two cells are a string.
: }T$ ( i*x c-addr u -- )
  end-test  expected #cells @ 2 < ABORT" }T$ needs a string"
  2 ['] identical? agree? IF
    actual top-string expected top-string COMPARE IF
      "wrong text" complain  ."   got:      " actual top-string .quoted  ."   expected: " expected top-string .quoted
    THEN
  THEN ;

\ The code that the text throws, or 0. Whatever it leaves on the stacks is dropped.
: THROWS ( c-addr u -- n )  DEPTH 2 - FDEPTH 2>R  ['] EVALUATE CATCH  2R> ROT >R drop-to R> ;

\ Interpret a text, and leave what it printed above its results.
: OUTPUT ( i*x c-addr u -- j*x c-addr2 u2 )  ['] EVALUATE >STRING-EXECUTE ;

\ Write the totals and leave. The runner calls this after the file.
: END-TESTS ( -- )
  0 0 advance  DEPTH FDEPTH OR IF "the file left items on a stack" complain THEN
  CR #tests @ .decimal ." tests, " #failures @ .decimal ." failed" CR  #failures @ 0<> NEGATE (BYE) ;

PREVIOUS
