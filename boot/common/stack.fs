\ Common practice for the stacks.

\ Do nothing. [gforth]
: NOOP ( -- )  ;

\ Run the xt that a cell holds. [gforth]
: PERFORM ( i*x a-addr -- j*x )  @ EXECUTE ;

\ Discard the second pair. [gforth]
: 2NIP ( x1 x2 x3 x4 -- x3 x4 )  2SWAP 2DROP ;

\ Copy the top pair beneath the second. [gforth]
: 2TUCK ( x1 x2 x3 x4 -- x3 x4 x1 x2 x3 x4 )  2SWAP 2OVER ;

\ Discard a pair from the return stack. [gforth]
: 2RDROP ( -- ) ( R: x1 x2 -- )  POSTPONE RDROP POSTPONE RDROP ; IMMEDIATE COMPILE-ONLY

\ Copy the second item of the return stack. [gforth]
' I' ALIAS R'@ ( -- x1 ) ( R: x1 x2 -- x1 x2 )  COMPILE-ONLY

\ Copy item u of the return stack; 0 RPICK is R@. [gforth]
: RPICK ( u -- x )  POSTPONE CELLS POSTPONE RP@ POSTPONE + POSTPONE @ ; IMMEDIATE COMPILE-ONLY

\ Empty the data stack. [gforth]
: CLEARSTACK ( i*x -- )  SP0 @ SP! ;

\ Empty the float stack. [gforth]
: FCLEARSTACK ( F: i*r -- )  FP0 @ FP! ;

\ Empty the data stack and the float stack. [gforth]
: CLEARSTACKS ( i*x -- ) ( F: i*r -- )  CLEARSTACK FCLEARSTACK ;
