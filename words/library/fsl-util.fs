\ The words that the modules of the Forth Scientific Library expect.
\
\ An array is known by the address of its first element. The cell before that holds the size of an element,
\ and for a matrix the cell before that holds the number of columns. A dynamic array's body holds the address
\ of the cell with the size, and then the size. Other modules rely on this layout.

BEGIN-LIBRARY

\ True makes the modules compile their tests.
FALSE VALUE TEST-CODE? ( -- flag )

\ What older modules read in place of TEST-CODE?.
FALSE VALUE ?TEST-CODE ( -- flag )

\ True, as there is ALLOCATE.
TRUE CONSTANT HAS-MEMORY-WORDS? ( -- flag )

\ Scratch space of 256 bytes.
256 BUFFER: FSL-PAD ( -- addr )

\ One, as a float.
1e FCONSTANT F1.0 ( F: -- r )

\ Put the top float third.
' F-ROT ALIAS -FROT ( F: r1 r2 r3 -- r3 r1 r2 )

\ Copy the top two floats.
: F2DUP ( F: r1 r2 -- r1 r2 r1 r2 )  FOVER FOVER ;

\ Drop the top two floats.
: F2DROP ( F: r1 r2 -- )  FDROP FDROP ;

\ The bits that both doubles have.
: DAND ( d1 d2 -- d3 )  ROT AND -ROT AND SWAP ;

\ The bits that either double has.
: DOR ( d1 d2 -- d3 )  ROT OR -ROT OR SWAP ;

\ The bits that just one of the doubles has.
: DXOR ( d1 d2 -- d3 )  ROT XOR -ROT XOR SWAP ;

\ Multiply a double by an unsigned cell.
: SD* ( u d1 -- d2 )  THIRD * >R UM* R> + ;

\ The next token as a float, which needs no exponent. In a definition it is compiled.
: % ( "number" -- ) ( F: -- r )
  PARSE-NAME DUP 0<> -ROT >FLOAT AND 0= IF "% needs a number" -24 FAIL THEN  STATE @ IF FLIT, THEN ; IMMEDIATE

\ The xt of name. In a definition it is compiled.
: USE( ( "name" -- xt )  ' STATE @ IF LIT, THEN ; IMMEDIATE

\ Another name for USE(.
' USE( ALIAS & ( "name" -- xt ) IMMEDIATE

\ Another name for DEFER.
' DEFER ALIAS V: ( "name" -- )

\ Another name for IS.
' IS ALIAS DEFINES ( xt "name" -- ) IMMEDIATE

\ The wordlist of the modules' helpers.
WORDLIST CONSTANT HIDDEN-WORDLIST ( -- wid )  HIDDEN-WORDLIST NAME-WORDLIST

\ Search only FORTH, and put new words there.
: RESET-SEARCH-ORDER ( -- )  FORTH-WORDLIST 1 SET-ORDER DEFINITIONS ;

\ The older name of RESET-SEARCH-ORDER.
' RESET-SEARCH-ORDER ALIAS RESET_SEARCH_ORDER ( -- )

\ Search the helpers and FORTH, and put new words into FORTH.
: PUBLIC: ( -- )  RESET-SEARCH-ORDER HIDDEN-WORDLIST >ORDER ;

\ Search the helpers and FORTH, and put new words among the helpers.
: PRIVATE: ( -- )  PUBLIC: DEFINITIONS ;

\ The size of an integer.
CELL CONSTANT INTEGER ( -- u )

\ The size of a double-cell integer.
2 CELLS CONSTANT DOUBLE ( -- u )

\ The size of an address.
CELL CONSTANT POINTER ( -- u )

\ The type that the next array of structures will push.
0 VALUE TYPE-ID ( -- id )

\ True makes the next ARRAY, DARRAY or MATRIX one of structures.
FALSE VALUE STRUCT-ARRAY? ( -- flag )

\ False if the next structure is to have no memory yet.
TRUE VALUE IS-STATIC? ( -- flag )

\ Give the next structure no memory yet.
: DYNAMIC ( -- )  FALSE TO IS-STATIC? ;

PRIVATE

: elements, ( n size -- )  DUP , *  HERE OVER ALLOT SWAP ERASE ;
: of-structures? ( -- flag )  STRUCT-ARRAY?  FALSE TO STRUCT-ARRAY? ;
: columns ( matrix -- n )  2 CELLS - @ ;

PUBLIC

\ Define an array ( -- addr ) of n elements.
: MARRAY ( n size "name" -- )  CREATE elements,  DOES> CELL+ ;

\ Define an array ( -- id addr ) of n structures.
: SARRAY ( n size "name" -- )  CREATE TYPE-ID , elements,  DOES> ( -- id addr ) DUP @ SWAP 2 CELLS + ;

\ MARRAY or SARRAY, as STRUCT-ARRAY? says. By custom the name ends in {.
: ARRAY ( n size "name" -- )  of-structures? IF SARRAY ELSE MARRAY THEN ;

\ Define an array that has no memory yet.
: DMARRAY ( size "name" -- )  CREATE 0 , ,  DOES> @ CELL+ ;

\ Define an array of structures that has no memory yet.
: DSARRAY ( size "name" -- )  CREATE 0 , , TYPE-ID ,  DOES> ( -- id addr ) DUP 2 CELLS + @ SWAP @ CELL+ ;

\ DMARRAY or DSARRAY, as STRUCT-ARRAY? says.
: DARRAY ( size "name" -- )  of-structures? IF DSARRAY ELSE DMARRAY THEN ;

\ Make the dynamic array or matrix xt stand for another.
: &! ( array xt -- )  >BODY SWAP CELL- SWAP ! ;

\ The address of element n.
: } ( array n -- addr )  OVER CELL- @ * + ;

\ Define a matrix ( -- addr ) of n rows and m columns.
: MMATRIX ( n m size "name" -- )  CREATE OVER , -ROT * SWAP elements,  DOES> 2 CELLS + ;

\ Define a matrix ( -- id addr ) of structures.
: SMATRIX ( n m size "name" -- ) 
  CREATE TYPE-ID , OVER , -ROT * SWAP elements,  DOES> ( -- id addr ) DUP @ SWAP 3 CELLS + ;

\ MMATRIX or SMATRIX, as STRUCT-ARRAY? says. By custom the name ends in {{.
: MATRIX ( n m size "name" -- )  of-structures? IF SMATRIX ELSE MMATRIX THEN ;

\ Define a matrix that has no memory yet.
' DARRAY ALIAS DMATRIX ( size "name" -- )

\ The address of the element in row i and column j.
: }} ( matrix i j -- addr )  >R OVER columns * R> + } ;

\ Holds how many elements of an array are written on a line.
VARIABLE PRINT-WIDTH ( -- a-addr )  6 PRINT-WIDTH !

PRIVATE

: f? ( f-addr -- )  F@ F. ;

: .array ( n array xt -- )
  {: array XT: show :}  0 ?DO  I IF  I PRINT-WIDTH @ MOD 0= IF CR THEN  THEN  array I } show  LOOP ;

