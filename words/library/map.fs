\ Maps: hash tables from strings or integers to cells, which keep the order in which the keys came.
\
\ Each key has an entry on the heap, which never moves. Two arrays point to the entries: the list, in order,
\ and the slots, where the search for a key starts at its hash and goes on to the next empty slot. A slot also
\ has the top bits of the hash, so a search seldom looks at another key's entry. Deleting leaves a mark in the
\ slot and a zero in the list. When the list is full, both arrays are made afresh.

BEGIN-LIBRARY
REQUIRE support/handles.fs
REQUIRE support/hash.fs
REQUIRE sort.fs
PRIVATE

2 CONSTANT map-type

BEGIN-STRUCTURE /table
  FIELD: >seed      \ the handle, which also makes each map hash differently
  FIELD: >slots
  FIELD: >mask      \ the number of slots, a power of two, less one
  FIELD: >list
  FIELD: >used      \ the length of the list, zeros included
  FIELD: >count
  FIELD: >version   \ changes when a key is added or the list is made afresh
  FIELD: >removals  \ counts the times that entries were freed
END-STRUCTURE

BEGIN-STRUCTURE /entry
  FIELD: >place     \ the index in the list
  FIELD: >value
  FIELD: >size
  FIELD: >key       \ padded with zeros, or running on beyond the structure
END-STRUCTURE

: no-map ( -- )  "this is not a map, or it has been freed" -9 FAIL ;
: table ( m -- table )  DUP map-type live? 0= IF no-map THEN  >record ;

: list ( table -- a-addr u )  DUP >list @ SWAP >used @ ;
: key@ ( entry -- c-addr u )  DUP >key SWAP >size @ ;

\ ---- Searching
\
\ Here a key is x c-addr u: its first cell, its address and its size. Most keys are no longer than a cell, and
\ then the address is not used.

: string-key ( c-addr u -- x c-addr u )  2DUP first-cell -ROT ;
: integer-key ( x -- x c-addr u )  0 CELL ;
: entry-key ( entry -- x c-addr u )  DUP >key @ SWAP key@ ;

\ A slot holds 0 if it is empty, this mark, or an entry's address beneath a tag, which is never 0.
1 CONSTANT deleted
: tag ( hash -- tag )  address-bits RSHIFT 1 OR ;
: slot>entry ( slot -- entry|0 )  @ >record ;

: has-key? ( entry x c-addr u -- flag )
  {: entry x bytes u :}  entry >key @ x XOR  entry >size @ u XOR OR IF FALSE EXIT THEN
  u CELL U> IF  entry >key u bytes u COMPARE 0=  ELSE TRUE THEN ;

\ The slot that has the key, or else the empty one where it would go.
: find-slot ( x c-addr u table -- slot tag )
  {: x bytes u table :}  x bytes u table >seed @ hash  DUP tag {: at wanted :}
  BEGIN
    table >slots @  at table >mask @ AND TH  DUP @ WHILE
    DUP @ address-bits RSHIFT wanted = IF  DUP slot>entry x bytes u has-key? IF wanted EXIT THEN  THEN
    DROP  1 +TO at
  REPEAT wanted ;

\ ---- Growing

: capacity ( table -- u )  >mask @ 2* 3 / ;

: link ( entry table -- )
  {: entry table :}  entry entry-key table find-slot  address-bits LSHIFT entry OR SWAP !
  table >used @ entry >place !  entry table list TH!  1 table >used +!  1 table >version +! ;

\ Give the table empty arrays, in one block, with room for twice its keys.
: new-arrays ( table -- )
  {: table :}  table >count @ 3 * 8 MAX >POW2 {: size :}
  size size 2* 3 / + CELLS ALLOCATE THROW {: block :}  block size CELLS ERASE
  block table >slots !  size 1- table >mask !  block size TH table >list !
  table >used OFF  1 table >version +! ;

: rebuild ( table -- )
  {: table :}  table >slots @  table list  table new-arrays
  CELLS BOUNDS ?DO  I @ ?DUP IF table link THEN  CELL +LOOP  FREE THROW ;

: new-entry ( x c-addr u -- entry )
  {: x bytes u :}  u 0< IF "the length of a key is negative" -9 FAIL THEN
  /entry u CELL UMAX CELL- + ALLOCATE THROW {: entry :}
  entry >value OFF  u entry >size !  x entry >key !  u CELL U> IF bytes entry >key u MOVE THEN  entry ;

\ ---- The operations, for either kind of key

: add ( x c-addr u table -- entry )
  {: table :}  table >used @ table capacity = IF table rebuild THEN
  new-entry  DUP table link  1 table >count +! ;

: value-cell ( x c-addr u table -- a-addr )
  {: x bytes u table :}  x bytes u table find-slot DROP slot>entry
  DUP 0= IF  DROP x bytes u table add  THEN  >value ;

: fetch ( x c-addr u table -- value true | false )
  find-slot DROP slot>entry DUP IF >value @ TRUE THEN ;

: remove ( x c-addr u table -- )
  {: table :}  table find-slot DROP {: slot :}  slot slot>entry {: entry :}  entry IF
    deleted slot !  0 table >list @ entry >place @ TH!  -1 table >count +!
    1 table >removals +!  entry FREE THROW
  THEN ;

: free-entries ( table -- )  1 OVER >removals +!  list CELLS BOUNDS ?DO  0 I !@ FREE THROW  CELL +LOOP ;

\ ---- Walking and sorting

