\ Vectors: arrays of cells on the heap, which grow by themselves.

BEGIN-LIBRARY
REQUIRE support/handles.fs
PRIVATE

1 CONSTANT vector-type

BEGIN-STRUCTURE /vector
  CELL +            \ the handle
  FIELD: >length
  FIELD: >capacity
  FIELD: >items
END-STRUCTURE

: no-vector ( -- )  "this is not a vector, or it has been freed" -9 FAIL ;
: record ( v -- record )  DUP vector-type live? 0= IF no-vector THEN  >record ;

: bad-index ( u record -- )
  [: ." index " SWAP DEC. ." is outside a vector of length " >length @ 0 DEC.R ;] $TMP -24 FAIL ;

: item ( u record -- a-addr )  2DUP >length @ U>= IF bad-index THEN  >items @ SWAP TH ;

: last-item ( record -- a-addr )
  DUP >length @ 0= IF "the vector is empty, so it has no last index" -24 FAIL THEN
  DUP >length @ 1- SWAP item ;

\ Doubling keeps the cost of a push constant, on average.
: grow ( u record -- )
  {: u record :}  record >capacity @ 2* 4 MAX u UMAX {: capacity :}
  record >items @ capacity safe-cells RESIZE THROW record >items !  capacity record >capacity ! ;

: set-length ( u record -- )  2DUP >capacity @ U> IF 2DUP grow THEN  >length ! ;

\ The bytes from an item to the end.
: tail ( u record -- a-addr u )  DUP >items @ SWAP >length @ CELLS  ROT CELLS /STRING ;

PUBLIC

\ Make an empty vector.
: VECTOR ( -- v )  /vector vector-type new-handle ;

\ Give a vector's memory back. What its items point to is not freed.
: V-FREE ( v -- )  record  DUP >items @ FREE THROW  free-record ;

\ The number of items.
: V-LENGTH ( v -- u )  record >length @ ;

\ The items as an array of u cells, which may move when the vector grows.
: V-ITEMS ( v -- a-addr u )  record  DUP >items @ SWAP >length @ ;

\ The address of item u, as for F@ and F!. It may move when the vector grows.
: V-CELL ( u v -- a-addr )  record item ;

\ Fetch item u. The first is item 0.
: V@ ( u v -- x )  V-CELL @ ;

\ Store into item u, which must exist.
: V! ( x u v -- )  V-CELL ! ;

\ Add n to item u.
: V+! ( n u v -- )  V-CELL +! ;

\ Fetch the last item.
: V-LAST ( v -- x )  record last-item @ ;

\ Add an item at the end.
: V-PUSH ( x v -- )  record  DUP >length @  2DUP 1+ SWAP set-length  SWAP >items @ SWAP TH! ;

\ Take the last item out.
: V-POP ( v -- x )  record  DUP last-item @  -1 ROT >length +! ;

\ Put x in as item u, and move the later ones up. u may be the length.
: V-INSERT ( x u v -- )
  record {: x u record :}  u record >length @ U> IF u record bad-index THEN
  record >length @ 1+ record set-length  u record tail OVER CELL+ SWAP CELL- MOVE  x u record item ! ;

\ Take item u out, and move the later ones down.
: V-REMOVE ( u v -- x )
  record {: u record :}  u record item @  u 1+ record tail OVER CELL- SWAP MOVE  -1 record >length +! ;

\ Change the number of items. New ones are zero.
: V-RESIZE ( u v -- )
  record {: u record :}  record >length @ u UMIN  u record set-length  record tail ERASE ;

\ Take all items out.
: V-CLEAR ( v -- )  record >length OFF ;

\ Run xt ( x -- ) on each item in order, also on those that it adds.
: V-EACH ( i*x v xt -- j*x )
  0 {: v XT: action u :}  BEGIN u v V-LENGTH < WHILE  u v V@ action  1 +TO u  REPEAT ;

END-LIBRARY