: .matrix ( n m matrix xt -- )  {: m matrix XT: show :}  0 ?DO  m 0 ?DO  matrix J I }} show  LOOP CR  LOOP ;

PUBLIC

\ Write n integers of an array.
: }IPRINT ( n array -- )  ['] ? .array ;

\ Write n floats of an array.
: }FPRINT ( n array -- )  ['] f? .array ;

\ Write n rows and m columns of integers.
: }}IPRINT ( n m matrix -- )  ['] ? .matrix ;

\ Write n rows and m columns of floats.
: }}FPRINT ( n m matrix -- )  ['] f? .matrix ;

\ Copy n floats from one array to another.
: }FCOPY ( from to n -- )  0 ?DO  OVER I } F@  DUP I } F!  LOOP 2DROP ;

\ Copy n rows and m columns of floats from one matrix to another.
: }}FCOPY ( from to n m -- )  {: from to n m :}  n 0 ?DO  m 0 ?DO  from J I }} F@  to J I }} F!  LOOP LOOP ;

\ Store n floats in an array.
: }FPUT ( n array -- ) ( F: r1 ... rn -- )  {: n array :}  n 0 ?DO  array n I - 1- } F!  LOOP ;

\ Store floats in n rows and m columns of a matrix, row by row.
: }}FPUT ( n m matrix -- ) ( F: r11 r12 ... rnm -- )
  {: n m matrix :}  n 0 ?DO  m 0 ?DO  matrix n J - 1- m I - 1- }} F!  LOOP LOOP ;

\ The number of floats in a frame.
8 CONSTANT /FLOCALS ( -- u )

PRIVATE

4096 CONSTANT most-frames
most-frames 1+ /FLOCALS * FLOATS BUFFER: frames
VARIABLE frame#

: flocal ( u -- f-addr )  frame# @ /FLOCALS * + FLOATS frames + ;

: open-frame ( u -- ) ( F: r1 ... ru -- )
  frame# @ most-frames = IF "FRAME| is nested too deeply: the limit is 4096" -21 FAIL THEN
  1 frame# +!  0 ?DO I flocal F! LOOP ;

PUBLIC

\ Start a frame of float variables, up to a bar: FRAME| a b | takes A from the top of the stack, and then B.
: FRAME| ( "a b ... |" -- ) ( F: i*r -- )
  0 BEGIN  PARSE-NAME DUP 0= IF "FRAME| needs a closing bar" -22 FAIL THEN  "|" STR= 0= WHILE  1+  REPEAT
  DUP /FLOCALS > IF "a frame has only eight floats" -21 FAIL THEN
  LIT, POSTPONE open-frame ; IMMEDIATE COMPILE-ONLY

\ End the latest frame.
: |FRAME ( -- )  frame# @ 1- 0 MAX frame# ! ;

\ The address of float 0 of the frame.
: &A ( -- f-addr )  0 flocal ;

\ Float 0 of the frame.
: A ( F: -- r )  &A F@ ;

\ The address of float 1 of the frame.
: &B ( -- f-addr )  1 flocal ;

\ Float 1 of the frame.
: B ( F: -- r )  &B F@ ;

\ The address of float 2 of the frame.
: &C ( -- f-addr )  2 flocal ;

\ Float 2 of the frame.
: C ( F: -- r )  &C F@ ;

\ The address of float 3 of the frame.
: &D ( -- f-addr )  3 flocal ;

\ Float 3 of the frame.
: D ( F: -- r )  &D F@ ;

\ The address of float 4 of the frame.
: &E ( -- f-addr )  4 flocal ;

\ Float 4 of the frame.
: E ( F: -- r )  &E F@ ;

\ The address of float 5 of the frame.
: &F ( -- f-addr )  5 flocal ;

\ Float 5 of the frame.
: F ( F: -- r )  &F F@ ;

\ The address of float 6 of the frame.
: &G ( -- f-addr )  6 flocal ;

\ Float 6 of the frame.
: G ( F: -- r )  &G F@ ;

\ The address of float 7 of the frame.
: &H ( -- f-addr )  7 flocal ;

\ Float 7 of the frame.
: H ( F: -- r )  &H F@ ;

END-LIBRARY
