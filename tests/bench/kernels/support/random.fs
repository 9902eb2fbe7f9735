\ A linear congruential generator, so that every system sees the same input.

variable seed  1 seed !

\ The low bits of such a generator have short periods, so only the top 31 are used.
: random ( -- u )  seed @ 6364136223846793005 * 1442695040888963407 +  dup seed !  33 rshift ;

: below ( n -- u )  random *  31 rshift ;
