\ Calls: three recursions that do little between one call and the next.

include support/checksum.fs

: 3dup ( a b c -- a b c a b c )  dup 2over rot ;

\ Takeuchi's function.
: tak ( x y z -- n )
  over 3 pick < 0= if  nip nip exit  then
  3dup  rot 1- rot rot recurse >r
  3dup  swap 1- swap rot recurse >r
  1- rot rot recurse
  r> r> swap rot recurse ;

\ The towers of Hanoi, on pegs 0, 1 and 2.
: spare ( from to -- peg )  + 3 swap - ;
: move-disc ( from to -- )  swap 4 * + mix ;
: hanoi ( from to n -- )
  dup 0= if  drop 2drop exit  then
  1- >r
  2dup over swap spare r@ recurse
  2dup move-disc
  tuck spare swap r> recurse ;

\ The ways to write n as a sum of parts no greater than k.
: partitions ( n k -- ways )
  over 0= if  2drop 1 exit  then
  over 0< over 0= or if  2drop 0 exit  then
  2dup tuck - swap recurse >r
  1- recurse r> + ;

: main ( -- )
  30 20 10 tak mix
  0 2 24 hanoi
  64 64 partitions mix
  .checksum ;
