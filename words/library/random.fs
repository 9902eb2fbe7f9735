\ Pseudo-random numbers, in the sequence that Gforth 0.7.3 gives. Its low bits are far from random: the
\ built-in RND is the better one.

BEGIN-LIBRARY

\ Holds the state of the generator, which starts as 0.
VARIABLE SEED ( -- a-addr )

\ The multiplier of the generator.
$10450405 CONSTANT GENERATOR ( -- u )

\ Start the sequence that belongs to x.
: SEED! ( x -- )  SEED ! ;

\ Start a sequence that depends on the time.
: SEED-INIT ( -- )  NTIME DROP SEED! ;

\ The next cell of the sequence.
: RND ( -- x )  SEED @ GENERATOR * 1+  DUP SEED ! ;

\ A pseudo-random number below u1.
: RANDOM ( u1 -- u2 )  RND UM* NIP ;

END-LIBRARY
