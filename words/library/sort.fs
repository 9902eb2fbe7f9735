\ Sorting, by merging.
\
\ Whenever the comparison runs, the array holds all its items. So if that throws, nothing is lost.

BEGIN-LIBRARY
PRIVATE

\ Up to so many items are quicker to sort by insertion.
6 CONSTANT few

\ True if the second of two neighbours goes before the first.
: inverted? ( a-addr xt -- flag )  >R 2@ R> EXECUTE ;

\ Exchange an item with the one before it, until it is in its place.
: sink ( start a-addr xt -- )
  {: start at xt :}
  BEGIN  at start U> WHILE  at CELL- TO at  at xt inverted? WHILE  at 2@ SWAP at 2!  REPEAT THEN ;

: insertion-sort ( a-addr u xt -- )  {: start u xt :}  u 1 +DO  start DUP I TH xt sink  LOOP ;

\ Merge the sorted items from start to middle with those from there to end. On a tie the left one goes first.
: merge ( start middle end scratch xt -- )
  {: start middle end scratch XT: before? :}  start middle scratch {: left right out :}
  BEGIN  left middle U<  right end U< AND WHILE
    right @ left @ before? IF  right @  CELL +TO right  ELSE  left @  CELL +TO left  THEN
    out !  CELL +TO out
  REPEAT
  \ What remains of the right is in its place, and what remains of the left goes before that.
  left  start out scratch - +  middle left - MOVE
  scratch start out scratch - MOVE ;

: merge-sort ( a-addr u scratch xt -- )
  {: start u scratch xt :}  u few <= IF  start u xt insertion-sort EXIT  THEN
  u 2/ start OVER TH {: half middle :}
  start half scratch xt RECURSE  middle u half - scratch xt RECURSE
  middle CELL- xt inverted? IF  start middle start u TH scratch xt merge  THEN ;

PUBLIC

\ Sort u cells, in time n log n. xt ( x1 x2 -- flag ) is true if x1 goes first. Equal items keep their order.
: SORT ( a-addr u xt -- )
  {: start u xt :}  u 56 RSHIFT IF "the number of items to sort is negative or too large" -24 FAIL THEN
  u CELLS ALLOCATE THROW {: scratch :}
  start u scratch xt ['] merge-sort CATCH  scratch FREE THROW  THROW ;

END-LIBRARY
