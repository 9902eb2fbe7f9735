\ Loops: counted, nested, strided and open-ended ones over integers, with no arrays.

include support/checksum.fs

: collatz-step ( n -- n' )  dup 1 and if  3 * 1+  else  2/  then ;
: collatz-length ( n -- steps )
  0 swap  begin  dup 1 > while  collatz-step  swap 1+ swap  repeat  drop ;
: collatz ( limit -- )  1 do  i collatz-length mix  loop ;

: bits ( u -- n )  0 swap  begin  dup while  dup 1- and  swap 1+ swap  repeat  drop ;
: distances ( n -- )
  dup 0 do
    0  over 0 do  i j xor bits +  loop  mix
  loop  drop ;

\ Lattice points within a quarter circle, in every third column of each row.
: square ( n -- n*n )  dup * ;
: lattice ( radius -- )
  dup 0 do
    0  over 0 do
      over square  i square j square + < if  leave  then
      i j and +
    3 +loop  mix
  loop  drop ;

: main ( -- )  250000 collatz  3500 distances  20000 lattice  .checksum ;
