\ How a JSON value lies in memory. All its parts are carved from one scope.

BEGIN-LIBRARY
REQUIRE ../scope.fs
REQUIRE ../map.fs
PRIVATE

1000 CONSTANT deepest

\ The kinds are unlikely numbers, so that a stray address is seldom taken for a value.
$4A534F00 CONSTANT null-kind
null-kind 1 + CONSTANT flag-kind
null-kind 2 + CONSTANT number-kind
null-kind 3 + CONSTANT text-kind
null-kind 4 + CONSTANT array-kind
null-kind 5 + CONSTANT object-kind

\ The data of a text are its characters. Those of a number, a flag or null are as JSON writes them, so a
\ number loses no digit.
BEGIN-STRUCTURE /scalar
  FIELD: >kind
  FIELD: >size        \ in bytes
  FIELD: >data
END-STRUCTURE

\ The data of an array are its values, and those of an object its members.
/scalar EXTEND-STRUCTURE /container
  FIELD: >capacity
  FIELD: >home        \ its scope
  FIELD: >index       \ for a large object, a map from each key to its member's offset; or 0
END-STRUCTURE

BEGIN-STRUCTURE /member
  FIELD: >value
  FIELD: >hash
  2FIELD: >key
END-STRUCTURE

: data@ ( json -- addr u )  >size 2@ ;

: new-scalar ( c-addr u kind scope -- json )
  /scalar SWAP carve {: D: text kind json :}  kind json >kind !  text json >size 2!  json ;

: lasting-scalar ( c-addr u kind "name" -- )  {: kind :}  SAVE-MEM-DICT ALIGN CREATE kind , 2, ;
"null" null-kind lasting-scalar the-null
"true" flag-kind lasting-scalar the-true
"false" flag-kind lasting-scalar the-false

: new-container ( kind scope -- json )
  /container OVER carve {: kind scope json :}
  kind json >kind !  0 0 json >size 2!  json >capacity OFF  scope json >home !  json >index OFF  json ;

: enlarge ( u container -- )
  {: u container :}  container >capacity @ 2*  u 4 * MAX {: capacity :}
  capacity container >home @ carve {: data :}  container data@ data SWAP MOVE
  data container >data !  capacity container >capacity ! ;

\ Make the data u bytes longer.
: extend ( u container -- addr )
  {: u container :}  container >size @ container >capacity @ = IF u container enlarge THEN
  container data@ +  u container >size +! ;

: add-item ( json array -- )  CELL SWAP extend ! ;

\ ---- Members

\ Up to this size an object is searched from its start.
64 /member * CONSTANT small-object

: key-hash ( c-addr u -- x )  0 -ROT BOUNDS ?DO  31 * I C@ +  LOOP ;

: search-members ( c-addr u hash object -- member|0 )
  {: D: key hash object :}  object data@ BOUNDS ?DO
    I >hash @ hash = IF  I >key 2@ key STR= IF I UNLOOP EXIT THEN  THEN
  /member +LOOP 0 ;

: find-member ( c-addr u hash object -- member|0 )
  {: object :}  object >index @ 0= IF object search-members EXIT THEN
  DROP object >index @ MAP@ IF object >data @ + ELSE 0 THEN ;

: index-member ( member object -- )
  {: member object :}  member object >data @ -  member >key 2@  object >index @ MAP! ;

: add-index ( object -- )
  {: object :}  MAP object >index !  object >index @ ['] MAP-FREE object >home @ >clean-ups add-duty
  object data@ BOUNDS ?DO  I object index-member  /member +LOOP ;

\ A key that comes again keeps its place, and gets the new value. The key is not copied.
: put-member ( json c-addr u object -- )
  {: json D: key object :}  key key-hash {: hash :}
  key hash object find-member ?DUP IF  json SWAP >value ! EXIT  THEN
  /member object extend {: member :}  json member >value !  hash member >hash !  key member >key 2!
  object >index @ IF member object index-member EXIT THEN
  object >size @ small-object > IF object add-index THEN ;

END-LIBRARY
