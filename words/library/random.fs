\ Pseudo-random numbers, in the sequence that Gforth 0.7.3 gives.

\ Holds the state of the generator. [gforth]
VARIABLE SEED ( -- a-addr )

\ The next number of the sequence. [gforth]
: RND ( -- u )  SEED @ $10450405 * 1+  DUP SEED ! ;

\ A number from 0 up to, but without, n. [gforth]
: RANDOM ( n -- u )  RND UM* NIP ;
