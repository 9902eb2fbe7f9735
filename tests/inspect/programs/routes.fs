\ Shortest ways in a graph, by Dijkstra's method.

require map.fs
require priority.fs

6 constant #towns
create roads #towns cells allot
create distances #towns cells allot

: roads-of ( town -- v )  cells roads + dup @ 0= if vector over ! then @ ;
: distance ( town -- a-addr )  cells distances + ;

: pack ( length town -- x )  swap 16 lshift or ;
: unpack ( x -- length town )  dup 16 rshift swap $ffff and ;

: one-way ( length from to -- )  rot swap pack swap roads-of v-push ;
: road {: length from to -- :}  length from to one-way  length to from one-way ;

: forget-distances ( -- )  #towns 0 do -1 i distance ! loop ;
: better? ( length town -- flag )  distance @ dup 0< if drop drop true else < then ;

: offer {: length town queue -- :}
  length town better? if  length town distance !  length town pack queue ['] < priority-push  then ;

: relax ( queue length x -- queue length )  unpack >r over + r> 3 pick offer ;

: visit ( queue x -- )
  unpack  over over distance @ > if drop drop drop exit then
  roads-of ['] relax v-each drop drop ;

: search ( town -- )
  forget-distances  vector {: town queue :}  0 town queue offer
  begin queue v-length while  queue dup ['] < priority-pop visit  repeat  queue v-free ;

: reached ( town -- length true | false )  distance @ dup 0< if drop false else true then ;

: .town ( town -- )  dup . reached if . else ." no way" then cr ;

: farthest ( -- town )
  0  #towns 0 do  i reached if  over distance @ > if drop i then  then  loop ;

: mean-distance ( -- ) ( F: -- r )
  0 0  #towns 0 do  i reached if rot + swap 1+ then  loop  dup if swap s>f s>f f/ else drop drop 0e then ;

: demo ( -- )
  roads #towns cells erase  7 0 1 road  9 0 2 road  2 1 3 road  1 2 3 road  4 3 4 road
  0 search  #towns 0 do i .town loop  farthest . mean-distance f. cr ;

demo
