\ sort.fs

REQUIRE sort.fs

CREATE a  5 , 3 , 9 , 1 , 7 ,
: items ( -- x1 ... x5 )  5 0 DO a I TH@ LOOP ;

T{ 0 0 ' < SORT  a 1 ' < SORT  items -> 5 3 9 1 7 }T
T{ a 3 ' < SORT  items -> 3 5 9 1 7 }T
T{ a 5 ' > SORT  items -> 9 7 5 3 1 }T
T{ "a -1 ' < SORT" THROWS -> -24 }T

1000 CONSTANT n
CREATE b  n CELLS ALLOT
: scramble ( -- )  n 0 DO  I 387 * n MOD b I TH!  LOOP ;
: sorted? ( -- flag )  TRUE  n 0 DO  b I TH@ I = AND  LOOP ;

\ The comparison sees the caller's stack, and runs no more than n log n times.
: count< ( u1 x1 x2 -- u2 flag )  < SWAP 1+ SWAP ;
T{ scramble  0 b n ' count< SORT  n 10 n * WITHIN  sorted? -> TRUE TRUE }T
T{ 0 b n ' count< SORT -> 999 }T

\ A comparison that throws, or makes no sense, loses no item.
VARIABLE patience
: impatient< ( x1 x2 -- flag )  -1 patience +!@ 0= 7 AND THROW  < ;
: survives? ( u -- flag )
  patience !  scramble  [: b n ['] impatient< SORT ;] CATCH 7 =  b n ['] < SORT sorted? AND ;
T{ 0 survives?  3 survives?  100 survives?  7000 survives? -> TRUE TRUE TRUE TRUE }T
T{ b n :NONAME 2DROP RND 0< ; SORT  b n ' < SORT sorted? -> TRUE }T
