\ A binary search tree on the heap, and a little machine that is driven by a table.

require text.fs

begin-structure node  field: >left  field: >right  field: >key  end-structure

: leaf ( n -- node )  node allocate throw  dup node erase  swap over >key ! ;

: side ( n node -- a-addr )  swap over >key @ < if >left else >right then ;
: add ( n a-addr -- )  begin dup @ while  @ over swap side  repeat  swap leaf swap ! ;

: find-node ( n node -- node true | false )
  begin dup while  over over >key @ = if nip true exit then  over swap side @  repeat nip ;

: height ( node -- u )  dup if  dup >left @ recurse  swap >right @ recurse max 1+  then ;

: walk ( i*x node xt -- j*x )
  {: node xt :}  node if  node >left @ xt recurse  node >key @ xt execute  node >right @ xt recurse  then ;

: fell ( node -- )  ?dup if  dup >left @ recurse  dup >right @ recurse  free throw  then ;

variable root

: plant ( c-addr u -- )  [: >integer if root add then ;] each-word ;
: size ( -- n )  0 root @ [: drop 1+ ;] walk ;
: listed ( -- v )  vector root @ [: over v-push ;] walk ;
: has? ( n -- flag )  root @ find-node dup if nip then ;
: median ( -- n )  listed dup v-length 2/ over v@ swap v-free ;

: double ( n -- n )  dup + ;
: square ( n -- n )  dup * ;
create steps  ' double ,  ' square ,  ' 1+ ,

: step ( n char -- n )  '0' - dup 3 u< if cells steps + @ execute else drop then ;
: run ( n c-addr u -- n )  over + swap ?do i c@ step loop ;

: demo ( -- )
  "5 2 8 x 1 9" plant  size . root @ height . 8 has? . median dup . "0129" run . cr  root @ fell ;

demo
