\ Tests of the form T{ code -> results }T, with the words and messages of the tester that Gforth has.
\
\ A failure is written to standard output with its line, and the program goes on.

BEGIN-LIBRARY

\ Holds true to make TESTING write its line.
VARIABLE VERBOSE ( -- a-addr )

\ Holds the depth of the stack at T{.
VARIABLE START-DEPTH ( -- a-addr )

\ Holds the depth of the float stack at T{.
VARIABLE START-FDEPTH ( -- a-addr )

\ Holds the depth of the stack at ->.
VARIABLE ACTUAL-DEPTH ( -- a-addr )

\ Holds the depth of the float stack at ->.
VARIABLE ACTUAL-FDEPTH ( -- a-addr )

PRIVATE

1024 CONSTANT most

PUBLIC

\ The cells that the code under test left, the top one first.
most CELLS BUFFER: ACTUAL-RESULTS ( -- a-addr )

\ The floats that the code under test left, the top one first.
most FLOATS BUFFER: ACTUAL-FRESULTS ( -- f-addr )

\ True, as there are floats.
TRUE CONSTANT HAS-FLOATING ( -- flag )

\ True, as floats have a stack of their own.
TRUE CONSTANT HAS-FLOATING-STACK ( -- flag )

\ Holds how far apart floats may be after SET-NEAR, relative to their size.
FVARIABLE REL-NEAR ( -- f-addr )  1e-12 REL-NEAR F!

\ Holds how far apart floats may be after SET-NEAR, whatever their size.
FVARIABLE ABS-NEAR ( -- f-addr )

\ True if floats must agree bit for bit.
TRUE VALUE EXACT? ( -- flag )

\ Make floats have to agree bit for bit, as they do at first.
: SET-EXACT ( -- )  TRUE TO EXACT? ;

\ Let floats differ by REL-NEAR or ABS-NEAR.
: SET-NEAR ( -- )  FALSE TO EXACT? ;

\ Copy the top two floats.
: F2DUP ( F: r1 r2 -- r1 r2 r1 r2 )  FOVER FOVER ;

\ Drop the top two floats.
: F2DROP ( F: r1 r2 -- )  FDROP FDROP ;

\ True if the floats have the same bits.
: FEXACTLY= ( -- flag ) ( F: r1 r2 -- )  0e F~ ;

\ True if the floats are within ABS-NEAR.
: FABS= ( -- flag ) ( F: r1 r2 -- )  ABS-NEAR F@ F~ ;

\ True if the floats are within REL-NEAR.
: FREL= ( -- flag ) ( F: r1 r2 -- )  REL-NEAR F@ FNEGATE F~ ;

\ True if the floats are the same, or within either distance.
: FNEARLY= ( -- flag ) ( F: r1 r2 -- )  F2DUP FEXACTLY= F2DUP FREL= OR FABS= OR ;

\ Compare floats as a test does.
: FCONF= ( -- flag ) ( F: r1 r2 -- )  EXACT? IF FEXACTLY= ELSE FNEARLY= THEN ;

PRIVATE

\ How many items stand above those that were there at T{.
: #cells ( -- n )  DEPTH START-DEPTH @ - ;
: #floats ( -- n )  FDEPTH START-FDEPTH @ - ;
: #actual-cells ( -- n )  ACTUAL-DEPTH @ START-DEPTH @ - ;
: #actual-floats ( -- n )  ACTUAL-FDEPTH @ START-FDEPTH @ - ;

PUBLIC

\ Give the float stack the depth that it had at T{.
: EMPTY-FSTACK ( -- )  BEGIN #floats 0< WHILE 0e REPEAT  BEGIN #floats WHILE FDROP REPEAT ;

\ Give both stacks the depths that they had at T{.
: EMPTY-STACK ( i*x -- j*x )  BEGIN #cells 0< WHILE 0 REPEAT  BEGIN #cells WHILE DROP REPEAT  EMPTY-FSTACK ;

\ Holds the number of failures that ERROR1 has written.
VARIABLE #ERRORS ( -- a-addr )

\ Write a message and the line of the test, and empty the stacks.
: ERROR1 ( i*x c-addr u -- j*x )  1 #ERRORS +!  TYPE SOURCE TYPE CR  EMPTY-STACK ;

\ Holds the xt that gets the message of each failure. At first it is ERROR1.
VARIABLE ERROR-XT ( -- a-addr )  ' ERROR1 ERROR-XT !

\ Report a failure.
: ERROR ( i*x c-addr u -- j*x )  ERROR-XT PERFORM ;

PRIVATE

: not-too-many ( n -- n )  DUP most > IF "a test may leave at most 1024 items on a stack" -21 FAIL THEN ;

\ These take the expected items.
: same-cells? ( x1 ... xn n -- flag )  TRUE SWAP 0 +DO  SWAP ACTUAL-RESULTS I TH@ = AND  LOOP ;
: same-floats? ( n -- flag ) ( F: r1 ... rn -- )  TRUE SWAP 0 +DO  ACTUAL-FRESULTS I TH F@ FCONF= AND  LOOP ;

PUBLIC

\ Start a test of the float stack alone.
: F{ ( -- )  FDEPTH START-FDEPTH ! ;

\ End the code under test, for the float stack alone.
: F-> ( F: i*r -- )  FDEPTH ACTUAL-FDEPTH !  #floats not-too-many 0 +DO  ACTUAL-FRESULTS I TH F!  LOOP ;

\ End a test of the float stack alone.
: F} ( F: i*r -- )
  #floats #actual-floats <> IF  "WRONG NUMBER OF FP RESULTS: " ERROR EXIT  THEN
  #floats same-floats? 0= IF "INCORRECT FP RESULT: " ERROR THEN ;

\ Start a test. What is on the stacks now stays out of it.
: T{ ( -- )  DEPTH START-DEPTH !  F{ ;

\ End the code under test. The expected results follow.
: -> ( i*x -- )  DEPTH ACTUAL-DEPTH !  #cells not-too-many 0 +DO  ACTUAL-RESULTS I TH!  LOOP  F-> ;

\ End a test, and compare both stacks.
: }T ( i*x -- )
  #cells #actual-cells <> IF "WRONG NUMBER OF RESULTS: " ERROR ELSE
    #cells same-cells? 0= IF "INCORRECT RESULT: " ERROR THEN
  THEN  F} ;

\ A comment to the end of the line, which is written if VERBOSE holds true.
: TESTING ( "text<eol>" -- )  VERBOSE @ IF SOURCE TYPE CR THEN  SOURCE NIP >IN ! ;

PRIVATE

\ End a test that must leave so many cells and floats.
: typed-end ( i*x cells floats -- )
  {: cells floats :}  #actual-cells cells <> IF
    "NUMBER OF CELL RESULTS BEFORE '->' DOES NOT MATCH ...}T SPECIFICATION: " ERROR EXIT
  THEN  #actual-floats floats <> IF
    "NUMBER OF FLOAT RESULTS BEFORE '->' DOES NOT MATCH ...}T SPECIFICATION: " ERROR EXIT
  THEN  #cells cells <> IF  "WRONG NUMBER OF RESULTS: " ERROR EXIT  THEN
  cells same-cells? IF F} ELSE "INCORRECT CELL RESULT: " ERROR THEN ;

: typed ( cells floats "name" -- )  CREATE 2,  DOES> 2@ typed-end ;

PUBLIC

\ End a test that leaves one cell.
1 0 typed X}T ( x -- )

\ End a test that leaves one float.
0 1 typed R}T ( F: r -- )

\ End a test that leaves two cells.
2 0 typed XX}T ( x x -- )

\ End a test that leaves one cell and one float.
1 1 typed XR}T ( x -- ) ( F: r -- )

