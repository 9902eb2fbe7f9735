\ Deferred words: a sort with a pluggable order, and maps and folds that take their xt from a table.

include support/checksum.fs
include support/random.fs

200 constant #items
create items  #items cells allot

: item ( i -- a-addr )  cells items + ;
: scramble ( -- )  #items 0 do  random i item !  loop ;

defer precedes ( x y -- flag )

: ascending ( x y -- flag )  < ;
: descending ( x y -- flag )  > ;
: by-low-byte ( x y -- flag )  255 and swap 255 and > ;
: by-gray-code ( x y -- flag )  dup 2/ xor swap dup 2/ xor > ;
create orders  ' ascending ,  ' descending ,  ' by-low-byte ,  ' by-gray-code ,

: insert ( x i -- )
  begin  dup while
    2dup 1- item @ precedes while
    dup 1- item @ over item !  1-
  repeat then  item ! ;
: sort ( -- )  #items 1 do  i item @ i insert  loop ;

: halve ( x -- x' )  2/ ;
: triple ( x -- x' )  3 * 16777215 and ;
: flip ( x -- x' )  5592405 xor ;
: bump ( x -- x' )  12345 + ;
create mappers  ' halve ,  ' triple ,  ' flip ,  ' bump ,
create folders  ' + ,  ' xor ,  ' max ,  ' - ,

: map ( xt -- )  #items 0 do  i item @ over execute i item !  loop  drop ;
: fold ( xt -- x )  0  #items 0 do  i item @ 2 pick execute  loop  nip ;
: choose ( table -- xt )  4 below cells + @ ;

: main ( -- )
  2400 0 do
    scramble  orders choose is precedes  sort
    25 0 do  mappers choose map  folders choose fold mix  loop
  loop  .checksum ;