: disturbed ( -- )  "the map was changed while it was being walked or sorted" -21 FAIL ;
: unchanged ( m version -- )  SWAP table >version @ <> IF disturbed THEN ;

\ Run xt2 on what xt1 makes of each entry.
: walk ( i*x m xt1 xt2 -- j*x )
  {: m XT: unpack XT: action :}  m table {: table :}  table >version @ {: version :}
  table >used @ 0 ?DO  table >list @ I TH@ ?DUP IF  unpack action  m version unchanged  THEN  LOOP ;

: string-item ( entry -- x c-addr u )  DUP >value @ SWAP key@ ;

: integer-item ( entry -- x n )
  DUP >size @ CELL <> IF "the map has a key that is not an integer" -12 FAIL THEN  DUP >value @ SWAP >key @ ;

\ The list must first lose its zeros.
: nth-entry ( u m -- entry )
  table {: u table :}  u table >count @ U>= IF
    u table [: ." index " SWAP DEC. ." is outside a map of length " >count @ 0 DEC.R ;] $TMP -24 FAIL
  THEN  table >used @ table >count @ <> IF table rebuild THEN  table >list @ u TH@ ;

\ The comparison may look at the map, or throw, so it is a copy of the list that is sorted.
: sort-copy ( m a-addr u xt -- )
  {: m copy u xt :}  m table {: table :}  table >version @ {: version :}
  copy u xt SORT  m version unchanged  table >count @ u <> IF disturbed THEN
  copy table list CELLS MOVE  table rebuild ;

\ xt is ( entry1 entry2 -- flag ).
: reorder ( m xt -- )
  {: m xt :}  m table DUP rebuild list CELLS SAVE-MEM {: copy size :}
  m copy size CELL/ xt ['] sort-copy CATCH  copy FREE THROW  THROW ;

\ The comparison may have deleted an entry that the sort still holds.
: by-value ( m removals xt entry1 entry2 -- m removals xt flag )
  {: m removals xt first second :}  m table >removals @ removals <> IF disturbed THEN
  m removals xt  first >value @ second >value @ xt EXECUTE ;

PUBLIC

\ Make an empty map.
: MAP ( -- m )  /table map-type new-handle  DUP table new-arrays ;

\ Give back the memory of a map and its keys. What its values point to is not freed.
: MAP-FREE ( m -- )  table  DUP free-entries  DUP >slots @ FREE THROW  free-record ;

\ Take all keys out.
: MAP-CLEAR ( m -- )  table  DUP free-entries  DUP >count OFF  rebuild ;

\ The number of keys.
: MAP-LENGTH ( m -- u )  table >count @ ;

\ The cell that holds a key's value, until the key is deleted. A new key is added, with the value 0.
: MAP-CELL ( c-addr u m -- a-addr )  >R string-key R> table value-cell ;

\ Store x under a key, which is copied.
: MAP! ( x c-addr u m -- )  MAP-CELL ! ;

\ Add n to a key's value. A new key starts at 0.
: MAP+! ( n c-addr u m -- )  MAP-CELL +! ;

\ Fetch a key's value, if the map has the key.
: MAP@ ( c-addr u m -- x true | false )  >R string-key R> table fetch ;

\ True if the map has the key.
: MAP-HAS? ( c-addr u m -- flag )  MAP@ DUP IF NIP THEN ;

\ Take a key out, if the map has it.
: MAP-DELETE ( c-addr u m -- )  >R string-key R> table remove ;

\ Run xt ( x c-addr u -- ) on each value and its key, the oldest first. It may change or delete, but not add.
: MAP-EACH ( i*x m xt -- j*x )  ['] string-item SWAP walk ;

\ The value and key at place u1 in the map's order. The first use after a deletion goes through the whole map.
: MAP-NTH ( u1 m -- x c-addr u2 )  nth-entry string-item ;

\ As MAP-CELL, for an integer key.
: MAP-INT-CELL ( n m -- a-addr )  >R integer-key R> table value-cell ;

\ Store x under the integer key n.
: MAP-INT! ( x n m -- )  MAP-INT-CELL ! ;

\ Add n1 to the value of the integer key n2. A new key starts at 0.
: MAP-INT+! ( n1 n2 m -- )  MAP-INT-CELL +! ;

\ Fetch the value of an integer key, if the map has the key.
: MAP-INT@ ( n m -- x true | false )  >R integer-key R> table fetch ;

\ True if the map has the integer key.
: MAP-INT-HAS? ( n m -- flag )  MAP-INT@ DUP IF NIP THEN ;

\ Take an integer key out, if the map has it.
: MAP-INT-DELETE ( n m -- )  >R integer-key R> table remove ;

\ As MAP-EACH, for integer keys: xt is ( x n -- ).
: MAP-INT-EACH ( i*x m xt -- j*x )  ['] integer-item SWAP walk ;

\ As MAP-NTH, for integer keys.
: MAP-INT-NTH ( u m -- x n )  nth-entry integer-item ;

\ Put a map in the order of its keys, as COMPARE has it.
: MAP-SORT-KEYS ( m -- )  [: >R key@ R> key@ STR< ;] reorder ;

\ Put a map in the order of its integer keys, the least first.
: MAP-INT-SORT-KEYS ( m -- )  [: >R integer-item NIP R> integer-item NIP < ;] reorder ;

\ Put a map in the order of its values, by an xt ( x1 x2 -- flag ) as for SORT. Equal values keep their order.
: MAP-SORT-VALUES ( m xt -- )
  {: m xt :}  m  m table >removals @  xt  m ['] by-value reorder  DROP 2DROP ;

END-LIBRARY