\ End a test that leaves one cell and one float.
1 1 typed RX}T ( x -- ) ( F: r -- )

\ End a test that leaves two floats.
0 2 typed RR}T ( F: r r -- )

\ End a test that leaves three cells.
3 0 typed XXX}T ( x x x -- )

\ End a test that leaves two cells and one float.
2 1 typed XXR}T ( x x -- ) ( F: r -- )

\ End a test that leaves two cells and one float.
2 1 typed XRX}T ( x x -- ) ( F: r -- )

\ End a test that leaves one cell and two floats.
1 2 typed XRR}T ( x -- ) ( F: r r -- )

\ End a test that leaves two cells and one float.
2 1 typed RXX}T ( x x -- ) ( F: r -- )

\ End a test that leaves one cell and two floats.
1 2 typed RXR}T ( x -- ) ( F: r r -- )

\ End a test that leaves one cell and two floats.
1 2 typed RRX}T ( x -- ) ( F: r r -- )

\ End a test that leaves three floats.
0 3 typed RRR}T ( F: r r r -- )

\ End a test that leaves four cells.
4 0 typed XXXX}T ( x x x x -- )

\ End a test that leaves three cells and one float.
3 1 typed XXXR}T ( x x x -- ) ( F: r -- )

\ End a test that leaves three cells and one float.
3 1 typed XXRX}T ( x x x -- ) ( F: r -- )

\ End a test that leaves two cells and two floats.
2 2 typed XXRR}T ( x x -- ) ( F: r r -- )

\ End a test that leaves three cells and one float.
3 1 typed XRXX}T ( x x x -- ) ( F: r -- )

\ End a test that leaves two cells and two floats.
2 2 typed XRXR}T ( x x -- ) ( F: r r -- )

\ End a test that leaves two cells and two floats.
2 2 typed XRRX}T ( x x -- ) ( F: r r -- )

\ End a test that leaves one cell and three floats.
1 3 typed XRRR}T ( x -- ) ( F: r r r -- )

\ End a test that leaves three cells and one float.
3 1 typed RXXX}T ( x x x -- ) ( F: r -- )

\ End a test that leaves two cells and two floats.
2 2 typed RXXR}T ( x x -- ) ( F: r r -- )

\ End a test that leaves two cells and two floats.
2 2 typed RXRX}T ( x x -- ) ( F: r r -- )

\ End a test that leaves one cell and three floats.
1 3 typed RXRR}T ( x -- ) ( F: r r r -- )

\ End a test that leaves two cells and two floats.
2 2 typed RRXX}T ( x x -- ) ( F: r r -- )

\ End a test that leaves one cell and three floats.
1 3 typed RRXR}T ( x -- ) ( F: r r r -- )

\ End a test that leaves one cell and three floats.
1 3 typed RRRX}T ( x -- ) ( F: r r r -- )

\ End a test that leaves four floats.
0 4 typed RRRR}T ( F: r r r r -- )

END-LIBRARY
