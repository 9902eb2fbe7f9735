\ Floats: data, stack, comparisons and functions.

\ The size of a float in bytes. [gforth]
8 CONSTANT FLOAT ( -- u )

\ The size of n1 floats in bytes. [floating]
' CELLS ALIAS FLOATS ( n1 -- n2 )

\ The address of the next float. [floating]
' CELL+ ALIAS FLOAT+ ( f-addr1 -- f-addr2 )

\ Round up to a multiple of the size of a float. [floating]
' ALIGNED ALIAS FALIGNED ( addr -- f-addr )

\ Round HERE up to a multiple of the size of a float. [floating]
' ALIGN ALIAS FALIGN ( -- )

\ The size of n1 64-bit floats in bytes. [floating-ext]
' CELLS ALIAS DFLOATS ( n1 -- n2 )

\ The address of the next 64-bit float. [floating-ext]
' CELL+ ALIAS DFLOAT+ ( df-addr1 -- df-addr2 )

\ Round up to a multiple of the size of a 64-bit float. [floating-ext]
' ALIGNED ALIAS DFALIGNED ( addr -- df-addr )

\ Round HERE up to a multiple of the size of a 64-bit float. [floating-ext]
' ALIGN ALIAS DFALIGN ( -- )

\ Fetch a 64-bit float. [floating-ext]
' F@ ALIAS DF@ ( df-addr -- ) ( F: -- r )

\ Store a 64-bit float. [floating-ext]
' F! ALIAS DF! ( df-addr -- ) ( F: r -- )

\ The size of n1 32-bit floats in bytes. [floating-ext]
: SFLOATS ( n1 -- n2 )  4 * ;

\ The address of the next 32-bit float. [floating-ext]
: SFLOAT+ ( sf-addr1 -- sf-addr2 )  4 + ;

\ Round up to a multiple of the size of a 32-bit float. [floating-ext]
' LALIGNED ALIAS SFALIGNED ( addr -- sf-addr )

\ Round HERE up to a multiple of the size of a 32-bit float. [floating-ext]
' LALIGN ALIAS SFALIGN ( -- )

\ How many floats fit in n1 bytes. [gforth]
' CELL/ ALIAS FLOAT/ ( n1 -- n2 )

\ How many 64-bit floats fit in n1 bytes. [gforth]
' CELL/ ALIAS DFLOAT/ ( n1 -- n2 )

\ How many 32-bit floats fit in n1 bytes. [gforth]
: SFLOAT/ ( n1 -- n2 )  2 ARSHIFT ;

PRIVATE

VARIABLE float-bits
: f>bits ( -- x ) ( F: r -- )  float-bits F! float-bits @ ;
: bits>f ( x -- ) ( F: -- r )  float-bits ! float-bits F@ ;

PUBLIC

\ Add r to a float in memory. [gforth]
: F+! ( f-addr -- ) ( F: r -- )  DUP F@ F+ F! ;

PRIVATE

CREATE float-storers  ' F! ,  ' F+! ,

PUBLIC

\ Append a float to data space. [gforth]
: F, ( F: r -- )  f>bits , ;

\ Compile a float. [floating]
: FLITERAL ( F: r -- )  f>bits POSTPONE LITERAL POSTPONE (FLIT) ; IMMEDIATE COMPILE-ONLY

\ Define name to push the address of a float, which starts as 0. [floating]
' VARIABLE ALIAS FVARIABLE ( "name" -- )

\ Define name to push r. [floating]
: FCONSTANT ( "name" -- ) ( F: r -- )  f>bits CREATE ,  DOES> F@ ;

\ Define name to push r, until TO changes it. [floating-ext]
: FVALUE ( "name" -- ) ( F: r -- )  FCONSTANT float-storers SET-STORERS ;

\ Discard the second float. [gforth]
: FNIP ( F: r1 r2 -- r2 )  FSWAP FDROP ;

\ Copy the top float beneath the second. [gforth]
: FTUCK ( F: r1 r2 -- r2 r1 r2 )  FSWAP FOVER ;

\ Move the top float to third place. [gforth]
: F-ROT ( F: r1 r2 r3 -- r3 r1 r2 )  FROT FROT ;

\ Copy the third float to the top. [gforth]
: FTHIRD ( F: r1 r2 r3 -- r1 r2 r3 r1 )  f>bits FOVER bits>f FSWAP ;

\ Copy the fourth float to the top. [gforth]
: FFOURTH ( F: r1 r2 r3 r4 -- r1 r2 r3 r4 r1 )  f>bits FTHIRD bits>f FSWAP ;

\ Move a float to the return stack. [gforth]
: F>R ( F: r -- ) ( R: -- r )  POSTPONE f>bits POSTPONE >R ; IMMEDIATE COMPILE-ONLY

