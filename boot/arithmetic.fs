\ Common practice for single numbers, bits and addresses.

\ True if n is at most zero. [gforth]
: 0<= ( n -- flag )  0 <= ;

\ True if n is at least zero. [gforth]
: 0>= ( n -- flag )  0 >= ;

\ Add n3 to the third item. [gforth]
: UNDER+ ( n1 x n3 -- n4 x )  ROT + SWAP ;

\ The size of a cell in bytes. [gforth]
8 CONSTANT CELL ( -- u )

\ The address of the cell before. [gforth]
: CELL- ( a-addr1 -- a-addr2 )  CELL - ;

\ Fetch 16 bits, unsigned. [gforth]
' W@ ALIAS UW@ ( addr -- u )

\ Fetch 32 bits, unsigned. [gforth]
' L@ ALIAS UL@ ( addr -- u )
