\ Combinators of one's own, and some words that use them.

require text.fs
require sort.fs

: times ( i*x n xt -- j*x )  {: xt :} 0 ?do xt execute loop ;
: keep ( x xt -- x )  over >r execute r> ;
: both ( x xt1 xt2 -- y z )  >r keep r> execute ;

\ A new vector of what xt ( x -- y ) makes of each item.
: mapped ( v xt -- v2 )  vector {: v xt new :}  v v-length 0 ?do  i v v@ xt execute new v-push  loop new ;

\ A new vector of the items for which xt ( x -- flag ) is true.
: filtered ( v xt -- v2 )
  vector {: v xt new :}  v v-length 0 ?do  i v v@ dup xt execute if new v-push else drop then  loop new ;

: first-that ( v xt -- x true | false )
  {: v xt :}  v v-length 0 ?do  i v v@ dup xt execute if true unloop exit then drop  loop false ;

: range ( n -- v )  vector swap 0 ?do i over v-push loop ;
: squares ( n -- v )  range dup [: dup * ;] mapped swap v-free ;
: evens ( v -- v2 )  [: 1 and 0= ;] filtered ;
: sum ( v -- n )  0 swap ['] + v-each ;
: mean ( v -- n )  ['] sum ['] v-length both dup 0= if nip else / then ;
: fibonacci ( n -- u )  0 1 rot [: swap over + ;] times drop ;
: first-above ( v n -- x|0 )  swap [: 2 pick > ;] first-that if nip else drop 0 then ;
: .items ( v -- )  [: . ;] v-each cr ;
: descending ( v -- v )  dup v-items [: swap < ;] sort ;
: longest ( c-addr u -- u2 )  0 -rot [: nip max ;] each-word ;
: initials ( c-addr u -- )  [: drop c@ emit ;] each-word ;
: count-if ( v n -- u )  0 rot [: 2 pick < if 1+ then ;] v-each nip ;

10 squares dup evens descending .items  dup mean .  dup 30 first-above .  20 count-if .
20 fibonacci .  "a few short words" 2dup longest . initials cr
