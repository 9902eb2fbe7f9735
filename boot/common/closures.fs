\ Closures: quotations that carry data, which they take from the stacks when they are made.
\
\ A closure is a block: the xt of its code, and then its data. Its own xt is a header for that address.
\ The code gets the data's address, and starts by loading from there. A packer has stored it there.

PRIVATE

"closure" "unclosed closure: ;] is missing"  FRAME-KIND closure-kind

: run-closure ( i*x a-addr -- j*x )  DUP CELL- PERFORM ;
: enclose ( a-addr xt1 -- xt2 )  OVER CELL- !  ['] run-closure CLOSURE-AT ;
: free-block ( a-addr -- )  CELL- FREE THROW ;

\ The blocks of closures that were to lie among the locals, but were made outside any definition.
VARIABLE homeless

\ The places for a block. Each gives u bytes.
: in-dictionary ( u -- a-addr )  ALIGN HERE SWAP ALLOT ;
: on-heap       ( u -- a-addr )  ALLOCATE THROW ;
: on-heap-once  ( u -- a-addr )  on-heap ;
: among-locals  ( u -- a-addr )  on-heap  DUP homeless >STACK ;
: given-place   ( xt u -- a-addr )  SWAP EXECUTE ;

\ The frame lies on the quotation's. It holds the packer, the block's size in cells, and its place.
: open-closure ( packer cells place -- )
  DUP ['] on-heap-once = IF POSTPONE free-block ELSE POSTPONE DROP THEN
  ROT ['] unclosed closure-kind >CS  0 FRAME FRAME>STATE !  1+ 0 FRAME FRAME>CLAUSE ! ;

: nameless-locals ( cells -- offset )  " closure" ROT address-local DECLARE-LOCAL ;

: block, ( cells place -- )
  DUP ['] among-locals = IF DROP nameless-locals local-address, ELSE SWAP CELLS LIT, COMPILE, THEN ;

:NONAME ( -- )
  0 class-at closure-kind <> IF unclosed THEN
  0 FRAME DUP FRAME>SLOT @  OVER FRAME>CLAUSE @  ROT FRAME>STATE @  CS-DROP  end-quotation
  {: packer size place code :}  STATE @
  IF    size place block,  POSTPONE CELL+ packer COMPILE,  code LIT, POSTPONE enclose
  ELSE  size CELLS place EXECUTE  CELL+ packer EXECUTE  code enclose  THEN ;
IS close-closure

\ Both compile code ( a-addr -- a-addr ) that copies between there and the first cells of the locals.
: load-locals, ( cells -- )  0 ?DO  ]] DUP [[ I CELLS LIT, ]] + @ [[ I cell-store,  LOOP ;
: save-locals, ( cells -- )  0 ?DO  I cell-fetch, ]] OVER [[ I CELLS LIT, ]] + ! [[  LOOP ;

\ The packer fills locals of its own, which lie as the closure's do, in the way of any list.
: list-packer ( 0 i*x cells -- xt )
  >R POSTPONE [:  R@ IF R@ nameless-locals DROP THEN
  POSTPONE >R fill-list POSTPONE R>  R> save-locals,  end-quotation ;

\ Holds the place that the end of a list has named, or 0.
VARIABLE closure-place

: list-ender ( place "name" -- )  CREATE ,  DOES> @ closure-place ! TRUE ;

list-words SET-CURRENT

' in-dictionary list-ender :}d   ' on-heap list-ender :}h   ' on-heap-once list-ender :}h1
' among-locals list-ender :}l    ' given-place list-ender :}xt

PRIVATE

\ A kind of item is its size in cells, its packer and the xt that fetches it.
: pack-cell   ( x a-addr -- a-addr )  TUCK ! ;
: pack-double ( xd a-addr -- a-addr )  DUP >R 2! R> ;
: pack-float  ( a-addr -- a-addr ) ( F: r -- )  DUP F! ;
CREATE cell-item    1 ,  ' pack-cell ,    ' @ ,
CREATE double-item  2 ,  ' pack-double ,  ' 2@ ,
CREATE float-item   1 ,  ' pack-float ,   ' F@ ,

: item-closure ( item place "name" -- )
  CREATE , , IMMEDIATE  DOES> 2@ {: item place :}
  POSTPONE [:  ]] DUP >R [[ item 2 TH@ COMPILE, POSTPONE R>  item 2@ place open-closure ;

PUBLIC

\ Start a closure with a list of locals, up to ;]. :}d :}h :}h1 :}l or :}xt ends the list, and says where it lives. [gforth]
: [{: ( C: -- closure-sys ) ( i*x "names :}d" -- )
  POSTPONE [:  closure-place OFF  read-list
  closure-place @ 0= IF "the locals of a closure must end with :}d, :}h, :}h1, :}l or :}xt" mismatch THEN
  listed-cells @ {: size :}  size list-packer  size load-locals,
  size closure-place @ open-closure ; IMMEDIATE

\ Start a closure in data space that takes x when it is made, and pushes it when it runs. [gforth]
cell-item ' in-dictionary item-closure [N:D ( C: -- closure-sys ) ( x -- )

\ As [N:D, on the heap, until FREE-CLOSURE. [gforth]
cell-item ' on-heap item-closure [N:H ( C: -- closure-sys ) ( x -- )

\ As [N:D, on the heap, until it has run once. [gforth]
cell-item ' on-heap-once item-closure [N:H1 ( C: -- closure-sys ) ( x -- )

\ As [N:D, among the locals, until the definition returns. [gforth]
cell-item ' among-locals item-closure [N:L ( C: -- closure-sys ) ( x -- )

\ As [N:D, for a pair. [gforth]
double-item ' in-dictionary item-closure [D:D ( C: -- closure-sys ) ( xd -- )

\ As [N:H, for a pair. [gforth]
double-item ' on-heap item-closure [D:H ( C: -- closure-sys ) ( xd -- )

\ As [N:H1, for a pair. [gforth]
double-item ' on-heap-once item-closure [D:H1 ( C: -- closure-sys ) ( xd -- )

\ As [N:L, for a pair. [gforth]
double-item ' among-locals item-closure [D:L ( C: -- closure-sys ) ( xd -- )

\ As [N:D, for a float. [gforth]
float-item ' in-dictionary item-closure [F:D ( C: -- closure-sys ) ( F: r -- )

\ As [N:H, for a float. [gforth]
float-item ' on-heap item-closure [F:H ( C: -- closure-sys ) ( F: r -- )

\ As [N:H1, for a float. [gforth]
float-item ' on-heap-once item-closure [F:H1 ( C: -- closure-sys ) ( F: r -- )

\ As [N:L, for a float. [gforth]
float-item ' among-locals item-closure [F:L ( C: -- closure-sys ) ( F: r -- )

\ Give back the memory of a closure on the heap. [gforth]
: FREE-CLOSURE ( xt -- )
  DUP >DOES-CODE ['] run-closure <> IF "FREE-CLOSURE needs the xt of a closure" -32 FAIL THEN
  >BODY free-block ;
