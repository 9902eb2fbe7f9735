\ Priority queues: vectors that are kept as binary heaps, in which no item goes before its parent.

BEGIN-LIBRARY
REQUIRE vector.fs
PRIVATE

: parent ( u1 -- u2 )  1- 2/ ;
: left-child ( u1 -- u2 )  2* 1+ ;

: before? ( u1 u2 v xt -- flag )  {: v xt :}  SWAP v V@ SWAP v V@ xt EXECUTE ;
: exchange ( u1 u2 v -- )  {: u1 u2 v :}  u1 v V@ u2 v V@  u1 v V! u2 v V! ;

: rise ( u v xt -- )
  {: u v xt :}
  BEGIN u WHILE  u u parent v xt before? WHILE  u u parent v exchange  u parent TO u  REPEAT THEN ;

\ The child that goes first, of an item that has one.
: first-child ( u1 v xt -- u2 )
  {: u v xt :}  u left-child {: left :}
  left 1+ v V-LENGTH < IF  left 1+ left v xt before? IF left 1+ EXIT THEN  THEN  left ;

: sink ( u v xt -- )
  0 {: u v xt child :}
  BEGIN  u left-child v V-LENGTH < WHILE  u v xt first-child TO child  child u v xt before? WHILE
    u child v exchange  child TO u
  REPEAT THEN ;

PUBLIC

\ Add x to a vector that is kept as a priority queue. xt is as for SORT, and must be the same each time.
: PRIORITY-PUSH ( x v xt -- )  {: v xt :}  v V-PUSH  v V-LENGTH 1- v xt rise ;

\ Take the item that goes first out of a priority queue. It is item 0 of the vector.
: PRIORITY-POP ( v xt -- x )
  {: v xt :}  v V-POP  v V-LENGTH IF  0 v V-CELL !@ {: x :}  0 v xt sink  x  THEN ;

END-LIBRARY
