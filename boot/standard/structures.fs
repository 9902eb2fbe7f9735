\ Structures: the standard's, which count an offset, and Gforth's, which also carry an alignment.

PRIVATE

: round-up ( n1 alignment -- n2 )  TUCK + 1- SWAP NEGATE AND ;

PUBLIC

\ Define name to add the offset n1 to an address, and add the field's size n2 to the offset. [facility-ext]
: +FIELD ( n1 n2 "name" -- n3 )
  OVER + SWAP  1 0 ['] + bind-constants ;

\ Start a structure. Name will push its size. [facility-ext]
: BEGIN-STRUCTURE ( "name" -- struct-sys 0 )  0 (VALUE)  LATESTXT >BODY 0 ;

\ Start a structure whose first n bytes are those of another. [gforth]
: EXTEND-STRUCTURE ( n "name" -- struct-sys n )  >R BEGIN-STRUCTURE R> + ;

\ End a structure, whose size is n. [facility-ext]
: END-STRUCTURE ( struct-sys n -- )  SWAP ! ;

PRIVATE

: aligned-field ( n1 size "name" -- n2 )  TUCK round-up SWAP +FIELD ;

PUBLIC

\ Define a field of one character. [facility-ext]
: CFIELD: ( n1 "name" -- n2 )  1 +FIELD ;

\ Define an aligned field of 16 bits. [gforth]
: WFIELD: ( n1 "name" -- n2 )  2 aligned-field ;

\ Define an aligned field of 32 bits. [gforth]
: LFIELD: ( n1 "name" -- n2 )  4 aligned-field ;

\ Define an aligned field of one cell. [facility-ext]
: FIELD: ( n1 "name" -- n2 )  8 aligned-field ;

\ Define an aligned field of two cells. [gforth]
: 2FIELD: ( n1 "name" -- n2 )  ALIGNED 2 CELLS +FIELD ;

\ Define an aligned field of 64 bits. [gforth]
' FIELD: ALIAS XFIELD: ( n1 "name" -- n2 )

\ Define an aligned field for a float. [floating-ext]
' FIELD: ALIAS FFIELD: ( n1 "name" -- n2 )

\ Define an aligned field for a double-precision float. [floating-ext]
' FIELD: ALIAS DFFIELD: ( n1 "name" -- n2 )

\ Define an aligned field for a single-precision float. [floating-ext]
' LFIELD: ALIAS SFFIELD: ( n1 "name" -- n2 )

\ Start a structure of FIELDs. [gforth]
: STRUCT ( -- align size )  1 0 ;

\ Define name as the next field of a structure, with the alignment align2 and the size size2. [gforth]
: FIELD ( align1 size1 align2 size2 "name" -- align3 size3 )  >R TUCK round-up >R MAX R> R> +FIELD ;

\ Add a field to a structure as FIELD does, but only append its offset to data space. [gforth]
: FIELD, ( align1 size1 align2 size2 -- align3 size3 )  >R TUCK round-up DUP , >R MAX R> R> + ;

\ As FIELD, but name pushes its body, which holds the offset, so that DOES> can give it an action. [gforth]
: CREATE-FIELD ( align1 size1 align2 size2 "name" -- align3 size3 )  CREATE FIELD, ;

\ End a structure, and define name to push its alignment and its size. [gforth]
: END-STRUCT ( align size "name" -- )  OVER round-up 2CONSTANT ;

\ The alignment and size of a character. [gforth]
1 1 2CONSTANT CHAR% ( -- align size )

\ The alignment and size of a cell. [gforth]
8 8 2CONSTANT CELL% ( -- align size )

\ The alignment and size of a double. [gforth]
8 16 2CONSTANT DOUBLE% ( -- align size )

\ The alignment and size of a single-precision float. [gforth]
4 4 2CONSTANT SFLOAT% ( -- align size )

\ The alignment and size of a float. [gforth]
' CELL% ALIAS FLOAT% ( -- align size )

\ The alignment and size of a double-precision float. [gforth]
' CELL% ALIAS DFLOAT% ( -- align size )

\ The size of a structure. [gforth]
' NIP ALIAS %SIZE ( align size -- size )

\ The alignment of a structure. [gforth]
' DROP ALIAS %ALIGNMENT ( align size -- align )

\ Align HERE for a structure. [gforth]
: %ALIGN ( align size -- )  DROP HERE SWAP round-up HERE - ALLOT ;

\ Reserve a structure in data space. [gforth]
: %ALLOT ( align size -- addr )  2DUP %ALIGN NIP HERE SWAP ALLOT ;

\ Get a structure from the heap. [gforth]
: %ALLOCATE ( align size -- addr ior )  NIP ALLOCATE ;

\ Get a structure from the heap, or throw. [gforth]
: %ALLOC ( align size -- addr )  %ALLOCATE THROW ;

\ Round addr1 up to a multiple of n, which is a power of two. [gforth]
' round-up ALIAS NALIGNED ( addr1 n -- addr2 )

\ The older name of NALIGNED. [gforth]
' round-up ALIAS NALIGN ( addr1 n -- addr2 )
