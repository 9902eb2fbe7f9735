\ map.fs

REQUIRE map.fs
REQUIRE ../forth/included/freed.fs

MAP CONSTANT m
: shown ( -- c-addr u )  [: m [: TYPE ." =" . ;] MAP-EACH ;] >STRING-EXECUTE freed ;

T{ m MAP-LENGTH  "a" m MAP@  "a" m MAP-HAS?  "a" m MAP-DELETE  shown -> 0 FALSE FALSE "" }T$
T{ 1 "pear" m MAP!  2 "fig" m MAP+!  3 "pear" m MAP+!  0 "" m MAP!  shown -> "pear=4 fig=2 =0 " }T$
T{ "pear" m MAP@  "Pear" m MAP@  0 0 m MAP@  "" m MAP-HAS? -> 4 TRUE FALSE 0 TRUE TRUE }T
T{ "pear" m MAP-DELETE  5 "pear" m MAP+!  m MAP-LENGTH shown -> 3 "fig=2 =0 pear=5 " }T$
T{ m MAP-SORT-KEYS shown -> "=0 fig=2 pear=5 " }T$
T{ 2 "a" m MAP!  m ' > MAP-SORT-VALUES  "fig" m MAP@ shown -> 2 TRUE "pear=5 fig=2 a=2 =0 " }T$
T{ "m ' ABORT MAP-SORT-VALUES" THROWS shown -> -1 "pear=5 fig=2 a=2 =0 " }T$
T{ 0 m :NONAME 2DROP + ; MAP-EACH -> 9 }T

\ A walk may change and delete, but not add.
T{ m :NONAME ROT 1+ -ROT m MAP! ; MAP-EACH  shown -> "pear=6 fig=3 a=3 =1 " }T$
T{ m :NONAME 2DROP "a" m MAP-DELETE ; MAP-EACH -> 6 3 1 }T
: adding ( x c-addr u -- )  2DROP "new" m MAP! ;
: deleting ( x1 x2 -- flag )  "new" m MAP-DELETE < ;
T{ "m ' adding MAP-EACH" THROWS  "m ' deleting MAP-SORT-VALUES" THROWS -> -21 -21 }T
T{ m :NONAME m MAP-DELETE DROP ; MAP-EACH  m MAP-LENGTH -> 0 }T

\ Keys are bytes: zeros count, and so does each byte of a long key.
T{ 1 "a" m MAP!  2 "a\x00" m MAP!  3 "a\x00\x00" m MAP!  "a\x00" m MAP@  m MAP-LENGTH -> 2 TRUE 3 }T
CREATE key 40 ALLOT
: variants ( -- )  40 0 DO  key 40 ERASE  1 key I + C!  I key 40 m MAP!  LOOP ;
T{ m MAP-CLEAR  m MAP-LENGTH  "a" m MAP@  variants  m MAP-LENGTH  key 40 m MAP@ -> 0 FALSE 40 39 TRUE }T

\ A key is the same wherever it lies, also at the very end of readable memory.
HERE UNUSED + CONSTANT end
: at-end ( c-addr u -- c-addr2 u )  end OVER - SWAP 2DUP 2>R MOVE 2R> ;
T{ 7 "end" at-end m MAP!  "end" m MAP@ -> 7 TRUE }T
T{ 8 "beyond a cell" m MAP!  "beyond a cell" at-end m MAP@ -> 8 TRUE }T
T{ m MAP-CLEAR  "1 0 3 m MAP!" THROWS  "1 PAD -1 m MAP!" THROWS 0<>  m MAP-LENGTH -> -9 TRUE 0 }T

\ A value's cell stays where it is while the map grows.
: squares ( n -- )  0 DO  I I * I m MAP-INT!  LOOP ;
T{ "kept" m MAP-CELL  DUP @ SWAP  5000 squares  9 SWAP !  "kept" m MAP@ -> 0 9 TRUE }T
T{ 4999 m MAP-INT@  5000 m MAP-INT@  0 m MAP-INT-HAS?  -1 m MAP-INT-HAS? -> 24990001 TRUE FALSE TRUE FALSE }T
T{ "m ' 2DROP MAP-INT-EACH" THROWS -> -12 }T
T{ m MAP-CLEAR  1 5 m MAP-INT+!  2 -5 m MAP-INT!  3 0 m MAP-INT-CELL !  1 5 m MAP-INT+! -> }T
T{ m ' NOOP MAP-INT-EACH -> 2 5 2 -5 3 0 }T
T{ m MAP-INT-SORT-KEYS  0 m MAP-INT-DELETE  m ' NOOP MAP-INT-EACH -> 2 -5 2 5 }T
T{ 1 m MAP-INT-NTH  0 m MAP-INT-NTH  "2 m MAP-NTH" THROWS  "-1 m MAP-NTH" THROWS -> 2 5 2 -5 -24 -24 }T
T{ 9 "last" m MAP!  2 m MAP-NTH -> 9 "last" }T$

REQUIRE vector.fs
VECTOR CONSTANT no-map
T{ "no-map MAP-LENGTH" THROWS  "m V-LENGTH" THROWS  "0 MAP-LENGTH" THROWS -> -9 -9 -9 }T
m MAP-FREE  MAP CONSTANT n
T{ "m MAP-LENGTH" THROWS  "1 1 m MAP-INT!" THROWS  "m MAP-FREE" THROWS  n MAP-LENGTH -> -9 -9 -9 0 }T
T{ 1 1 n MAP-INT!  "n :NONAME 2DROP n MAP-FREE ; MAP-INT-EACH" THROWS -> -9 }T