\ Move a float from the return stack. [gforth]
: FR> ( F: -- r ) ( R: r -- )  POSTPONE R> POSTPONE bits>f ; IMMEDIATE COMPILE-ONLY

\ Copy a float from the return stack. [gforth]
: FR@ ( F: -- r ) ( R: r -- r )  POSTPONE R@ POSTPONE bits>f ; IMMEDIATE COMPILE-ONLY

\ True if r1 does not equal r2. [gforth]
: F<> ( -- flag ) ( F: r1 r2 -- )  F= 0= ;

\ True if r is zero. [floating]
: F0= ( -- flag ) ( F: r -- )  0e F= ;

\ True if r is less than zero. [floating]
: F0< ( -- flag ) ( F: r -- )  0e F< ;

\ True if r is not zero. [gforth]
: F0<> ( -- flag ) ( F: r -- )  0e F<> ;

\ True if r is greater than zero. [gforth]
: F0> ( -- flag ) ( F: r -- )  0e F> ;

\ True if r is at most zero. [gforth]
: F0<= ( -- flag ) ( F: r -- )  0e F<= ;

\ True if r is at least zero. [gforth]
: F0>= ( -- flag ) ( F: r -- )  0e F>= ;

\ True if r1 and r2 differ by less than r3. [gforth]
: F~ABS ( -- flag ) ( F: r1 r2 r3 -- )  F-ROT F- FABS F> ;

\ True if r1 and r2 differ by less than r3 times the sum of their sizes. [gforth]
: F~REL ( -- flag ) ( F: r1 r2 r3 -- )  FTHIRD FABS FTHIRD FABS F+ F* F~ABS ;

\ Compare within r3 if that is positive, relatively if it is negative, and bit for bit if it is zero. [floating-ext]
: F~ ( -- flag ) ( F: r1 r2 r3 -- )
  FDUP F0= IF  FDROP f>bits f>bits =  ELSE  FDUP F0> IF F~ABS ELSE FNEGATE F~REL THEN  THEN ;

\ Double a float. [gforth]
: F2* ( F: r1 -- r2 )  2e F* ;

\ Halve a float. [gforth]
: F2/ ( F: r1 -- r2 )  0.5e F* ;

\ One divided by r1. [gforth]
: 1/F ( F: r1 -- r2 )  1e FSWAP F/ ;

\ Square a float. [gforth]
: F**2 ( F: r1 -- r2 )  FDUP F* ;

\ Multiply a float by a number. [gforth]
: FM* ( n -- ) ( F: r1 -- r2 )  S>F F* ;

\ Divide a float by a number. [gforth]
: FM/ ( n -- ) ( F: r1 -- r2 )  S>F F/ ;

\ Multiply a float by n1, and divide that by n2. [gforth]
: FM*/ ( n1 n2 -- ) ( F: r1 -- r2 )  SWAP FM* FM/ ;

\ The remainder of r1 divided by r2, with the sign of r2. [gforth]
: FMOD ( F: r1 r2 -- r3 )  FTUCK FREM  FDUP F0<> FDUP F0< FOVER F0< XOR AND IF F+ ELSE FNIP THEN ;

\ The size of r1 with the sign of r2. [gforth]
: FCOPYSIGN ( F: r1 r2 -- r3 )  f>bits FABS 0< IF FNEGATE THEN ;

\ Raise ten to the power r1. [floating-ext]
: FALOG ( F: r1 -- r2 )  10e FSWAP F** ;

\ The ratio of a circle's circumference to its diameter. [gforth]
: PI ( F: -- r )  3.141592653589793e ;

\ Positive infinity. [gforth]
1e 0e F/ FCONSTANT INFINITY ( F: -- r )

\ Negative infinity. [gforth]
-1e 0e F/ FCONSTANT -INFINITY ( F: -- r )

\ Not a number. [gforth]
0e 0e F/ FABS FCONSTANT NAN ( F: -- r )

\ Positive infinity. [gforth]
' INFINITY ALIAS INF ( F: -- r )

\ Negative infinity. [gforth]
' -INFINITY ALIAS -INF ( F: -- r )

\ The dot product of two vectors of u floats. A stride is the distance between two floats in bytes. [gforth]
: V* ( f-addr1 stride1 f-addr2 stride2 u -- ) ( F: -- r )
  0e 0 ?DO  2OVER I * + F@  2DUP I * + F@  F* F+  LOOP 2DROP 2DROP ;

\ Add r times the first vector to the second. [gforth]
: FAXPY ( f-addr1 stride1 f-addr2 stride2 u -- ) ( F: r -- )
  0 ?DO  FDUP 2OVER I * + F@ F*  2DUP I * + F+!  LOOP 2DROP 2DROP FDROP ;
