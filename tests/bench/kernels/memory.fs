\ Memory: a byte sieve, a heap sort and a walk along a linked list.

include support/checksum.fs
include support/random.fs

200000 constant #flags
#flags allocate throw constant flags

: strike ( prime -- )  #flags over 2* do  0 flags i + c!  dup +loop  drop ;
: sieve ( -- primes )
  flags #flags 1 fill
  0  #flags 2 do
    flags i + c@ if
      1+  i 2* #flags < if  i strike  then
    then
  loop ;

5000 constant #items
#items cells allocate throw constant items

: item ( i -- a-addr )  cells items + ;
: item< ( i j -- flag )  swap item @ swap item @ < ;
: exchange ( i j -- )  item swap item  2dup @ swap @  rot ! swap ! ;
: larger ( child size -- child' )
  over 1+ > if  dup dup 1+ item< if  1+  then  then ;
: sift ( root size -- )
  >r  begin  dup 2* 1+  dup r@ < while
    r@ larger  2dup item< while
    tuck exchange
  repeat then  2drop  r> drop ;
: heapify ( -- )  0 #items 2/ 1- do  i #items sift  -1 +loop ;
: heapsort ( -- )  heapify  1 #items 1- do  0 i exchange  0 i sift  -1 +loop ;
: scramble ( -- )  #items 0 do  random i item !  loop ;
: mix-items ( -- )  #items 0 do  i item @ mix  loop ;

\ A node is a link and a weight. The stride is odd, so the list visits every node.
1024 constant #nodes
#nodes 2* cells allocate throw constant nodes

: node ( i -- node )  2* cells nodes + ;
: >weight ( node -- a-addr )  cell+ ;
: thread ( -- list )
  0  #nodes 0 do
    i 389 * #nodes 1- and node  tuck !  random over >weight !
  loop ;
: weigh ( list -- sum )
  0 swap  begin  dup while  1 over >weight +!  tuck >weight @ +  swap @  repeat  drop ;

: main ( -- )
  85 0 do
    sieve mix
    scramble heapsort mix-items
    thread  300 0 do  dup weigh mix  loop  drop
  loop  .checksum ;
